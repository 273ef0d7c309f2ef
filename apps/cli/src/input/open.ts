import type { ByteString } from '@bytestring/bytes-core';
import { Reader } from '@bytestring/line-io';
import { type ByteSource, file, pinFile, type PinnedFile, stdin } from '@bytestring/line-io/node';
import { fstatSync, type Stats, statSync } from 'node:fs';
import { DataError, UsageError } from '../errors.js';

export interface Input {
  readonly source: ByteSource;
  /** The size on the disk, if it is known. */
  readonly size?: number | undefined;
  /**
   * Set for a regular file, which can be read more than once and at any position. Each read checks that
   * it is still the same file.
   */
  readonly regular?: PinnedFile & { readonly path: string };
}

export function openInput(path = '-'): Input {
  if (path === '-') return { source: stdin() };
  const stats = statSync(path);
  if (stats.isDirectory()) throw new DataError(`${path} is a directory. Specify a file.`);
  if (!stats.isFile()) return { source: file(path) };
  const regular = { ...pinFile(path), path };
  return { source: file(regular, { end: regular.size || Infinity }), size: regular.size, regular };
}

/**
 * Returns a reader that reads synchronously if the source allows it. That is faster than the thread pool,
 * but signals are not handled while it waits for a pipe.
 */
export function readerOf(source: Iterable<ByteString> | AsyncIterable<ByteString>): Reader {
  return new Reader(
    Symbol.iterator in source ? { [Symbol.iterator]: () => source[Symbol.iterator]() } : source,
  );
}

/** Throws `FILE_CHANGED` unless the input's path still names the file that was read. */
export function checkSameFile({ regular }: Input): void {
  if (regular) Array.from(file(regular, { end: 0 }));
}

const statsOf = ({ regular }: Input): Stats => (regular ? statSync(regular.path) : fstatSync(0));

const isSame = (input: Stats, output: Stats | undefined): boolean =>
  output !== undefined && output.isFile() && input.ino === output.ino && input.dev === output.dev;

export function isSameFile(input: Input, path: string): boolean {
  return isSame(statsOf(input), statSync(path, { throwIfNoEntry: false }));
}

/** Throws if standard output is the input file, since appended output would be read back endlessly. */
export function checkNotOwnOutput(input: Input): void {
  if (isSame(statsOf(input), fstatSync(1))) {
    throw new UsageError('The input is also the output. To change a file, use convert --in-place.');
  }
}
