// The problems that a line of JSON can have.
import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import type { Field } from '../../column.js';
import { ON_INVALID_ADVICE, type RowProblem, rowProblem, excerpt } from '../../errors.js';
import { MAX_DEPTH } from './limits.js';
import { TOO_DEEP } from './scanner.js';

const USE_ARRAY = 'Read it with the dialect jsonArray().';
const USE_POINTER =
  'If it holds an array of records, read that with a dialect such as jsonArray("/data").';

/** Returns enough of a line to see how it starts. */
const startOf = (line: ByteString): string => toStringLossy(line.slice(0, 64));

const startsArrayOfObjects = (line: ByteString): boolean => /^\s*\[\s*\{/.test(startOf(line));

const notJsonLines = (problem: string, advice: string): RowProblem => ({
  ...rowProblem('INVALID_SYNTAX', problem, 'format', advice),
  reason: 'other-format',
});

function arrayOfObjects(): RowProblem {
  return notJsonLines('this is one JSON array of objects, and not JSON Lines', USE_ARRAY);
}

/**
 * Returns a problem if the line only opens an object or an array, as the first line of indented JSON does.
 */
export function notOneLine(line: ByteString): RowProblem | undefined {
  const opened = line.length <= 64 ? /^\s*(\[\s*\{?|\{)\s*$/.exec(startOf(line))?.[1] : undefined;
  if (opened === undefined) return undefined;
  const [what, advice] = opened === '{' ? ['object', USE_POINTER] : ['array', USE_ARRAY];
  return notJsonLines(
    `this starts a JSON ${what} that is printed over several lines, and is not JSON Lines`,
    advice,
  );
}

export function notJson(line: ByteString, expected: string, at: number): RowProblem {
  if (expected === TOO_DEEP) {
    const problem = `objects and arrays nest deeper than the limit of ${MAX_DEPTH} levels`;
    return rowProblem('LIMIT_EXCEEDED', problem, 'onInvalid', ON_INVALID_ADVICE);
  }
  const found = at < line.length ? `found ${excerpt(line.slice(at))}` : 'the line ends';
  const place = at > 0 ? ` after ${at} bytes of ${excerpt(line)}` : '';
  const problem = `the line is not JSON: expected ${expected}, but ${found}${place}`;
  return notOneLine(line) ?? rowProblem('INVALID_SYNTAX', problem, 'onInvalid', ON_INVALID_ADVICE);
}

export function notARecord(line: ByteString): RowProblem {
  return rowProblem(
    'INVALID_SYNTAX',
    `expected an object or an array, but found ${excerpt(line)}`,
    'onInvalid',
    ON_INVALID_ADVICE,
  );
}

export function unwantedArray(line: ByteString): RowProblem {
  if (startsArrayOfObjects(line)) return arrayOfObjects();
  const problem = `expected an object, but found the array ${excerpt(line)}`;
  return rowProblem(
    'INVALID_SYNTAX',
    problem,
    undefined,
    'Select the columns of an array by position.',
  );
}

export function twoMatches(column: Field): RowProblem {
  const problem =
    'the name matches two different values, since a dot may mean nesting or be part of a key';
  const advice = 'Select one of them with a JSON Pointer, such as "/a/b" or "/a.b".';
  return { ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, advice), column };
}
