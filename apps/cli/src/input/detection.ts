// Detects the encoding of an input. The detector and its tables are loaded only if the encoding is not
// obvious.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String, utf8Boundary } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { guessEncoding, sniffBom, sniffFileType } from '@bytestring/text-convert';
import { isWide, type NamedEncoding } from './encodings.js';

export interface LikelyEncoding extends NamedEncoding {
  /** From 0 to 1. */
  readonly confidence: number;
}

/** This many bytes of an input are enough to detect its encoding. */
export const ENCODING_SAMPLE_SIZE = 65_536;

/**
 * The number of bytes that `sniff` examines. With fewer, it would mistake the start of a file for all of
 * it.
 */
export const HEAD_SIZE = 262_144;

/** Zero bytes at regular positions suggest UTF-16 or UTF-32, but so does an array of small integers. */
const WIDE_CONFIDENCE = 0.9;

/** Control characters that are rare in text, and the escape sequence of ISO-2022-JP. */
// eslint-disable-next-line no-control-regex
const UNUSUAL_CONTROLS = /[\0-\x06\x0e-\x19]|\x1b\$/;

/** Returns whether `head` is clearly text in UTF-8 or another ASCII-compatible encoding. */
export function isPlainText(head: ByteString): boolean {
  return !UNUSUAL_CONTROLS.test(latin1String(head)) && !sniffFileType(head);
}

/** Random bytes have 7% of such controls. Valid UTF-8 may have more, as a list of NUL-terminated names does. */
function isBinary(sample: ByteString): boolean {
  const controls = B.filter(sample, (byte) => byte < 0x07 || (byte > 0x0d && byte < 0x1a)).length;
  return controls > (B.isValidUtf8(sample) ? 0.25 : 0.01) * sample.length;
}

function obviousEncoding(head: ByteString): string | undefined {
  const marked = sniffBom(head)?.encoding;
  if (marked ?? sniffFileType(head)) return marked;
  if (B.isAscii(head)) return B.includes(head, B.ascii('\x1b$')) ? undefined : 'ascii';
  const whole = B.take(head, utf8Boundary(unsafeView(head), 0, head.length));
  return !B.isAscii(whole) && B.isValidUtf8(whole) ? 'utf-8' : undefined;
}

/** Returns `undefined` for binary data. `isWhole` means that `head` is the entire input. */
export async function likelyEncoding(
  head: ByteString,
  isWhole: boolean,
): Promise<LikelyEncoding | undefined> {
  // A sample may end inside a character, but a whole input may not. The added LF makes the checks enforce
  // that.
  const sample = isWhole && !B.includes(head, 0) ? B.snoc(head, 0x0a) : head;
  const guess =
    B.count(sample, 0) > 1 && !sniffBom(sample) && !sniffFileType(sample)
      ? guessEncoding(sample)
      : '';
  if (isWide({ name: guess })) return { name: guess, encoding: guess, confidence: WIDE_CONFIDENCE };
  if (!sniffBom(sample) && isBinary(sample)) return undefined;
  const name = obviousEncoding(sample);
  if (name) return { name, encoding: name, confidence: 1 };
  const found = (await import('@bytestring/text-convert/detect')).detectEncoding(sample);
  return found && { name: found.encoding.name, ...found };
}

/** Returns whether `head` is the entire input and has only line ends, apart from any byte order mark. */
export const isEmpty = (head: B.ByteString): boolean =>
  head.length < ENCODING_SAMPLE_SIZE &&
  B.every(B.drop(head, sniffBom(head)?.length ?? 0), (byte) => byte === 0x0a || byte === 0x0d);
