// Decides whether a sample is JSON Lines, one JSON array, or some other kind of JSON.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import type { Finding } from '../detect/reasons.js';
import { MIN_MATCHING_SHARE, type Sample } from '../detect/sample.js';
import { errorOf, excerpt, rowProblem } from '../errors.js';
import { jsonArray } from '../formats/json-array/index.js';
import { jsonLines } from '../formats/json-lines/index.js';
import { pointerTo } from '../formats/json-lines/paths.js';
import { notOneLine } from '../formats/json-lines/problems.js';
import { JsonScanner } from '../formats/json-lines/scanner.js';
import { OPEN_BRACE, OPEN_BRACKET } from '../scan/ascii.js';
import { isLineEnd } from '../scan/bytes.js';
import type { RawRecord } from '../scan/raw-record.js';

/**
 * The share of lines that must be JSON objects. It is low because no other format has such lines, and a
 * log may also have banners and stack traces.
 */
const MIN_OBJECT_SHARE = 0.1;
/** An array of records is looked for this deep in an object. */
const MAX_WRAPPING = 4;
/** A failure this close to the end of the sample may be an escape or a word that is cut short. */
const MAX_TOKEN_LENGTH = 6;
/** Matches the start of an array of objects or of arrays, an empty one, or one that is printed over several lines. */
const ARRAY_START = /^\s*\[(\s*(\{\s*["}]|\[|\]\s*$)|[ \t]*[\r\n])/;
const ARRAY_OF_OBJECTS = /^\[\s*\{/;

const ONE_ARRAY: Finding = /* @__PURE__ */ (() => ({
  options: jsonArray(),
  message: 'The file is one JSON array.',
}))();

const startOf = (bytes: ByteString): string => latin1String(bytes.slice(0, 256));

export const startsJson = (bytes: ByteString): boolean => /^\s*[[{]/.test(startOf(bytes));

export const startsArray = ({ bytes }: Sample): boolean => ARRAY_START.test(startOf(bytes));

/** Returns the number of members if the line is one JSON value that starts with `opener`, and otherwise 0. */
function membersOf({ text }: RawRecord, opener: number): number {
  const scanner = new JsonScanner(text);
  if (scanner.peek() !== opener) return 0;
  let members = 0;
  scanner.value(() => {
    members++;
    scanner.value();
  });
  scanner.expectEnd();
  return scanner.failure ? 0 : members;
}

export function recognizeJsonLines(lines: readonly RawRecord[]): Finding | undefined {
  const haveShare = (share: number, opener: number, minMembers: number): boolean => {
    let needed = share * lines.length;
    return lines.some((line) => membersOf(line, opener) >= minMembers && --needed <= 0);
  };
  const isJson =
    haveShare(MIN_OBJECT_SHARE, OPEN_BRACE, 1) || haveShare(MIN_MATCHING_SHARE, OPEN_BRACKET, 2);
  return isJson ? { options: jsonLines, message: 'The lines are JSON.' } : undefined;
}

/** The first value of a sample, which may be cut short. */
interface FirstValue {
  /** Whether it is whole, and on one line. */
  readonly isLine: boolean;
  readonly isCut: boolean;
  readonly end: number;
  /** The keys that lead to its longest array of objects, if it is an object that has one. */
  readonly array: readonly string[] | undefined;
  readonly keys: ReadonlySet<string>;
}

function firstValueOf(sample: Sample, bytes: ByteString): FirstValue {
  const scanner = new JsonScanner(bytes);
  const keys = new Set<string>();
  let longest: { path: string[]; length: number } | undefined;
  function visit(path: string[]): void {
    const first = scanner.peek();
    const start = scanner.position;
    const isOpen = first === OPEN_BRACE && path.length < MAX_WRAPPING;
    scanner.value((key) => {
      if (!isOpen || typeof key === 'number') return void scanner.value();
      const name = scanner.keyOf(key) ?? '';
      if (path.length === 0) keys.add(name);
      visit([...path, name]);
    });
    const length = scanner.position - start;
    if (length > (longest?.length ?? 0) && ARRAY_OF_OBJECTS.test(startOf(bytes.slice(start))))
      longest = { path, length };
  }
  scanner.peek();
  const start = scanner.position;
  visit([]);
  const { failure, position: end } = scanner;
  const isCut = failure !== undefined && failure.at > bytes.length - MAX_TOKEN_LENGTH;
  if (isCut) sample.awaitEnd();
  const isLine = !failure && !B.some(bytes.slice(start, end), isLineEnd);
  return { isLine, isCut, end, array: longest?.path.length ? longest.path : undefined, keys };
}

function isFollowed(sample: Sample, rest: ByteString): boolean {
  if (B.some(rest, (byte) => byte > 0x20)) return true;
  sample.awaitEnd();
  return false;
}

function wrappedArray(first: RawRecord, keys: readonly string[]): Error {
  const pointer = pointerTo(keys);
  const problem = `this is one JSON object, which has an array of objects at ${excerpt(pointer)}`;
  const advice = `Pass jsonArray(${excerpt(pointer)}) as the dialect, or jsonLines to read the object as one record.`;
  const error = errorOf({
    ...rowProblem('INVALID_SYNTAX', problem, 'format', advice),
    ...first.place,
    reason: 'wrapped-array',
  });
  return Object.assign(error, { pointer });
}

/**
 * Recognizes a file that is one array, given its first line. Throws for one object that wraps an array, unless it has
 * the wanted `names` itself, and for objects that are printed over several lines.
 */
export function recognizeJsonDocument(
  sample: Sample,
  first: RawRecord,
  names: readonly string[],
): Finding | undefined {
  const bytes = sample.bytes.slice(first.start);
  const isArray = ARRAY_START.test(startOf(first.text) + (notOneLine(first.text) ? '\n' : ''));
  if (!isArray && !/^\s*\{\s*("|$)/.test(startOf(first.text))) return undefined;
  // Most logs are settled by their first line, which is a whole object without an array in it.
  if (!isArray && !B.includes(first.text, OPEN_BRACKET) && !notOneLine(first.text))
    return undefined;

  if (isArray && notOneLine(first.text)) return ONE_ARRAY;
  const { isLine, isCut, end, array, keys } = firstValueOf(sample, bytes);
  if (isLine && ((!isArray && !array) || isFollowed(sample, bytes.slice(end)))) return undefined;
  if (isArray) return ONE_ARRAY;
  const isRecord =
    names.length > 0 && names.every((name) => keys.has(/[^./]+/.exec(name)?.[0] ?? ''));
  if (array && !(isLine && isRecord) && (isLine || isCut || notOneLine(first.text)))
    throw wrappedArray(first, array);
  const problem = notOneLine(first.text);
  if (problem) throw errorOf({ ...problem, ...first.place });
  return undefined;
}
