// Whitespace and letter case are ASCII only, so UTF-8 text passes through unharmed.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkBytes } from '@bytestring/bytes-core/extend';
import {
  unsafeData,
  unsafeFromParts,
  unsafeIndex,
  unsafeSlice,
  unsafeStart,
} from '@bytestring/bytes-core/unsafe';
import { isSpaceByte, lowerByte, upperByte } from '../classes.js';
import { dropsCarriageReturn, type LinesOptions } from '../lines-options.js';
import { needleBytes } from '../needles.js';

const LF = 0x0a;
const CR = 0x0d;

/**
 * The lines, without their ends. A final LF starts no new line. O(n).
 *
 * @example
 * lines(pack('a\r\nb\n')); // => [pack('a\r'), pack('b')]
 * lines(pack('a\r\nb\n'), { newline: 'lf-or-crlf' }); // => [pack('a'), pack('b')]
 */
export function lines(bytes: ByteString, options: LinesOptions = {}): ByteString[] {
  let ended = B.split(bytes, LF);
  const last = ended.pop();
  if (dropsCarriageReturn(options)) {
    ended = ended.map((line) => (line.at(-1) === CR ? B.dropEnd(line, 1) : line));
  }
  if (last?.length) ended.push(last);
  return ended;
}

/**
 * The runs of bytes between whitespace. O(n).
 *
 * @example
 * words(utf8(' et  voilà\n')); // => [utf8('et'), utf8('voilà')]
 */
export function words(bytes: ByteString): ByteString[] {
  const data = unsafeData(checkBytes(bytes, 'words'));
  const end = unsafeStart(bytes) + bytes.length;
  if (bytes.length >= EDGES.length) return wordsOfLong(data, unsafeStart(bytes), end);
  // Without a branch, which the irregular lengths of words would keep missing.
  let count = 0;
  for (let i = unsafeStart(bytes), before = 0; i < end; i++) {
    const inWord = IN_WORD[data[i]!]!;
    EDGES[count] = end - i;
    count += inWord ^ before;
    before = inWord;
  }
  EDGES[count] = 0;
  const found = new Array<ByteString>((count + 1) >> 1);
  for (let i = 0; i < count; i += 2)
    found[i >> 1] = unsafeFromParts(data, end - EDGES[i]!, EDGES[i]! - EDGES[i + 1]!);
  return found;
}

function wordsOfLong(data: Uint8Array, start: number, end: number): ByteString[] {
  const found: ByteString[] = [];
  for (let from = start, to = from; from < end; from = ++to) {
    while (to < end && IN_WORD[data[to]!] === 1) to++;
    if (to > from) found.push(unsafeFromParts(data, from, to - from));
  }
  return found;
}

/** How far from its end the words of a short value start and stop. */
const EDGES = /* @__PURE__ */ new Int32Array(1024);

const IN_WORD = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(!isSpaceByte(byte)),
);

/**
 * How many `words` there are, without making them. O(n).
 *
 * @example
 * countWords(pack('one two  three')); // => 3
 */
export function countWords(bytes: ByteString): number {
  const data = unsafeData(checkBytes(bytes, 'countWords'));
  const end = unsafeStart(bytes) + bytes.length;
  const table = IN_WORD;
  let total = 0;
  // Without a branch, which the irregular lengths of words would keep missing.
  for (let i = unsafeStart(bytes), before = 0; i < end; i++) {
    const inWord = table[data[i]!]!;
    total += inWord & ~before;
    before = inWord;
  }
  return total;
}

/** The lines, each followed by LF. */
export function unlines(lines: Iterable<ByteString>): ByteString {
  return B.join([...lines, B.empty], B.singleton(LF));
}

/** The words, with a space between neighbours. */
export function unwords(words: Iterable<ByteString>): ByteString {
  return B.join(words, B.singleton(0x20));
}

/** Without leading whitespace. */
export function stripStart(bytes: ByteString): ByteString {
  const { length } = checkBytes(bytes, 'stripStart');
  let from = 0;
  while (from < length && isSpaceByte(unsafeIndex(bytes, from))) from++;
  return unsafeSlice(bytes, from, length);
}

/** Without trailing whitespace. */
export function stripEnd(bytes: ByteString): ByteString {
  let to = checkBytes(bytes, 'stripEnd').length;
  while (to > 0 && isSpaceByte(unsafeIndex(bytes, to - 1))) to--;
  return unsafeSlice(bytes, 0, to);
}

/**
 * Without whitespace at either end.
 *
 * @example
 * strip(utf8(' voilà\n')); // => utf8('voilà')
 */
export function strip(bytes: ByteString): ByteString {
  return stripEnd(stripStart(bytes));
}

/** With `A` to `Z` in lower case. */
export function toLower(bytes: ByteString): ByteString {
  return B.map(bytes, lowerByte);
}

/** With `a` to `z` in upper case. */
export function toUpper(bytes: ByteString): ByteString {
  return B.map(bytes, upperByte);
}

/**
 * Whether both are equal but for the case of ASCII letters.
 *
 * @example
 * equalsIgnoreCase(pack('Content-Length'), 'content-length'); // => true
 */
export function equalsIgnoreCase(bytes: ByteString, other: ByteString | string): boolean {
  const wanted = checkBytes(needleBytes(other), 'equalsIgnoreCase');
  if (checkBytes(bytes, 'equalsIgnoreCase').length !== wanted.length) return false;
  for (let i = 0; i < bytes.length; i++) {
    if (lowerByte(unsafeIndex(bytes, i)) !== lowerByte(unsafeIndex(wanted, i))) return false;
  }
  return true;
}
