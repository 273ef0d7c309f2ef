import type { ByteString } from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import { type ByteSource, file, stdin } from '@bytestring/line-io/node';
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { BadData, BadUsage } from './faults.js';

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

/** Output that is added to the input would be read again, without end. */
export function refuseOwnOutput({ regular }: Input): void {
  const [input, output] = [regular ? statSync(regular.path) : fstatSync(0), fstatSync(1)];
  if (output.isFile() && input.ino === output.ino && input.dev === output.dev) {
    throw new BadUsage('The input is also the output. To change a file, use convert --in-place.');
  }
}

/**
 * A regular file in chunks that each overwrite the last, for a reader that keeps none. That halves
 * the cost of reading.
 */
export function* fleetingChunks(path: string): Generator<ByteString> {
  const buffer = new Uint8Array(262_144);
  const fd = openSync(path, 'r');
  try {
    for (let size; (size = readSync(fd, buffer)) > 0;) yield unsafeWrap(buffer.subarray(0, size));
  } finally {
    closeSync(fd);
  }
}

/** The same chunks, with `onBytes` told how many bytes have passed. */
export function* metered(
  chunks: Iterable<ByteString>,
  onBytes: (total: number) => void,
): Generator<ByteString> {
  let total = 0;
  for (const chunk of chunks) {
    yield chunk;
    onBytes((total += chunk.length));
  }
}
