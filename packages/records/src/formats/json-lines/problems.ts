// What can be wrong with a line of JSON.
import type { ByteString } from '@bytestring/bytes-core';
import type { Field } from '../../columns.js';
import { GO_ON, type RowProblem, rowProblem, shown } from '../../errors.js';
import { MAX_DEPTH } from './limits.js';
import { TOO_DEEP } from './scanner.js';

const CONVERT_ARRAY =
  'JSON Lines has one object on each line. To convert the file, use: jq -c ".[]"';
const CONVERT_OBJECTS = 'JSON Lines has one object on each line. To convert the file, use: jq -c .';

/** Enough of a line to see how it starts. */
const startOf = (line: ByteString): string => String(line.slice(0, 64));

export const startsArrayOfObjects = (line: ByteString): boolean =>
  /^\s*\[\s*\{/.test(startOf(line));

export function arrayOfObjects(): RowProblem {
  return rowProblem(
    'INVALID_SYNTAX',
    'this is one JSON array of objects, and not JSON Lines',
    'format',
    CONVERT_ARRAY,
  );
}

/** For a line that only opens a value, as the first line of indented JSON does. */
export function notOneLine(line: ByteString): RowProblem | undefined {
  const opened = line.length <= 64 ? /^\s*(\[\s*\{?|\{)\s*$/.exec(startOf(line))?.[1] : undefined;
  if (opened === undefined) return undefined;
  const [what, advice] = opened === '{' ? ['object', CONVERT_OBJECTS] : ['array', CONVERT_ARRAY];
  return rowProblem(
    'INVALID_SYNTAX',
    `this starts a JSON ${what} that is printed over several lines, and is not JSON Lines`,
    'format',
    advice,
  );
}

export function notJson(line: ByteString, expected: string, at: number): RowProblem {
  if (expected === TOO_DEEP) {
    const problem = `objects and arrays nest deeper than the limit of ${MAX_DEPTH} levels`;
    return rowProblem('LIMIT_EXCEEDED', problem, 'onInvalid', GO_ON);
  }
  const found = at < line.length ? `found ${shown(line.slice(at))}` : 'the line ends';
  const place = at > 0 ? ` after ${at} bytes of ${shown(line)}` : '';
  const problem = `the line is not JSON: expected ${expected}, but ${found}${place}`;
  return notOneLine(line) ?? rowProblem('INVALID_SYNTAX', problem, 'onInvalid', GO_ON);
}

export function notARecord(line: ByteString): RowProblem {
  return rowProblem(
    'INVALID_SYNTAX',
    `expected an object or an array, but found ${shown(line)}`,
    'onInvalid',
    GO_ON,
  );
}

export function unwantedArray(line: ByteString): RowProblem {
  if (startsArrayOfObjects(line)) return arrayOfObjects();
  const problem = `expected an object, but found the array ${shown(line)}`;
  return rowProblem(
    'INVALID_SYNTAX',
    problem,
    undefined,
    'Ask for the columns of an array by position.',
  );
}

export function twoMatches(column: Field): RowProblem {
  const problem = 'the name matches two different values, since a dot may nest or be part of a key';
  const advice = 'Say which with a JSON Pointer, such as "/a/b" or "/a.b".';
  return { ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, advice), column };
}
