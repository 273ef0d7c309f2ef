// Tracks the files that this package is reading, so that a write does not truncate one during a read.
import { type BigIntStats, fstatSync } from 'node:fs';
import { identityOf } from '../system.js';

/** The number of active readers of each file. */
const counts = /* @__PURE__ */ new Map<string, number>();

const abandoned = /* @__PURE__ */ new FinalizationRegistry(forget);

function forget(identity: string): void {
  const count = counts.get(identity)! - 1;
  if (count > 0) counts.set(identity, count);
  else counts.delete(identity);
}

/** Counts a file as being read, until the same `stats` object is passed to `endRead` or garbage collected. */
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

/** Returns the identity of a descriptor's file, or `undefined` if the descriptor is closed. */
export function identityOfDescriptor(fd: number): string | undefined {
  try {
    return identityOf(fstatSync(fd, { bigint: true }));
  } catch {
    return undefined;
  }
}

/** Returns whether a file has content that an active reader, or standard input, may still need. */
export function isBeingRead(stats: BigIntStats | undefined): boolean {
  if (!stats?.isFile() || stats.size === 0n) return false;
  const identity = identityOf(stats);
  return counts.has(identity) || identityOfDescriptor(0) === identity;
}
