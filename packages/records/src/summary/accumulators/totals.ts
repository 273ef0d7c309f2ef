// The count, the minimum, the maximum and the exact sum of every group, in one typed array.
import {
  BINARY_LIMIT,
  DECIMAL_LIMIT,
  FINE_PER_MILLIONTH,
  FINE_PLACES,
  MILLION,
  MILLIONTHS_LIMIT,
  Stat,
} from '../statistics.js';
import type { GroupIndex } from '../group-index.js';
import type { Accumulator, AccumulatorKind, FigureReader, Statistic } from './accumulator.js';
import { asLimbs, placesOf, POWERS_OF_TEN } from './decimal-terms.js';
import type { Rows } from '../kernel-table.js';
import { withCapacity } from '../key-table.js';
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
import { type Limb, Limbs, limbsOf, type LimbsState } from './limbs.js';
import { rounded } from './rounding.js';

export interface TotalsState {
  /** The statistics of each group, laid out as `statistics.ts` describes. Stored summaries use this name. */
  readonly figures: Float64Array;
  /** Absent if no group has any. */
  readonly remainders?: RemaindersState | undefined;
  /** The fine part of the sum of each group, or of the first groups. Absent if no group has any. */
  readonly fine?: Float64Array | undefined;
  /** The sums of the very large and very small decimals. Absent if no group has any. */
  readonly limbs?: LimbsState | undefined;
}

/** A new group's doubles are all 0 so far. */
function startStatistics(figures: Float64Array, id: number): void {
  figures[id * Stat.PerGroup + Stat.Min] = Infinity;
  figures[id * Stat.PerGroup + Stat.Max] = -Infinity;
}

function countOf({ figures }: TotalsState, id: number): number {
  return figures[id * Stat.PerGroup + Stat.Count] ?? 0;
}

function sumOf(
  { figures, limbs, remainders, fine }: TotalsState,
  id: number,
  statistic: 'sum' | 'mean',
): number {
  const at = id * Stat.PerGroup;
  const count = figures[at + Stat.Count]!;
  const millionths = figures[at + Stat.Millionths]! + 0;
  const isDecimal =
    figures[at + Stat.High] === 0 &&
    figures[at + Stat.Low] === 0 &&
    !limbs?.heads[id] &&
    !fine?.[id] &&
    !hasRemainders(remainders, id);
  // One division of exact operands is rounded once.
  if (isDecimal && Number.isSafeInteger(count * MILLION))
    return millionths / (statistic === 'sum' ? MILLION : count * MILLION);
  return rounded(
    {
      count,
      ones: [figures[at + Stat.High]!, figures[at + Stat.Low]!, ...termsOf(remainders, id, ONES)],
      huge: termsOf(remainders, id, HUGE),
      millionths: [millionths, ...termsOf(remainders, id, MILLIONTHS_UNIT)],
      fine: fine?.[id] ?? 0,
      limbs: limbsOf(limbs, id),
    },
    statistic,
  );
}

function readerOf(totals: TotalsState, statistic: Statistic): FigureReader {
  if (statistic === 'count') return (id) => countOf(totals, id);
  if (statistic === 'sum' || statistic === 'mean')
    return (id) => (countOf(totals, id) > 0 ? sumOf(totals, id, statistic) : undefined);
  const offset = statistic === 'min' ? Stat.Min : Stat.Max;
  // Adding zero turns -0 into 0, so that it does not matter which came first.
  return (id) =>
    countOf(totals, id) > 0 ? totals.figures[id * Stat.PerGroup + offset]! + 0 : undefined;
}

class Totals implements Accumulator<TotalsState> {
  private figures: Float64Array = new Float64Array(64 * Stat.PerGroup);
  private limbs: Limbs | undefined;
  private remainders: Remainders | undefined;
  private fine: Float64Array | undefined;
  private groups = 0;
  private readonly usesKernel: boolean;

  constructor(private readonly index: GroupIndex) {
    this.usesKernel = index.claimStatistics((statistics) => this.adopt(statistics));
  }

  add(rows: Rows): void {
    const rest = this.usesKernel ? this.index.addStatistics(rows) : rows;
    if (rest.count === 0) return;
    this.reserve();
    this.addRows(rest);
  }

  merge(ids: Int32Array, other: TotalsState): void {
    this.reserve();
    ids.forEach((id, from) => this.mergeGroup(id, other, from));
  }

  finish(): TotalsState {
    this.reserve();
    const { figures, limbs, remainders, fine, groups } = this;
    return {
      figures:
        figures.length === groups * Stat.PerGroup
          ? figures
          : figures.slice(0, groups * Stat.PerGroup),
      ...(limbs && { limbs: limbs.state }),
      ...(remainders && { remainders: remainders.state }),
      ...(fine && { fine: fine.slice(0, groups) }),
    };
  }

  /** Makes the id of every group usable. */
  private reserve(): void {
    const { size } = this.index;
    const figures = (this.figures = withCapacity(this.figures, size * Stat.PerGroup));
    while (this.groups < size) startStatistics(figures, this.groups++);
  }

  private addRows({ ids, values, count }: Rows): void {
    const { figures } = this;
    for (let i = 0; i < count; i++) {
      const id = ids[i]!;
      if (id < 0) continue;
      const at = id * Stat.PerGroup;
      const value = values[i]!;
      if (value < figures[at + Stat.Min]!) figures[at + Stat.Min] = value;
      if (value > figures[at + Stat.Max]!) figures[at + Stat.Max] = value;
      figures[at + Stat.Count]!++;
      const millionths = Math.floor(value * MILLION + 0.5);
      const sum = figures[at + Stat.Millionths]! + millionths;
      if (millionths / MILLION !== value || Math.abs(value) >= DECIMAL_LIMIT)
        this.addLong(id, value);
      else if (Math.abs(sum) < MILLIONTHS_LIMIT) figures[at + Stat.Millionths] = sum;
      else this.addMillionths(id, millionths);
    }
  }

  /** Merges in an array with the statistics of every group, and takes ownership of that array. */
  private adopt(figures: Float64Array): void {
    const { groups } = this;
    const earlier = { figures: this.figures };
    this.figures = figures;
    this.groups = figures.length / Stat.PerGroup;
    for (let id = 0; id < groups; id++) this.mergeGroup(id, earlier, id);
  }

  /** Merges group `from` of `other` into group `id`. */
  private mergeGroup(id: number, other: TotalsState, from: number): void {
    if (countOf(other, from) === 0) return;
    const { figures } = this;
    const at = id * Stat.PerGroup;
    const otherAt = from * Stat.PerGroup;
    figures[at + Stat.Min] = Math.min(figures[at + Stat.Min]!, other.figures[otherAt + Stat.Min]!);
    figures[at + Stat.Max] = Math.max(figures[at + Stat.Max]!, other.figures[otherAt + Stat.Max]!);
    figures[at + Stat.Count]! += countOf(other, from);
    this.addMillionths(id, other.figures[otherAt + Stat.Millionths]!);
    this.addBinary(id, other.figures[otherAt + Stat.High]!);
    this.addBinary(id, other.figures[otherAt + Stat.Low]!);
    this.addFine(id, other.fine?.[from] ?? 0);
    if (other.limbs) this.addLimbs(id, limbsOf(other.limbs, from));
    if (!hasRemainders(other.remainders, from)) return;
    for (const unit of UNITS)
      for (const term of termsOf(other.remainders, from, unit)) this.addRemainder(id, unit, term);
  }

  /** Adds a value that is not a small number of millionths: as a decimal if it has up to 15 digits. */
  private addLong(id: number, value: number): void {
    if (Number.isSafeInteger(value)) return this.addBinary(id, value);
    const places = placesOf(value);
    const scale = POWERS_OF_TEN[places] ?? NaN;
    const digits = Math.round(value * scale);
    if (digits / scale !== value) {
      const limbs = places < 0 || places === FINE_PLACES ? asLimbs(value) : undefined;
      return limbs ? this.addLimbs(id, limbs) : this.addBinary(id, value);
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

  private addLimbs(id: number, limbs: readonly Limb[]): void {
    for (const limb of limbs) (this.limbs ??= new Limbs()).add(id, limb);
  }

  private addMillionths(id: number, millionths: number): void {
    const at = id * Stat.PerGroup + Stat.Millionths;
    const sum = this.figures[at]! + millionths;
    const fits = Math.abs(sum) < MILLIONTHS_LIMIT;
    if (!fits) this.addRemainder(id, MILLIONTHS_UNIT, this.figures[at]!);
    this.figures[at] = fits ? sum : millionths;
  }

  private addBinary(id: number, value: number): void {
    const { figures } = this;
    const at = id * Stat.PerGroup;
    if (Math.abs(value) > BINARY_LIMIT) return this.addRemainder(id, HUGE, value / HUGE_UNIT);
    const high = figures[at + Stat.High]! + value;
    const carried = sumError(figures[at + Stat.High]!, value, high);
    const low = figures[at + Stat.Low]! + carried;
    const lost = sumError(figures[at + Stat.Low]!, carried, low);
    const isHuge = Math.abs(high) > BINARY_LIMIT;
    figures[at + Stat.High] = isHuge ? 0 : high;
    figures[at + Stat.Low] = low;
    if (isHuge) this.addRemainder(id, HUGE, high / HUGE_UNIT);
    if (lost !== 0) this.addRemainder(id, ONES, lost);
  }

  private addRemainder(id: number, unit: Unit, term: number): void {
    (this.remainders ??= new Remainders()).add(id, unit, term);
  }
}

export const TOTALS: AccumulatorKind<TotalsState> = {
  readsNumbers: true,
  create: (index) => new Totals(index),
  open: (totals) => (statistic) => readerOf(totals, statistic),
};
