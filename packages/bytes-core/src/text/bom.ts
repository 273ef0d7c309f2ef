import type { ByteString } from '../type/byte-string.js';

/** An encoding that has a byte order mark. */
export type MarkedEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** A byte order mark that was found. */
export interface Bom {
  readonly encoding: MarkedEncoding;
  /** The size of the mark in bytes. */
  readonly length: number;
}

/** The UTF-16LE mark is a prefix of the UTF-32LE mark, so the longer mark is listed first. */
const MARKS: readonly (readonly [MarkedEncoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Returns whether the two are equal as far as the shorter one goes. */
const agree = (bytes: ByteString, mark: readonly number[]): boolean =>
  mark.every((byte, i) => (bytes.at(i) ?? byte) === byte);

/** Returns the byte order mark that `bytes` begins with, if any. */
export function findBom(bytes: ByteString): Bom | undefined {
  const first = bytes.at(0);
  if (first !== 0 && first! < 0xef) return undefined;
  const found = MARKS.find(([, mark]) => bytes.length >= mark.length && agree(bytes, mark));
  return found && { encoding: found[0], length: found[1].length };
}

/** Returns whether more input could change the result of `findBom` for `bytes`. */
export function bomIsUndecided(bytes: ByteString): boolean {
  return MARKS.some(([, mark]) => bytes.length < mark.length && agree(bytes, mark));
}
