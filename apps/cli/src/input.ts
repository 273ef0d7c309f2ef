import type { ByteString } from '@bytestring/bytes-core';
import { type ByteSource, file, stdin } from '@bytestring/line-io/node';
import { statSync } from 'node:fs';
import { BadData } from './faults.js';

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
