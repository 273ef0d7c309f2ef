// Notices output that is being computed from the very file that it changes in place.
import { ByteStringError } from '@bytestring/bytes-core';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { BigIntStats } from 'node:fs';
import { identityOf } from '../system.js';

/** Is told of each read of a file, and may refuse it by throwing. */
interface ReadWatcher {
  check(stats: BigIntStats, end: number): void;
}

const guards = /* @__PURE__ */ new Set<ReadWatcher>();

/** Tells `watcher` of all reads, until the returned function is called. */
export function watchReads(watcher: ReadWatcher): () => void {
  guards.add(watcher);
  return () => guards.delete(watcher);
}

/** Tells the reads that the output makes from those of the rest of the program, which are free. */
export class Guard {
  /** Until the output gives its first bytes, it may read what it likes. */
  isArmed = false;
  hasTripped = false;
  private readonly scope = new AsyncLocalStorage<true>();

  /** `kept` is how many of the file's bytes stay as they are, if it is only added to. */
  constructor(
    private readonly identity: string,
    private readonly kept: number | undefined,
  ) {
    guards.add(this);
  }

  /** Runs some of the output's computation. */
  watch<T>(compute: () => T): T {
    return guards.has(this) ? this.scope.run(true, compute) : compute();
  }

  /** Before Node 24, an open scope slows every promise in the process. */
  lift(): void {
    guards.delete(this);
    this.scope.disable();
  }

  check(stats: BigIntStats, end: number): void {
    const { kept } = this;
    if (!this.isArmed || !this.scope.getStore() || identityOf(stats) !== this.identity) return;
    if (kept !== undefined && end <= kept) return;
    this.hasTripped = true;
    throw new ByteStringError(
      'FILE_CHANGED',
      'The output is read from the file that it changes in place. Use writeFile with { atomic: true }.',
    );
  }
}

/**
 * Throws if this read of a file is for output to the same file. `end` is where the reading will stop,
 * and 0 for one that takes the file whole, which output that is only added cannot disturb.
 */
export function checkNotOwnOutput(stats: BigIntStats, end = Infinity): void {
  for (const guard of guards) guard.check(stats, end);
}
