// Questions about the start of an input, which may end inside a character.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { attempt } from '../coding/coder.js';
import { createDecoder } from '../coding/decoding.js';
import type { Encoding } from '../encodings/labels.js';

export type Guess = readonly [label: string, confidence: number];

export const decodes = (sample: ByteString, encoding: Encoding): boolean =>
  attempt(() => createDecoder(encoding).write(sample)).ok;

/** The whole characters, with U+FFFD for what is invalid. */
export const lenientText = (sample: ByteString, encoding: Encoding): string =>
  createDecoder(encoding, { onError: 'replace' }).write(sample);

/** How much of `text` the global `pattern` matches, from 0 to 1. */
export const shareOf = (text: string, pattern: RegExp): number =>
  text === '' ? 0 : 1 - text.replace(pattern, '').length / text.length;

/** Text has a use for BEL to CR, for the end mark of DOS, for ESC, and for the four separators. */
const isControl = (byte: number): boolean => byte < 0x07 || (byte > 0x0d && byte < 0x1a);

/** The share of the bytes that are controls for which text has no use. */
export function controlShare(sample: ByteString): number {
  let controls = 0;
  for (const byte of unsafeView(sample)) if (isControl(byte)) controls++;
  return controls / Math.max(sample.length, 1);
}
