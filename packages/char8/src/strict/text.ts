// Only ASCII whitespace and ASCII letters are recognised, so UTF-8 text is never corrupted.
import * as B from '@bytestring/bytes-core';
import type { BytesLike, ByteString } from '@bytestring/bytes-core';
import { borrow, checkBytes, Locator } from '@bytestring/bytes-core/extend';
import {
  unsafeData,
  unsafeFromParts,
  unsafeIndex,
  unsafeSlice,
  unsafeStart,
} from '@bytestring/bytes-core/unsafe';
import { isSpaceByte, lowerByte } from '../classes.js';
import { TO_LOWER, TO_UPPER } from '../letter-case.js';
import { dropsCarriageReturn, type LinesOptions } from '../lines-options.js';
import { needleBytes } from '../needles.js';

const LF = 0x0a;
const CR = 0x0d;

let whitespaceLocator: Locator | undefined;

/**
 * Returns the lines, without their line endings. A final LF does not start a new line. O(n).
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
 * Returns the words, which are the runs of bytes between ASCII whitespace. O(n).
 *
 * @example
 * words(utf8(' et  voilà\n')); // => [utf8('et'), utf8('voilà')]
 */
export function words(bytes: ByteString): ByteString[] {
  const data = unsafeData(checkBytes(bytes, 'words'));
  const start = unsafeStart(bytes);
  const locator = (whitespaceLocator ??= new Locator(B.ascii(' \t\n\v\f\r')));
  let found: ByteString[] | undefined;
  let wordCount = 0;
  let from = 0;
  for (let block = 0; block < bytes.length; block = locator.end) {
    const count = locator.locate(bytes, block);
    // This is usually the right size, and preallocating is far cheaper than growing the array.
    found ??= new Array<ByteString>(count + 1);
    for (let i = 0; i < count; i++) {
      const to = block + locator.positions[i]!;
      if (to > from) found[wordCount++] = unsafeFromParts(data, start + from, to - from);
      from = to + 1;
    }
  }
  if (!found) return [];
  if (from < bytes.length)
    found[wordCount++] = unsafeFromParts(data, start + from, bytes.length - from);
  // Assigning to `length` calls into the runtime, whereas `pop` does not.
  while (found.length > wordCount) found.pop();
  return found;
}

const IN_WORD = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(!isSpaceByte(byte)),
);

/**
 * Counts the `words` without creating them. O(n).
 *
 * @example
 * countWords(pack('one two  three')); // => 3
 */
export function countWords(bytes: ByteString): number {
  const data = unsafeData(checkBytes(bytes, 'countWords'));
  const end = unsafeStart(bytes) + bytes.length;
  const table = IN_WORD;
  let total = 0;
  // The loop body has no branch, because irregular word lengths would cause constant mispredictions.
  for (let i = unsafeStart(bytes), before = 0; i < end; i++) {
    const inWord = table[data[i]!]!;
    total += inWord & ~before;
    before = inWord;
  }
  return total;
}

/** Joins the lines, adding an LF after each. */
export function unlines(lines: Iterable<ByteString>): ByteString {
  return B.join([...lines, B.empty], B.singleton(LF));
}

/** Joins the words, with a space between them. */
export function unwords(words: Iterable<BytesLike>): ByteString {
  return B.join(words, B.singleton(0x20));
}

/** Removes leading whitespace. */
export function stripStart(bytes: ByteString): ByteString {
  const { length } = checkBytes(bytes, 'stripStart');
  let from = 0;
  while (from < length && isSpaceByte(unsafeIndex(bytes, from))) from++;
  return unsafeSlice(bytes, from, length);
}

/** Removes trailing whitespace. */
export function stripEnd(bytes: ByteString): ByteString {
  let to = checkBytes(bytes, 'stripEnd').length;
  while (to > 0 && isSpaceByte(unsafeIndex(bytes, to - 1))) to--;
  return unsafeSlice(bytes, 0, to);
}

/**
 * Removes whitespace from both ends.
 *
 * @example
 * strip(utf8(' voilà\n')); // => utf8('voilà')
 */
export function strip(bytes: ByteString): ByteString {
  return stripEnd(stripStart(bytes));
}

/**
 * Converts `A` to `Z` to lower case.
 *
 * @example
 * toLower(utf8('GET /Ä')); // => utf8('get /Ä')
 */
export function toLower(bytes: BytesLike): ByteString {
  return B.translate(bytes, TO_LOWER);
}

/**
 * Converts `a` to `z` to upper case.
 *
 * @example
 * toUpper(utf8('get /ä')); // => utf8('GET /ä')
 */
export function toUpper(bytes: BytesLike): ByteString {
  return B.translate(bytes, TO_UPPER);
}

/**
 * Returns whether both are equal, ignoring the case of ASCII letters.
 *
 * @example
 * equalsIgnoreCase(pack('Content-Length'), 'content-length'); // => true
 */
export function equalsIgnoreCase(bytes: BytesLike, other: BytesLike | string): boolean {
  const given = borrow(bytes, 'equalsIgnoreCase');
  const wanted = borrow(needleBytes(other), 'equalsIgnoreCase');
  if (given.length !== wanted.length) return false;
  for (let i = 0; i < given.length; i++) {
    if (lowerByte(unsafeIndex(given, i)) !== lowerByte(unsafeIndex(wanted, i))) return false;
  }
  return true;
}
