import * as B from '@bytestring/bytes-core';
import { type Bom, findBom, utf8Boundary } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type { EncodingName } from '../encodings/labels.js';
import { type BytesLike, leadingBytes, strictBytes } from '../coding/flavours.js';

/** The byte order marks of UTF-32 are the longest. */
const MAX_BOM_LENGTH = 4;

/**
 * Returns the byte order mark at the start of `bytes`, or `undefined`. Pass at least the first four
 * bytes of the input, or all of it if it is shorter. Only those four bytes are read.
 *
 * @example
 * sniffBom(hex('fffe6100')); // => { encoding: 'utf-16le', length: 2 }
 */
export function sniffBom(bytes: BytesLike): Bom | undefined {
  return findBom(leadingBytes(bytes, MAX_BOM_LENGTH, 'sniffBom'));
}

/**
 * Detects UTF-16 and UTF-32, in which Latin letters, digits and spaces have zero bytes at regular
 * positions.
 */
function guessWide(sample: B.ByteString): EncodingName | undefined {
  if (!B.includes(sample, 0)) return undefined;
  const zeros = [0, 0, 0, 0];
  for (const at of B.indices(sample, 0)) zeros[at % 4]!++;
  const [a, b, c, d] = zeros.map((count) => count / (sample.length / 4)) as [
    number,
    number,
    number,
    number,
  ];
  if (c > 0.9 && d > 0.9 && a < 0.5) return 'utf-32le';
  if (a > 0.9 && b > 0.9 && d < 0.5) return 'utf-32be';
  const [even, odd] = [a + c, b + d];
  if (odd > 0.2 && odd > 8 * even) return 'utf-16le';
  if (even > 0.2 && even > 8 * odd) return 'utf-16be';
  return undefined;
}

/**
 * Guesses the built-in encoding of input that starts with `sample`. It checks for a byte order mark,
 * then for the pattern of zero bytes in UTF-16 and UTF-32, then for ASCII and for mostly valid UTF-8.
 * Anything else is reported as windows-1252.
 *
 * The whole sample is read, and it may end inside a character. The result is only a guess, so tell the
 * user which encoding was chosen.
 *
 * @example
 * guessEncoding(hex('636166e920')); // => 'windows-1252'
 */
export function guessEncoding(sample: BytesLike): EncodingName {
  const bytes = strictBytes(sample, 'guessEncoding');
  const known = findBom(bytes)?.encoding ?? guessWide(bytes);
  if (known) return known;
  if (B.isAscii(bytes)) return 'ascii';

  // Other encodings seldom form a UTF-8 sequence by chance.
  const whole = B.take(bytes, utf8Boundary(unsafeView(bytes), 0, bytes.length));
  if (B.isValidUtf8(whole)) return 'utf-8';
  const text = B.toStringLossy(whole);
  let validMinusInvalid = 0;
  for (const [char] of text.matchAll(/[^\0-\x7f]/gu))
    validMinusInvalid += char === '\ufffd' ? -1 : 1;
  return validMinusInvalid > 0 ? 'utf-8' : 'windows-1252';
}
