// Decides whether a sample is JSON Lines, or some other kind of JSON.
import * as B from '@bytestring/bytes-core';
import { OPEN_BRACE, OPEN_BRACKET } from '../scan/ascii.js';
import type { RawRecord } from '../scan/raw-record.js';
import { errorOf } from '../errors.js';
import { jsonLines } from '../formats/json-lines/index.js';
import {
  arrayOfObjects,
  notOneLine,
  startsArrayOfObjects,
} from '../formats/json-lines/problems.js';
import { JsonScanner } from '../formats/json-lines/scanner.js';
import type { Finding } from '../detect/reasons.js';
import { MIN_MATCHING_SHARE, type Sample } from '../detect/sample.js';

/**
 * The share of lines that must be JSON objects. It is low because no other format has such lines, and a
 * log may also have banners and stack traces.
 */
const MIN_OBJECT_SHARE = 0.1;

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

/** Throws for a file that is one array of objects, or whose objects are printed over several lines. */
export function rejectOtherJson(sample: Sample, lines: readonly RawRecord[]): void {
  const [first, second] = lines;
  const text = first?.text ?? sample.bytes;
  const isContinued =
    first !== undefined && second !== undefined && membersOf(first, OPEN_BRACKET) === 0;
  const isArray =
    startsArrayOfObjects(text) &&
    B.includes(B.take(text, 64), B.ascii('"')) &&
    (!second || isContinued);
  const problem = (second && notOneLine(text)) ?? (isArray ? arrayOfObjects() : undefined);
  if (problem)
    throw errorOf({
      line: 1,
      offset: 0,
      text: '""',
      ...first?.place,
      ...problem,
      reason: 'other-format',
    });
}
