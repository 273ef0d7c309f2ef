// The figures of every group, in one typed array. None depends on the order of the values.
import { ExactSum, type ExactSumState } from '@bytestring/numeric-read/sum';
import { withRoom } from './key-table.js';

// A group's figures. The last three, with the count and an overflow, are the state of an `ExactSum`.
const COUNT = 0;
const MIN = 1;
const MAX = 2;
const MILLIONTHS = 3;
const HIGH = 4;
const LOW = 5;
const FIGURES = 6;

const MILLION = 1e6;
/** `ExactSum` takes a term below this, with up to six decimals, as that decimal. */
const DECIMAL_LIMIT = 1e9;
/** Below this, a count of millionths is exact. */
const MILLIONTHS_LIMIT = 8e15;

export interface TotalsState {
  readonly figures: Float64Array;
  /** By group. Few have one. */
  readonly overflows: Map<number, bigint>;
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

export function figuresOf(
  totals: TotalsState,
  id: number,
): Record<'count' | 'min' | 'mean' | 'max' | 'sum', number> {
  const { count, mean, sum } = new ExactSum().merge(sumStateOf(totals, id));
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
    for (; this.groups < groups; this.groups++) {
      figures[this.groups * FIGURES + MIN] = Infinity;
      figures[this.groups * FIGURES + MAX] = -Infinity;
    }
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
        this.save(id, this.sumOf(id).add(value));
      }
    }
  }

  /** Adds all the values of another's group `from`. */
  merge(id: number, other: TotalsState, from: number): void {
    if (countOf(other, from) === 0) return;
    const { figures } = this;
    const [at, otherAt] = [id * FIGURES, from * FIGURES];
    figures[at + MIN] = Math.min(figures[at + MIN]!, other.figures[otherAt + MIN]!);
    figures[at + MAX] = Math.max(figures[at + MAX]!, other.figures[otherAt + MAX]!);
    this.save(id, this.sumOf(id).merge(sumStateOf(other, from)));
  }

  private sumOf(id: number): ExactSum {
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
