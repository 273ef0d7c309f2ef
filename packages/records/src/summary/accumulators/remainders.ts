// The parts of the groups' exact sums that do not fit in their fixed-size statistics. Each group has a
// linked list of doubles for each unit. The lists are stored in typed arrays, so they put nothing on the
// JavaScript heap.
import { withCapacity } from '../key-table.js';

/** The unit of the terms in a list: ones, multiples of `HUGE_UNIT`, or millionths. */
export type Unit = 0 | 1 | 2;
export const ONES = 0;
export const HUGE = 1;
export const MILLIONTHS_UNIT = 2;
export const UNITS: readonly Unit[] = [ONES, HUGE, MILLIONTHS_UNIT];

/** A value near the largest double is divided by this, so that no sum of such values overflows. */
export const HUGE_UNIT = 2 ** 256;

export interface RemaindersState {
  /** The first node of each list, by group and then by unit. Node 0 ends a list. */
  readonly heads: Uint32Array;
  readonly next: Uint32Array;
  readonly terms: Float64Array;
}

/** Returns the exact rounding error of `sum`, which is `a + b` in floating point. */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

export function hasRemainders(state: RemaindersState | undefined, id: number): boolean {
  const at = UNITS.length * id;
  return (
    state !== undefined && (state.heads[at]! | state.heads[at + 1]! | state.heads[at + 2]!) !== 0
  );
}

export function termsOf(state: RemaindersState | undefined, id: number, unit: Unit): number[] {
  const terms = [];
  for (let node = state?.heads[UNITS.length * id + unit]; node; node = state!.next[node])
    if (state!.terms[node] !== 0) terms.push(state!.terms[node]!);
  return terms;
}

export class Remainders implements RemaindersState {
  heads = new Uint32Array(0);
  next = new Uint32Array(1);
  terms = new Float64Array(1);
  private nodes = 1;

  get state(): RemaindersState {
    const { heads, next, terms, nodes } = this;
    return { heads: heads.slice(), next: next.slice(0, nodes), terms: terms.slice(0, nodes) };
  }

  /**
   * Adds a term exactly. A list stays in ascending order of size with no two terms overlapping, as in
   * Shewchuk's expansions, which bounds its length. Zeros at its end are free nodes.
   */
  add(id: number, unit: Unit, value: number): void {
    const list = UNITS.length * id + unit;
    this.heads = withCapacity(this.heads, list + 1);
    const { next, terms } = this;
    let free = this.heads[list]!;
    let last = 0;
    for (let node = free; node !== 0; last = node, node = next[node]!) {
      const term = terms[node]!;
      const sum = value + term;
      const error = sumError(value, term, sum);
      value = sum;
      terms[node] = 0;
      if (error === 0) continue;
      terms[free] = error;
      free = next[free]!;
    }
    if (free === 0) {
      free = this.nodes++;
      this.next = withCapacity(next, this.nodes);
      this.terms = withCapacity(terms, this.nodes);
      if (last === 0) this.heads[list] = free;
      else this.next[last] = free;
    }
    this.terms[free] = value;
  }
}
