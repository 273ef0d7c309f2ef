/**
 * Tells the encoding of a text, legacy encodings included, with the help of `chardet`.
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
import { controlShare, decodes, type Guess, lenientText, shareOf } from './sample.js';
import { guessWide } from './wide.js';

/** The likeliest encoding of some input. */
export interface DetectedEncoding {
  /** For `decode` and its streaming forms. Its `name` is the label. */
  readonly encoding: Charset;
  /** From 0 to 1. It ranks guesses and is no probability; later releases may weigh differently. */
  readonly confidence: number;
}

/** Above this share of control bytes, a sample is binary. Random bytes have 7%. */
const MOST_CONTROLS = 0.01;
/** Binary data is seldom valid UTF-8, so that may have more, as a list of names that end in NUL does. */
const MOST_CONTROLS_IN_UTF8 = 0.25;

/** ISO-2022-JP has only ASCII's bytes, and switches to kanji by an escape sequence. */
const isIso2022Jp = (sample: ByteString): boolean =>
  ['\x1b$B', '\x1b$@'].some((escape) => B.includes(sample, B.ascii(escape))) &&
  decodes(sample, charset('iso-2022-jp'));

function guessNarrow(sample: ByteString): Guess | undefined {
  const isUtf8 = decodes(sample, 'utf-8');
  if (controlShare(sample) > (isUtf8 ? MOST_CONTROLS_IN_UTF8 : MOST_CONTROLS)) return undefined;
  if (B.isAscii(sample)) return [isIso2022Jp(sample) ? 'iso-2022-jp' : 'ascii', 1];
  if (!isUtf8 && guessEncoding(sample) !== 'utf-8') return guessLegacy(sample);
  const beyondAscii = lenientText(sample, 'utf-8').replace(/[\0-\x7f]+/g, '');
  // All that is not ASCII may be the start of one character, which any encoding could have.
  if (beyondAscii === '') return ['utf-8', 0.5];
  return ['utf-8', isUtf8 ? 1 : 1 - shareOf(beyondAscii, /\ufffd/g)];
}

function guess(sample: ByteString): Guess | undefined {
  const marked = sniffBom(sample)?.encoding;
  if (marked) return [marked, 1];
  return sniffFileType(sample) ? undefined : (guessWide(sample) ?? guessNarrow(sample));
}

/**
 * The likeliest encoding of input that starts with `sample`, or `undefined` if it is binary. A byte
 * order mark decides; then come UTF-16 and UTF-32, ASCII, UTF-8, and the legacy encodings that can
 * decode the sample. With little to go by, that is windows-1252. It is a guess, so tell the user of it.
 *
 * The sample is read whole, and 64 KiB is plenty. It may end inside a character. An empty one is ASCII.
 *
 * @example
 * detectEncoding(hex('938c8b9e93732c310a'))?.encoding.name; // => 'shift_jis'
 * detectEncoding(hex('89504e470d0a1a0a')); // => undefined
 */
export function detectEncoding(sample: BytesLike): DetectedEncoding | undefined {
  const found = guess(strictBytes(sample, 'detectEncoding'));
  return found && { encoding: charset(found[0]), confidence: Math.round(100 * found[1]) / 100 };
}
