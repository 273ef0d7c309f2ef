import type { ByteString } from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import { Reader } from '@bytestring/line-io';
import { type ByteSource, file, stdin } from '@bytestring/line-io/node';
import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { BadData, BadUsage } from '../errors.js';

export interface Input {
  readonly source: ByteSource;
  /** Set for a regular file, which can be read again and at any position. */
  readonly regular?: { readonly path: string; readonly size: number };
}

export function openInput(path = '-'): Input {
  if (path === '-') return { source: stdin() };
  const stats = statSync(path);
  if (stats.isDirectory()) throw new BadData(`${path} is a directory. Name a file.`);
  return { source: file(path), ...(stats.isFile() && { regular: { path, size: stats.size } }) };
}

/** A reader that does without the thread pool where it can. That is faster, but holds up signals while a pipe waits. */
export function readerOf(source: Iterable<ByteString> | AsyncIterable<ByteString>): Reader {
  return new Reader(
    Symbol.iterator in source ? { [Symbol.iterator]: () => source[Symbol.iterator]() } : source,
  );
}

const statsOf = ({ regular }: Input): Stats => (regular ? statSync(regular.path) : fstatSync(0));

const isSame = (input: Stats, output: Stats | undefined): boolean =>
  output !== undefined && output.isFile() && input.ino === output.ino && input.dev === output.dev;

export function isSameFile(input: Input, path: string): boolean {
  return isSame(statsOf(input), statSync(path, { throwIfNoEntry: false }));
}

/** Output that is added to the input would be read again, without end. */
export function refuseOwnOutput(input: Input): void {
  if (isSame(statsOf(input), fstatSync(1))) {
    throw new BadUsage('The input is also the output. To change a file, use convert --in-place.');
  }
}

/**
 * A regular file in chunks that each overwrite the last, for a reader that keeps none. That halves
 * the cost of reading.
 */
export function* chunksInOneBuffer(path: string, most = 262_144): Generator<ByteString> {
  const buffer = new Uint8Array(most);
  const fd = openSync(path, 'r');
  try {
    for (let size; (size = readSync(fd, buffer)) > 0;) yield unsafeWrap(buffer.subarray(0, size));
  } finally {
    closeSync(fd);
  }
}
