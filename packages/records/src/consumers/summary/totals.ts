// The figures of every group, in one typed array. None depends on the order of the values.
import { ExactSum, type ExactSumState } from '@bytestring/numeric-read/sum';
import {
  COUNT,
  DECIMAL_LIMIT,
  FIGURES,
  HIGH,
  LOW,
  MAX,
  MILLION,
  MILLIONTHS,
  MILLIONTHS_LIMIT,
  MIN,
} from './figures.js';
import { withRoom } from './key-table.js';

export interface TotalsState {
  readonly figures: Float64Array;
  /** By group. Few have one. */
  readonly overflows: Map<number, bigint>;
}

export function clearFigures(figures: Float64Array, id: number): void {
  for (let i = 0; i < FIGURES; i++) figures[id * FIGURES + i] = 0;
  figures[id * FIGURES + MIN] = Infinity;
  figures[id * FIGURES + MAX] = -Infinity;
}

export function countOf({ figures }: TotalsState, id: number): number {
  return figures[id * FIGURES + COUNT] ?? 0;
}

function sumStateOf({ figures, overflows }: TotalsState, id: number): ExactSumState {
  const at = id * FIGURES;
  const overflow = overflows.size > 0 ? overflows.get(id) : undefined;
  return [
    figures[at + COUNT]!,
    figures[at + MILLIONTHS]!,
    figures[at + HIGH]!,
    figures[at + LOW]!,
    overflow ?? 0n,
  ];
}

/** Whether a group's sum is a count of millionths alone, as for most data. That needs no `ExactSum`. */
function isDecimalSum({ figures, overflows }: TotalsState, id: number): boolean {
  const at = id * FIGURES;
  return figures[at + HIGH] === 0 && figures[at + LOW] === 0 && !overflows.has(id);
}

function sumOf(totals: TotalsState, id: number): Record<'count' | 'mean' | 'sum', number> {
  const count = countOf(totals, id);
  if (!isDecimalSum(totals, id) || !Number.isSafeInteger(count * MILLION))
    return new ExactSum().merge(sumStateOf(totals, id));
  const millionths = totals.figures[id * FIGURES + MILLIONTHS]! + 0;
  return { count, mean: millionths / (count * MILLION), sum: millionths / MILLION };
}

export function figuresOf(
  totals: TotalsState,
  id: number,
): Record<'count' | 'min' | 'mean' | 'max' | 'sum', number> {
  const { count, mean, sum } = sumOf(totals, id);
  const at = id * FIGURES;
  // Adding zero turns -0 into 0, so that it does not matter which came first.
  return {
    count,
    min: totals.figures[at + MIN]! + 0,
    mean,
    max: totals.figures[at + MAX]! + 0,
    sum,
  };
}

export class Totals implements TotalsState {
  figures = new Float64Array(64 * FIGURES);
  readonly overflows = new Map<number, bigint>();
  private groups = 0;

  get state(): TotalsState {
    return { figures: this.figures.slice(0, this.groups * FIGURES), overflows: this.overflows };
  }

  /** Makes the ids below `groups` usable. */
  reserve(groups: number): void {
    const figures = (this.figures = withRoom(this.figures, groups * FIGURES));
    while (this.groups < groups) clearFigures(figures, this.groups++);
  }

  /** Adds each of the first `count` values to the group with its id. A negative id adds nothing. */
  addAll(ids: Int32Array, values: Float64Array, count: number): void {
    const { figures } = this;
    for (let i = 0; i < count; i++) {
      const id = ids[i]!;
      if (id < 0) continue;
      const at = id * FIGURES;
      const value = values[i]!;
      if (value < figures[at + MIN]!) figures[at + MIN] = value;
      if (value > figures[at + MAX]!) figures[at + MAX] = value;
      const millionths = Math.floor(value * MILLION + 0.5);
      const sum = figures[at + MILLIONTHS]! + millionths;
      const isDecimal = millionths / MILLION === value && Math.abs(value) < DECIMAL_LIMIT;
      if (isDecimal && Math.abs(sum) < MILLIONTHS_LIMIT) {
        figures[at + MILLIONTHS] = sum;
        figures[at + COUNT]!++;
      } else {
        this.save(id, this.exactSumOf(id).add(value));
      }
    }
  }

  /** Adds all the values of another's group `from`. */
  merge(id: number, other: TotalsState, from: number): void {
    if (countOf(other, from) === 0) return;
    const { figures } = this;
    const at = id * FIGURES;
    const otherAt = from * FIGURES;
    figures[at + MIN] = Math.min(figures[at + MIN]!, other.figures[otherAt + MIN]!);
    figures[at + MAX] = Math.max(figures[at + MAX]!, other.figures[otherAt + MAX]!);
    const millionths = figures[at + MILLIONTHS]! + other.figures[otherAt + MILLIONTHS]!;
    if (isDecimalSum(other, from) && Math.abs(millionths) < MILLIONTHS_LIMIT) {
      figures[at + MILLIONTHS] = millionths;
      figures[at + COUNT]! += countOf(other, from);
    } else {
      this.save(id, this.exactSumOf(id).merge(sumStateOf(other, from)));
    }
  }

  /** Adds each group of another's to the group here with its id in `ids`. There are `groups` in all. */
  mergeAll(ids: Int32Array, other: TotalsState, groups: number): void {
    if (other.figures.length === 0) return;
    this.reserve(groups);
    ids.forEach((id, from) => this.merge(id, other, from));
  }

  private exactSumOf(id: number): ExactSum {
    return new ExactSum().merge(sumStateOf(this, id));
  }

  private save(id: number, { state }: ExactSum): void {
    const { figures, overflows } = this;
    const at = id * FIGURES;
    figures[at + COUNT] = state[0];
    figures[at + MILLIONTHS] = state[1];
    figures[at + HIGH] = state[2];
    figures[at + LOW] = state[3];
    if (state[4] !== 0n) overflows.set(id, state[4]);
    else if (overflows.size > 0) overflows.delete(id);
  }
}
