// The encoding of an input. The detector and its tables are loaded only where there is a doubt.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String, utf8Boundary } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type { SniffOptions } from '@bytestring/records';
import { guessEncoding, sniffBom, sniffFileType } from '@bytestring/text-convert';
import type { NamedEncoding } from './encodings.js';

export interface LikelyEncoding extends NamedEncoding {
  /** From 0 to 1. */
  readonly confidence: number;
}

/** So much of an input is enough to tell its encoding. */
export const SAMPLE = 65_536;

/** As much as `sniff` looks at, so that it does not take a cut head for a whole file. */
export const HEAD_SIZE = 262_144;

/** Controls that are rare in text, and the escape sequence of ISO-2022-JP. */
// eslint-disable-next-line no-control-regex
const UNUSUAL = /[\0-\x06\x0e-\x19]|\x1b\$/;

/** Whether `head` is plainly text in UTF-8 or another encoding that includes ASCII. */
export function isPlainText(head: ByteString): boolean {
  return !UNUSUAL.test(latin1String(head)) && !sniffFileType(head);
}

function evidentName(head: ByteString): string | undefined {
  const marked = sniffBom(head)?.encoding;
  if (marked || !isPlainText(head)) return marked;
  if (B.isAscii(head)) return 'ascii';
  const whole = B.take(head, utf8Boundary(unsafeView(head), 0, head.length));
  return !B.isAscii(whole) && B.isValidUtf8(whole) ? 'utf-8' : undefined;
}

/** It is `undefined` for binary data. `isWhole` says that no input follows `head`. */
export async function likelyEncoding(
  head: ByteString,
  isWhole: boolean,
): Promise<LikelyEncoding | undefined> {
  // A whole input cannot end inside a character, as a sample may.
  const sample = isWhole && !B.includes(head, 0) ? B.snoc(head, 0x0a) : head;
  const name = evidentName(sample);
  if (name) return { name, encoding: name, confidence: 1 };
  const found = (await import('@bytestring/text-convert/detect')).detectEncoding(sample);
  return found && { name: found.encoding.name, ...found };
}

/** Its tables are loaded only for text that is not Unicode. */
export async function detectorFor(head: ByteString): Promise<SniffOptions['detectEncoding']> {
  if (B.isValidUtf8(head) || guessEncoding(head) !== 'windows-1252') return undefined;
  return (await import('@bytestring/text-convert/detect')).detectEncoding;
}

/** Whether `head` is a whole input, with nothing but line ends. */
export const isEmpty = (head: B.ByteString): boolean =>
  head.length < HEAD_SIZE &&
  B.every(B.drop(head, sniffBom(head)?.length ?? 0), (byte) => byte === 0x0a || byte === 0x0d);
