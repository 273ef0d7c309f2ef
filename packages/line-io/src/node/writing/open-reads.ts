// The files that this package is reading, so that a write does not empty one under its reader.
import { type BigIntStats, fstatSync } from 'node:fs';
import { identityOf } from '../system.js';

/** How many readings each file has. */
const counts = /* @__PURE__ */ new Map<string, number>();

const abandoned = /* @__PURE__ */ new FinalizationRegistry(forget);

function forget(identity: string): void {
  const count = counts.get(identity)! - 1;
  if (count > 0) counts.set(identity, count);
  else counts.delete(identity);
}

/** Counts a file as being read, until `endRead` gets the same `stats` or they are garbage. */
export function beginRead(stats: BigIntStats): BigIntStats {
  const identity = identityOf(stats);
  counts.set(identity, (counts.get(identity) ?? 0) + 1);
  abandoned.register(stats, identity, stats);
  return stats;
}

/** A second call does nothing. */
export function endRead(stats: BigIntStats | undefined): void {
  if (stats && abandoned.unregister(stats)) forget(identityOf(stats));
}

/** The identity of the file that a descriptor stands for, unless it is closed. */
export function fileBehind(fd: number): string | undefined {
  try {
    return identityOf(fstatSync(fd, { bigint: true }));
  } catch {
    return undefined;
  }
}

/** Whether a file has content that a reading, or standard input, may still need. */
export function isBeingRead(stats: BigIntStats | undefined): boolean {
  if (!stats?.isFile() || stats.size === 0n) return false;
  const identity = identityOf(stats);
  return counts.has(identity) || fileBehind(0) === identity;
}
