// Opens a file for a short look, and tells whether it can be read by position.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { type BigIntStats, closeSync, openSync, statSync } from 'node:fs';
import { nodePath, type Path } from '../paths.js';
import { checkNotTruncated } from './change-detector.js';
import { ChunkReader } from './chunk-reader.js';

export function withFile<T>(path: Path, use: (fd: number) => T): T {
  const fd = openSync(nodePath(path), 'r');
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

export function hasByteAt(fd: number, position: number): boolean {
  return new ChunkReader(fd, 1, position).nextSync() !== undefined;
}

/** A pseudo-file claims 0 bytes, or more than it has. A file that has shrunk since it had `size` throws. */
export function hasTrueSize(fd: number, size: number): boolean {
  if (size === 0) return !hasByteAt(fd, 0);
  if (hasByteAt(fd, size - 1)) return true;
  checkNotTruncated(fd, size);
  return false;
}

export function regularFile(path: Path, caller: string): BigIntStats {
  const stats = statSync(nodePath(path), { bigint: true });
  if (stats.isFile()) return stats;
  throw invalidArgument(caller, 'a regular file', String(nodePath(path)));
}
