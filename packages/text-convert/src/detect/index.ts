/**
 * Detects the encoding of a text, including legacy encodings, with the help of `chardet`.
 *
 * @module
 */
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { charset } from '../charsets.js';
import type { Charset } from '../encodings/charset.js';
import { sniffFileType } from '../sniffing/file-types.js';
import { type BytesLike, strictBytes } from '../coding/flavours.js';
import { guessEncoding, sniffBom } from '../sniffing/encodings.js';
import { guessLegacy } from './legacy.js';
import { controlShare, canDecode, type Guess, lenientText, shareOf } from './sample.js';
import { guessWide } from './wide.js';

/** The most likely encoding of some input. */
export interface DetectedEncoding {
  /** The encoding, to pass to `decode` or its streaming forms. Its `name` is the label. */
  readonly encoding: Charset;
  /** A score from 0 to 1 for comparing guesses. It is not a probability, and may change in later releases. */
  readonly confidence: number;
}

/** A sample with more than this share of control bytes is binary. Random bytes have 7%. */
const MAX_CONTROL_SHARE = 0.01;
/**
 * Binary data is seldom valid UTF-8, so valid UTF-8 may have more control bytes. A list of
 * NUL-terminated names is an example.
 */
const MAX_CONTROL_SHARE_IN_UTF8 = 0.25;

/** ISO-2022-JP uses only ASCII bytes, and switches to kanji with an escape sequence. */
const isIso2022Jp = (sample: ByteString): boolean =>
  ['\x1b$B', '\x1b$@'].some((escape) => B.includes(sample, B.ascii(escape))) &&
  canDecode(sample, charset('iso-2022-jp'));

function guessNarrow(sample: ByteString): Guess | undefined {
  const isUtf8 = canDecode(sample, 'utf-8');
  if (controlShare(sample) > (isUtf8 ? MAX_CONTROL_SHARE_IN_UTF8 : MAX_CONTROL_SHARE))
    return undefined;
  if (B.isAscii(sample)) return [isIso2022Jp(sample) ? 'iso-2022-jp' : 'ascii', 1];
  if (!isUtf8 && guessEncoding(sample) !== 'utf-8') return guessLegacy(sample);
  const nonAscii = lenientText(sample, 'utf-8').replace(/[\0-\x7f]+/g, '');
  // The only non-ASCII bytes are an incomplete character at the end, which could occur in any encoding.
  if (nonAscii === '') return ['utf-8', 0.5];
  return ['utf-8', isUtf8 ? 1 : 1 - shareOf(nonAscii, /\ufffd/g)];
}

function guess(sample: ByteString): Guess | undefined {
  const bomEncoding = sniffBom(sample)?.encoding;
  if (bomEncoding) return [bomEncoding, 1];
  return sniffFileType(sample) ? undefined : (guessWide(sample) ?? guessNarrow(sample));
}

/**
 * Returns the most likely encoding of input that starts with `sample`, or `undefined` if it is binary. A
 * byte order mark decides the result. Without one, it tries UTF-16 and UTF-32, ASCII, UTF-8, and then
 * the legacy encodings that can decode the sample. With little evidence, the legacy encoding is
 * windows-1252. The result is only a guess, so tell the user which encoding was chosen.
 *
 * The whole sample is read, and 64 KiB is plenty. It may end inside a character. An empty sample is
 * ASCII.
 *
 * @example
 * detectEncoding(hex('938c8b9e93732c310a'))?.encoding.name; // => 'shift_jis'
 * detectEncoding(hex('89504e470d0a1a0a')); // => undefined
 */
export function detectEncoding(sample: BytesLike): DetectedEncoding | undefined {
  const found = guess(strictBytes(sample, 'detectEncoding'));
  return found && { encoding: charset(found[0]), confidence: Math.round(100 * found[1]) / 100 };
}
