// The statistics of every group, in one typed array. No statistic depends on the order of the values.
import {
  BINARY_LIMIT,
  COUNT,
  DECIMAL_LIMIT,
  FINE_PER_MILLIONTH,
  FINE_PLACES,
  STATS_PER_GROUP,
  HIGH,
  LOW,
  MAX,
  MILLION,
  MILLIONTHS,
  MILLIONTHS_LIMIT,
  MIN,
} from './statistics.js';
import { asOverflow, placesOf, POWERS_OF_TEN } from './decimal-terms.js';
import type { Rows } from './kernel-table.js';
import { withCapacity } from './key-table.js';
import {
  hasRemainders,
  HUGE,
  HUGE_UNIT,
  MILLIONTHS_UNIT,
  ONES,
  Remainders,
  type RemaindersState,
  sumError,
  termsOf,
  type Unit,
  UNITS,
} from './remainders.js';
import { rounded } from './rounding.js';
import { type SampleChunk, Samples } from './samples.js';

export interface TotalsState {
  /** The statistics of each group, laid out as `statistics.ts` describes. Stored summaries use this name. */
  readonly figures: Float64Array;
  /** Absent if no group has any. */
  readonly remainders?: RemaindersState | undefined;
  /** Present if percentiles are wanted. */
  readonly samples?: readonly SampleChunk[] | undefined;
  /** The fine part of the sum of each group, or of the first groups. Absent if no group has any. */
  readonly fine?: Float64Array | undefined;
  /** Maps a group to the sum of its very large or very small decimals, as the overflow of an `ExactSum`. */
  readonly overflows: Map<number, bigint>;
}

/** The totals without the samples. */
type Sums = Omit<TotalsState, 'samples'>;

function clearStatistics(figures: Float64Array, id: number): void {
  for (let i = 0; i < STATS_PER_GROUP; i++) figures[id * STATS_PER_GROUP + i] = 0;
  figures[id * STATS_PER_GROUP + MIN] = Infinity;
  figures[id * STATS_PER_GROUP + MAX] = -Infinity;
}

export function countOf({ figures }: Sums, id: number): number {
  return figures[id * STATS_PER_GROUP + COUNT] ?? 0;
}

function sumOf(
  { figures, overflows, remainders, fine }: Sums,
  id: number,
): Record<'mean' | 'sum', number> {
  const at = id * STATS_PER_GROUP;
  const count = figures[at + COUNT]!;
  const millionths = figures[at + MILLIONTHS]! + 0;
  const overflow = overflows.size > 0 ? overflows.get(id) : undefined;
  const isDecimal =
    figures[at + HIGH] === 0 &&
    figures[at + LOW] === 0 &&
    !overflow &&
    !fine?.[id] &&
    !hasRemainders(remainders, id);
  // One division of exact operands is rounded once.
  if (isDecimal && Number.isSafeInteger(count * MILLION))
    return { mean: millionths / (count * MILLION), sum: millionths / MILLION };
  return rounded({
    count,
    ones: [figures[at + HIGH]!, figures[at + LOW]!, ...termsOf(remainders, id, ONES)],
    huge: termsOf(remainders, id, HUGE),
    millionths: [millionths, ...termsOf(remainders, id, MILLIONTHS_UNIT)],
    fine: fine?.[id] ?? 0,
    overflow: overflow ?? 0n,
  });
}

export type Statistic = 'count' | 'min' | 'mean' | 'max' | 'sum';

/** Returns one statistic for every group. */
export function columnOf(totals: Sums, groups: number, statistic: Statistic): Float64Array {
  const column = new Float64Array(groups);
  if (statistic === 'sum' || statistic === 'mean') {
    for (let id = 0; id < groups; id++) column[id] = sumOf(totals, id)[statistic];
  } else {
    const offset = { count: COUNT, min: MIN, max: MAX }[statistic];
    for (let id = 0; id < groups; id++) column[id] = totals.figures[id * STATS_PER_GROUP + offset]!;
  }
  return column;
}

export function statisticsOf(totals: Sums, id: number): Record<Statistic, number> {
  const { mean, sum } = sumOf(totals, id);
  const at = id * STATS_PER_GROUP;
  // Adding zero turns -0 into 0, so that it does not matter which came first.
  return {
    count: countOf(totals, id),
    min: totals.figures[at + MIN]! + 0,
    mean,
    max: totals.figures[at + MAX]! + 0,
    sum,
  };
}

export class Totals implements Sums {
  figures: Float64Array = new Float64Array(64 * STATS_PER_GROUP);
  readonly overflows = new Map<number, bigint>();
  remainders: Remainders | undefined;
  fine: Float64Array | undefined;
  private groups = 0;

  constructor(private readonly sampleStore?: Samples) {}

  /** The state may share memory with this object, so nothing may be added afterwards. */
  get state(): TotalsState {
    const { figures, overflows, remainders, fine, groups, sampleStore } = this;
    return {
      figures:
        figures.length === groups * STATS_PER_GROUP
          ? figures
          : figures.slice(0, groups * STATS_PER_GROUP),
      overflows,
      ...(sampleStore && { samples: sampleStore.state }),
      ...(remainders && { remainders: remainders.state }),
      ...(fine && { fine: fine.slice(0, groups) }),
    };
  }

  /** Makes the ids below `groups` usable. */
  reserve(groups: number): void {
    const figures = (this.figures = withCapacity(this.figures, groups * STATS_PER_GROUP));
    while (this.groups < groups) clearStatistics(figures, this.groups++);
  }

  /** Adds each value to the group with its id. A negative id adds nothing. */
  addAll(rows: Rows): void {
    this.keepSamples(rows);
    this.accumulate(rows);
  }

  /** The part of `addAll` that keeps the values, if percentiles are wanted. */
  keepSamples({ ids, values, count }: Rows): void {
    this.sampleStore?.addAll(ids, values, count);
  }

  /** The part of `addAll` that updates the statistics. */
  accumulate({ ids, values, count }: Rows): void {
    const { figures } = this;
    for (let i = 0; i < count; i++) {
      const id = ids[i]!;
      if (id < 0) continue;
      const at = id * STATS_PER_GROUP;
      const value = values[i]!;
      if (value < figures[at + MIN]!) figures[at + MIN] = value;
      if (value > figures[at + MAX]!) figures[at + MAX] = value;
      figures[at + COUNT]!++;
      const millionths = Math.floor(value * MILLION + 0.5);
      if (millionths / MILLION === value && Math.abs(value) < DECIMAL_LIMIT)
        this.addMillionths(id, millionths);
      else this.addLong(id, value);
    }
  }

  /** Merges in an array with the statistics of every group, and takes ownership of that array. */
  addStatistics(figures: Float64Array): void {
    const { groups } = this;
    const earlier = { figures: this.figures, overflows: new Map<number, bigint>() };
    this.figures = figures;
    this.groups = figures.length / STATS_PER_GROUP;
    for (let id = 0; id < groups; id++) this.merge(id, earlier, id);
  }

  /** Merges group `from` of `other` into group `id`. */
  merge(id: number, other: Sums, from: number): void {
    if (countOf(other, from) === 0) return;
    const { figures } = this;
    const at = id * STATS_PER_GROUP;
    const otherAt = from * STATS_PER_GROUP;
    figures[at + MIN] = Math.min(figures[at + MIN]!, other.figures[otherAt + MIN]!);
    figures[at + MAX] = Math.max(figures[at + MAX]!, other.figures[otherAt + MAX]!);
    figures[at + COUNT]! += countOf(other, from);
    this.addMillionths(id, other.figures[otherAt + MILLIONTHS]!);
    this.addBinary(id, other.figures[otherAt + HIGH]!);
    this.addBinary(id, other.figures[otherAt + LOW]!);
    this.addFine(id, other.fine?.[from] ?? 0);
    const overflow = other.overflows.get(from);
    if (overflow) this.addOverflow(id, overflow);
    if (!hasRemainders(other.remainders, from)) return;
    for (const unit of UNITS)
      for (const term of termsOf(other.remainders, from, unit)) this.addRemainder(id, unit, term);
  }

  /** Merges each group `i` of `other` into group `ids[i]`. `groups` is the total number of groups. */
  mergeAll(ids: Int32Array, other: TotalsState, groups: number): void {
    if (other.figures.length === 0) return;
    this.reserve(groups);
    ids.forEach((id, from) => this.merge(id, other, from));
    this.sampleStore?.mergeAll(ids, other.samples ?? []);
  }

  /** Adds a value that is not a small number of millionths: as a decimal if it has up to 15 digits. */
  private addLong(id: number, value: number): void {
    if (Number.isSafeInteger(value)) return this.addBinary(id, value);
    const places = placesOf(value);
    const scale = POWERS_OF_TEN[places] ?? NaN;
    const digits = Math.round(value * scale);
    if (digits / scale !== value) {
      const overflow = places < 0 || places === FINE_PLACES ? asOverflow(value) : undefined;
      return overflow === undefined ? this.addBinary(id, value) : this.addOverflow(id, overflow);
    }
    if (places <= 6) {
      const whole = Math.trunc(value);
      this.addBinary(id, whole);
      this.addMillionths(id, (digits - whole * scale) * POWERS_OF_TEN[6 - places]!);
    } else {
      const millionth = POWERS_OF_TEN[places - 6]!;
      const millionths = Math.trunc(digits / millionth);
      this.addMillionths(id, millionths);
      this.addFine(id, (digits - millionths * millionth) * POWERS_OF_TEN[FINE_PLACES - places]!);
    }
  }

  private addFine(id: number, units: number): void {
    if (units === 0) return;
    const fine = (this.fine = withCapacity(this.fine ?? new Float64Array(0), id + 1));
    const sum = fine[id]! + units;
    const carry = Math.trunc(sum / FINE_PER_MILLIONTH);
    fine[id] = sum - carry * FINE_PER_MILLIONTH;
    this.addMillionths(id, carry);
  }

  private addOverflow(id: number, units: bigint): void {
    this.overflows.set(id, units + (this.overflows.get(id) ?? 0n));
  }

  private addMillionths(id: number, millionths: number): void {
    const at = id * STATS_PER_GROUP + MILLIONTHS;
    const sum = this.figures[at]! + millionths;
    const fits = Math.abs(sum) < MILLIONTHS_LIMIT;
    if (!fits) this.addRemainder(id, MILLIONTHS_UNIT, this.figures[at]!);
    this.figures[at] = fits ? sum : millionths;
  }

  private addBinary(id: number, value: number): void {
    const { figures } = this;
    const at = id * STATS_PER_GROUP;
    if (Math.abs(value) > BINARY_LIMIT) return this.addRemainder(id, HUGE, value / HUGE_UNIT);
    const high = figures[at + HIGH]! + value;
    const carried = sumError(figures[at + HIGH]!, value, high);
    const low = figures[at + LOW]! + carried;
    const lost = sumError(figures[at + LOW]!, carried, low);
    const isHuge = Math.abs(high) > BINARY_LIMIT;
    figures[at + HIGH] = isHuge ? 0 : high;
    figures[at + LOW] = low;
    if (isHuge) this.addRemainder(id, HUGE, high / HUGE_UNIT);
    if (lost !== 0) this.addRemainder(id, ONES, lost);
  }

  private addRemainder(id: number, unit: Unit, term: number): void {
    (this.remainders ??= new Remainders()).add(id, unit, term);
  }
}

export const totalsFor = (percentiles: readonly number[]): Totals =>
  new Totals(percentiles.length > 0 ? new Samples() : undefined);
