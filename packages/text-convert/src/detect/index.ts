/**
 * Detects the encoding of a text, including legacy encodings, with `chardet`.
 *
 * @module
 */
import * as B from '@bytestring/bytes-core';
import { utf8Boundary } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { analyse } from 'chardet';
import { charset } from '../charsets.js';
import { attempt } from '../coding/coder.js';
import { type BytesLike, strictBytes } from '../coding/flavours.js';
import type { Charset } from '../encodings/charset.js';
import { sniffBom } from '../sniffing/encodings.js';
import { sniffFileType } from '../sniffing/file-types.js';

/** The most likely encoding of some input. */
export interface DetectedEncoding {
  /** The encoding, to pass to `decode` or its streaming forms. Its `name` is the label. */
  readonly encoding: Charset;
  /** A score from 0 to 1 for comparing guesses. It is not a probability, and may change in later releases. */
  readonly confidence: number;
}

/**
 * Returns the most likely encoding of input that starts with `sample`. A byte order mark or valid UTF-8 decides
 * the result, and otherwise `chardet` does. It returns `undefined` for a known binary format, and for input with zero bytes and
 * no mark. The result is only a guess, and needs a few sentences to be a good one.
 *
 * The whole sample is read, and 64 KiB is plenty. It may end inside a character.
 *
 * @example
 * detectEncoding(utf8('Zürich, Genève'))?.encoding.name; // => 'utf-8'
 * detectEncoding(hex('89504e470d0a1a0a')); // => undefined
 */
export function detectEncoding(sample: BytesLike): DetectedEncoding | undefined {
  const bytes = strictBytes(sample, 'detectEncoding');
  const marked = sniffBom(bytes)?.encoding;
  if (marked) return { encoding: charset(marked), confidence: 1 };
  if (sniffFileType(bytes) ?? B.includes(bytes, 0)) return undefined;
  // ISO-2022-JP has only ASCII bytes, but starts its kanji with an escape.
  if (B.isAscii(bytes) && !B.includes(bytes, B.ascii('\x1b$')))
    return { encoding: charset('ascii'), confidence: 1 };
  const whole = B.take(bytes, utf8Boundary(unsafeView(bytes), 0, bytes.length));
  if (!B.isAscii(whole) && B.isValidUtf8(whole))
    return { encoding: charset('utf-8'), confidence: 1 };
  for (const { name, confidence } of analyse(unsafeView(bytes))) {
    // On the web, both of these names mean windows-1252.
    const found = attempt(() =>
      charset(name === 'ISO-8859-1' || name === 'ASCII' ? 'windows-1252' : name),
    );
    if (found.ok) return { encoding: found.value, confidence: confidence / 100 };
  }
  return undefined;
}
