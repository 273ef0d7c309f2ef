// Notices output that is being computed from the very file that it is about to overwrite.
import { ByteStringError } from '@bytestring/bytes-core';
import type { BigIntStats } from 'node:fs';

const aboutToChange = /* @__PURE__ */ new Set<string>();

const identity = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** Marks a file until the returned function is called. */
export function markAboutToChange(stats: BigIntStats): () => void {
  if (stats.isFile()) aboutToChange.add(identity(stats));
  return () => aboutToChange.delete(identity(stats));
}

export function checkNotAboutToChange(stats: BigIntStats): void {
  if (!aboutToChange.has(identity(stats))) return;
  throw new ByteStringError(
    'FILE_CHANGED',
    'A file cannot be read while it is being written in place. Write it with { atomic: true }.',
  );
}
