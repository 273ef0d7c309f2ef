// Helpers that open a file briefly, and check whether it can be read by position.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { type BigIntStats, closeSync, openSync, statSync } from 'node:fs';
import { nodePath, type Path } from '../paths.js';
import { checkNotTruncated } from './change-detector.js';
import { DescriptorReader } from './descriptor-reader.js';

export function withFile<T>(path: Path, use: (fd: number) => T): T {
  const fd = openSync(nodePath(path), 'r');
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

export function hasByteAt(fd: number, position: number): boolean {
  return new DescriptorReader(fd, 1, position).nextSync() !== undefined;
}

/**
 * Returns whether the file really has `size` bytes. A pseudo-file reports 0 bytes, or more than it has.
 * Throws if the file has shrunk since `size` was measured.
 */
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
