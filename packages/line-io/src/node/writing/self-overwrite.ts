// Detects output that is computed from the same file that it modifies in place.
import { ByteStringError } from '@bytestring/bytes-core';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { BigIntStats } from 'node:fs';
import { identityOf } from '../system.js';

/** An observer that is called for each read of a file, and may reject the read by throwing. */
interface ReadWatcher {
  check(stats: BigIntStats, end: number): void;
}

const watchers = /* @__PURE__ */ new Set<ReadWatcher>();

/** Registers `watcher` for all reads. Returns a function that unregisters it. */
export function watchReads(watcher: ReadWatcher): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/**
 * Rejects reads of a file by the code that computes its output. The rest of the program may still read it.
 */
export class SelfReadGuard {
  /** Whether reads are checked. Until the output produces its first bytes, it may read anything. */
  isEnabled = false;
  hasRejectedRead = false;
  private readonly scope = new AsyncLocalStorage<true>();

  /** When appending, `unchangedSize` is the number of bytes at the start of the file that stay unchanged. */
  constructor(
    private readonly identity: string,
    private readonly unchangedSize: number | undefined,
  ) {
    watchers.add(this);
  }

  /** Runs part of the output's computation, so that its reads are checked. */
  watch<T>(compute: () => T): T {
    return watchers.has(this) ? this.scope.run(true, compute) : compute();
  }

  /** Stops checking. Before Node 24, an enabled `AsyncLocalStorage` slows every promise in the process. */
  dispose(): void {
    watchers.delete(this);
    this.scope.disable();
  }

  check(stats: BigIntStats, end: number): void {
    const { unchangedSize } = this;
    if (!this.isEnabled || !this.scope.getStore() || identityOf(stats) !== this.identity) return;
    if (unchangedSize !== undefined && end <= unchangedSize) return;
    this.hasRejectedRead = true;
    throw new ByteStringError(
      'FILE_CHANGED',
      'The output is read from the same file that is being written in place. Use writeFile with { atomic: true }.',
    );
  }
}

/**
 * Throws if this read of a file computes output for the same file. `end` is where reading will stop. It is
 * 0 for a read of the whole file at once, which appended output cannot affect.
 */
export function checkNotOwnOutput(stats: BigIntStats, end = Infinity): void {
  for (const watcher of watchers) watcher.check(stats, end);
}
