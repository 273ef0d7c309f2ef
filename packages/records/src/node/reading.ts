import type { Dialect } from '../dialect.js';
import type { Sequence } from '../scan/format.js';
import type { Aggregator } from '../summary/aggregator.js';
import type { ProgressCounter } from './progress.js';
import type { Pacer } from './threads.js';

/** What the inputs that one thread reads in turn have in common. */
export interface Reading {
  readonly aggregator: Aggregator;
  /** It has no `onProgress`. */
  readonly dialect: Dialect;
  readonly sniffs: boolean;
  readonly threads: number | undefined;
  readonly progressCounter: ProgressCounter;
  readonly pacer: Pacer;
  readonly sequence?: Sequence;
}
