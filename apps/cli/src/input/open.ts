import type { ByteString } from '@bytestring/bytes-core';
import { Reader } from '@bytestring/line-io';
import { type ByteSource, file, pinFile, type PinnedFile, stdin } from '@bytestring/line-io/node';
import { fstatSync, type Stats, statSync } from 'node:fs';
import { BadData, BadUsage } from '../errors.js';

export interface Input {
  readonly source: ByteSource;
  /** Set for a regular file, which can be read again and at any position. Each reading checks that it is the same file. */
  readonly regular?: PinnedFile & { readonly path: string };
}

export function openInput(path = '-'): Input {
  if (path === '-') return { source: stdin() };
  const stats = statSync(path);
  if (stats.isDirectory()) throw new BadData(`${path} is a directory. Name a file.`);
  if (!stats.isFile()) return { source: file(path) };
  const regular = { ...pinFile(path), path };
  return { source: file(regular), regular };
}

/** A reader that does without the thread pool where it can. That is faster, but holds up signals while a pipe waits. */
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

/** Output that is added to the input would be read again, without end. */
export function refuseOwnOutput(input: Input): void {
  if (isSame(statsOf(input), fstatSync(1))) {
    throw new BadUsage('The input is also the output. To change a file, use convert --in-place.');
  }
}
