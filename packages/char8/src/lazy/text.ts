import * as B from '@bytestring/bytes-core';
import type { Latin1Literal } from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import type { Bytes, LazyByteString, Sequence } from '@bytestring/bytes-lazy';
import { isSpaceByte, lowerByte, upperByte } from '../classes.js';
import { dropsCarriageReturn, type LinesOptions } from '../lines-options.js';
import { needleBytes } from '../needles.js';
import * as packing from '../strict/packing.js';
import { countWords as countStrictWords } from '../strict/text.js';

/** One byte for each character. Anything above U+00FF throws, and in a literal does not compile. */
export function pack<S extends string>(text: Latin1Literal<S>): LazyByteString {
  return L.fromStrict(packing.pack<string>(text));
}

/** As `pack`, with the error as a result. */
export function tryPack(text: string): B.Result<LazyByteString, B.ByteStringError> {
  const result = packing.tryPack(text);
  return result.ok ? { ok: true, value: L.fromStrict(result.value) } : result;
}

/** As `pack`, with `replacement` for each code point above U+00FF. */
export function packLossy(text: string, replacement: string): LazyByteString {
  return L.fromStrict(packing.packLossy(text, replacement));
}

/** One character for each byte. Reads everything. */
export function unpack(lazy: LazyByteString): string {
  return L.foldlChunks(lazy, (text, chunk) => text + packing.unpack(chunk), '');
}

/**
 * The lines, without their ends. Each is handed out before its end has been found.
 *
 * @example
 * const [first] = lines(cycle(pack('again\n')));
 * unpack(first!); // => 'again'
 */
export function lines(lazy: LazyByteString, options: LinesOptions = {}): Iterable<LazyByteString> {
  const text = dropsCarriageReturn(options)
    ? L.replaceAll(lazy, B.ascii('\r\n'), B.ascii('\n'))
    : lazy;
  const pieces = L.split(text, 0x0a);
  return {
    *[Symbol.iterator]() {
      // An empty piece is a line only if another piece follows it.
      let waiting = false;
      for (const piece of pieces) {
        if (waiting) yield L.empty;
        waiting = L.isEmpty(piece);
        if (!waiting) yield piece;
      }
    },
  };
}

/** The runs of bytes between ASCII whitespace, on demand. */
export function words(lazy: LazyByteString): Iterable<LazyByteString> {
  const pieces = L.splitWith(lazy, isSpaceByte);
  return {
    *[Symbol.iterator]() {
      for (const piece of pieces) if (!L.isEmpty(piece)) yield piece;
    },
  };
}

/**
 * How many `words` there are, without making them, and in constant memory.
 *
 * @example
 * countWords(fromChunks([utf8('one t'), utf8('wo')])); // => 2
 */
export function countWords(lazy: LazyByteString): number {
  let total = 0;
  let inWord = false;
  for (const chunk of L.toChunks(lazy)) {
    // A word that spans two chunks is counted in both.
    total += countStrictWords(chunk) - Number(inWord && !isSpaceByte(chunk.at(0)!));
    inWord = !isSpaceByte(chunk.at(-1)!);
  }
  return total;
}

/** The lines, each followed by LF. They are read as `fromChunks` reads its chunks. */
export function unlines(lines: Sequence<Bytes>): LazyByteString {
  function* ended(items: Iterable<Bytes>): Generator<Bytes> {
    for (const line of items) yield L.append(line, B.ascii('\n'));
  }
  if (typeof lines === 'function') return L.concat(() => ended(lines()));
  return L.concat(Array.isArray(lines) ? [...ended(lines)] : ended(lines));
}

/** The words, with a space between neighbours. */
export function unwords(words: Sequence<Bytes>): LazyByteString {
  return L.join(words, B.ascii(' '));
}

/** Without leading ASCII whitespace. */
export function stripStart(lazy: LazyByteString): LazyByteString {
  return L.dropWhile(lazy, isSpaceByte);
}

/** Without trailing ASCII whitespace. */
export function stripEnd(lazy: LazyByteString): LazyByteString {
  return L.dropWhileEnd(lazy, isSpaceByte);
}

/** Without ASCII whitespace at either end. */
export function strip(lazy: LazyByteString): LazyByteString {
  return stripEnd(stripStart(lazy));
}

/** With `A` to `Z` in lower case. */
export function toLower(lazy: LazyByteString): LazyByteString {
  return L.map(lazy, lowerByte);
}

/** With `a` to `z` in upper case. */
export function toUpper(lazy: LazyByteString): LazyByteString {
  return L.map(lazy, upperByte);
}

/** Whether both are equal but for the case of ASCII letters. */
export function equalsIgnoreCase(lazy: LazyByteString, other: Bytes | string): boolean {
  return L.equals(toLower(lazy), toLower(L.concat([needleBytes(other)])));
}
