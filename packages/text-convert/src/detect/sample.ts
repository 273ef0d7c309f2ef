// Tests on a sample from the start of an input. The sample may end inside a character.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { attempt } from '../coding/coder.js';
import { createDecoder } from '../coding/decoding.js';
import type { Encoding } from '../encodings/labels.js';

export type Guess = readonly [label: string, confidence: number];

export const canDecode = (sample: ByteString, encoding: Encoding): boolean =>
  attempt(() => createDecoder(encoding).write(sample)).ok;

/** Decodes the complete characters, with U+FFFD for invalid sequences. */
export const lenientText = (sample: ByteString, encoding: Encoding): string =>
  createDecoder(encoding, { onError: 'replace' }).write(sample);

/** Returns the share of `text`, from 0 to 1, that the global `pattern` matches. */
export const shareOf = (text: string, pattern: RegExp): number =>
  text === '' ? 0 : 1 - text.replace(pattern, '').length / text.length;

/**
 * Whether a byte is a control that text does not use. Text may contain BEL to CR, the DOS end-of-file
 * mark, ESC and the four separators.
 */
const isControl = (byte: number): boolean => byte < 0x07 || (byte > 0x0d && byte < 0x1a);

/** Returns the share of the bytes that are controls that text does not use. */
export function controlShare(sample: ByteString): number {
  let controls = 0;
  for (const byte of unsafeView(sample)) if (isControl(byte)) controls++;
  return controls / Math.max(sample.length, 1);
}
