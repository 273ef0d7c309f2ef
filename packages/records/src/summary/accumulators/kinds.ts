import type { AccumulatorKind } from './accumulator.js';
import { COUNTS } from './counts.js';
import { DISTINCT } from './distinct.js';
import { SAMPLES } from './samples.js';
import { TOTALS } from './totals.js';

export type KindName = 'counts' | 'totals' | 'samples' | 'distinct';

/** Stored summaries use these names. */
export const KINDS: Readonly<Record<KindName, AccumulatorKind<unknown>>> = {
  counts: COUNTS,
  totals: TOTALS,
  samples: SAMPLES,
  distinct: DISTINCT,
};
