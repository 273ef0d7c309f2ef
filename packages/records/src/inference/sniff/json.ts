// Whether a sample is JSON Lines, or some other JSON.
import * as B from '@bytestring/bytes-core';
import { OPEN_BRACE, OPEN_BRACKET } from '../../core/ascii.js';
import type { RawRecord } from '../../core/raw-record.js';
import { errorOf } from '../../errors.js';
import { jsonLines } from '../../formats/json-lines/index.js';
import {
  arrayOfObjects,
  notOneLine,
  startsArrayOfObjects,
} from '../../formats/json-lines/problems.js';
import { JsonScanner } from '../../formats/json-lines/scanner.js';
import { REGULAR_ENOUGH } from './delimiter.js';
import type { Recognized } from './reasons.js';
import type { Sample } from './sample.js';

/** No other format has lines that are JSON objects, so this share is enough among banners and stack traces. */
const ENOUGH_OBJECTS = 0.1;

/** How many members a line has, if it is one JSON value that starts with `opener`. */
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

export function recognizeJsonLines(lines: readonly RawRecord[]): Recognized | undefined {
  const haveShare = (share: number, opener: number, fewest: number): boolean => {
    let needed = share * lines.length;
    return lines.some((line) => membersOf(line, opener) >= fewest && --needed <= 0);
  };
  const isJson =
    haveShare(ENOUGH_OBJECTS, OPEN_BRACE, 1) || haveShare(REGULAR_ENOUGH, OPEN_BRACKET, 2);
  return isJson ? { dialect: jsonLines, message: 'The lines are JSON.' } : undefined;
}

/** Throws for a file that is one array of objects, or whose objects are printed over several lines. */
export function refuseOtherJson(sample: Sample, lines: readonly RawRecord[]): void {
  const [first, second] = lines;
  const text = first?.text ?? sample.bytes;
  const isContinued =
    first !== undefined && second !== undefined && membersOf(first, OPEN_BRACKET) === 0;
  const isArray =
    startsArrayOfObjects(text) &&
    B.includes(B.take(text, 64), B.ascii('"')) &&
    (!second || isContinued);
  const problem = (second && notOneLine(text)) ?? (isArray ? arrayOfObjects() : undefined);
  if (problem) throw errorOf({ line: 1, offset: 0, text: '""', ...first?.place, ...problem });
}
