// Opens a summary of any format. No other file knows the earlier formats.
import { ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { SECOND } from '../calendar.js';
import { OVERFLOW_PLACES } from './accumulators/decimal-terms.js';
import { LIMB_BASE, LIMB_DIGITS, Limbs, type LimbsState } from './accumulators/limbs.js';
import type { SampleChunk } from './accumulators/samples.js';
import type { TotalsState } from './accumulators/totals.js';
import type { Keys } from './key-table.js';
import { accumulatorId, figuresFor, type Plan, ROWS, subjectId, VALUE } from './plan.js';
import { Stat } from './statistics.js';
import {
  emptySummary,
  FORMAT,
  type GroupCount,
  type Summary,
  type SummaryState,
} from './summary.js';

/** Formats 1 and 2 have one column of values at most. Format 1 has no `question`, samples or remainders. */
interface OneColumnState {
  readonly format: 1 | 2;
  readonly keyColumns: number;
  readonly hasValues: boolean;
  readonly question?: {
    readonly where: readonly string[];
    /** The length of a bucket in milliseconds, or 0 without buckets. */
    readonly interval: number;
    readonly zone: string;
    readonly percentiles: readonly number[];
  };
  readonly keys: Keys;
  /** Without values, each row has added 0. */
  readonly totals: Pick<TotalsState, 'figures' | 'remainders'> & {
    readonly samples?: readonly SampleChunk[];
    /** A further part of some groups' sums, in the units of an `ExactSum`'s overflow. */
    readonly overflows: ReadonlyMap<number, bigint>;
  };
}

/** Format 2 has a condition on the JSON of a `Date` as one on text. */
const QUOTED_TIME = /(?<= !?= )"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z)"$/;

function planFrom({ keyColumns, hasValues, question }: OneColumnState): Plan {
  const { where = [], interval = 0, zone = 'UTC', percentiles = [] } = question ?? {};
  return {
    keyColumns,
    where: where.map((text) => text.replace(QUOTED_TIME, '$1')).sort(),
    ...(interval > 0 && { every: { interval: { count: interval / SECOND, unit: 's' }, zone } }),
    figures: figuresFor(hasValues ? VALUE : undefined, percentiles),
  };
}

function limbsFrom(overflows: ReadonlyMap<number, bigint>): LimbsState {
  const limbs = new Limbs();
  const lowest = -LIMB_DIGITS * Math.ceil(OVERFLOW_PLACES / LIMB_DIGITS);
  const base = BigInt(LIMB_BASE);
  for (const [id, units] of overflows) {
    let rest = units * 10n ** BigInt(-lowest - OVERFLOW_PLACES);
    for (let exponent = lowest; rest !== 0n; exponent += LIMB_DIGITS, rest /= base)
      limbs.add(id, { digits: Number(rest % base), exponent });
  }
  return limbs.state;
}

function upgraded(old: OneColumnState, summary: Summary<GroupCount>): SummaryState {
  const { size, unit } = summary;
  // This is also how those formats hold the merge of no summaries.
  if (size === 0 && !old.question) return emptySummary(summary).state;
  const { samples, overflows, ...rest } = old.totals;
  const totals = { ...rest, ...(overflows.size > 0 && { limbs: limbsFrom(overflows) }) };
  const state = { format: FORMAT, plan: planFrom(old), keys: old.keys } as const;
  if (!old.hasValues) {
    const counts = new Float64Array(size).map(
      (_, id) => totals.figures[id * Stat.PerGroup + Stat.Count]!,
    );
    return {
      ...state,
      accumulators: { [accumulatorId({ kind: 'counts', of: ROWS })]: counts },
      units: {},
    };
  }
  return {
    ...state,
    accumulators: {
      [accumulatorId({ kind: 'totals', of: VALUE })]: totals,
      ...(samples && { [accumulatorId({ kind: 'samples', of: VALUE })]: samples }),
    },
    units: { [subjectId(VALUE)]: unit ? { unit } : { hasPlain: size > 0 } },
  };
}

/** Checks that `summary` is one, and returns its state in the current format. */
export function stateOf(summary: Summary<GroupCount>, caller: string): SummaryState {
  const { state } = Object(summary) as { state?: SummaryState | OneColumnState };
  if (state && state.format > FORMAT) {
    const message = `${caller}: the summary has format ${state.format}, and this version reads up to ${FORMAT}. Upgrade @bytestring/records.`;
    throw new ByteStringError('INVALID_ARGUMENT', message);
  }
  if (state && ArrayBuffer.isView((state as Partial<SummaryState>).keys?.bytes))
    return state.format === FORMAT ? state : upgraded(state, summary);
  const expected = 'a summary (JSON does not preserve one, so store it with encodeSummary)';
  throw invalidArgument(caller, expected, summary);
}
