import type { ByteString } from '../type/byte-string.js';
import { startsWith } from '../operations/comparison.js';
import { hex } from './literals.js';

/** An encoding that has a byte order mark. */
export type MarkedEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** A byte order mark that was found. */
export interface Bom {
  readonly encoding: MarkedEncoding;
  /** The size of the mark in bytes. */
  readonly length: number;
}

/** The UTF-16LE mark is a prefix of the UTF-32LE mark, so the longer mark is listed first. */
const MARKS: readonly (readonly [MarkedEncoding, string])[] = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

/** Returns the byte order mark that `bytes` begins with, if any. */
export function findBom(bytes: ByteString): Bom | undefined {
  const first = bytes.at(0);
  if (first !== 0 && first! < 0xef) return undefined;
  const found = MARKS.find(([, mark]) => startsWith(bytes, hex(mark)));
  return found && { encoding: found[0], length: found[1].length / 2 };
}

/** Returns whether more input could change the result of `findBom` for `bytes`. */
export function bomIsUndecided(bytes: ByteString): boolean {
  return MARKS.some(([, mark]) => bytes.length < mark.length / 2 && startsWith(hex(mark), bytes));
}
