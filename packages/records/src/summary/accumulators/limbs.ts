// The sums of very large and very small decimals, as integers in base 10^15. Each group has a linked list of
// the limbs that it has used. The lists are stored in typed arrays, so they put nothing on the JavaScript heap.
import { withCapacity } from '../key-table.js';

export const LIMB_DIGITS = 15;
export const LIMB_BASE = 1e15;

/** The integer `digits` times ten to the power of `exponent`, which is a multiple of `LIMB_DIGITS`. */
export interface Limb {
  readonly digits: number;
  readonly exponent: number;
}

export interface LimbsState {
  /** The first node of each group's list. Node 0 ends a list. */
  readonly heads: Uint32Array;
  readonly next: Uint32Array;
  readonly digits: Float64Array;
  readonly exponents: Int32Array;
}

export function limbsOf(state: LimbsState | undefined, id: number): Limb[] {
  const limbs = [];
  for (let node = state?.heads[id]; node; node = state!.next[node])
    limbs.push({ digits: state!.digits[node]!, exponent: state!.exponents[node]! });
  return limbs;
}

export class Limbs implements LimbsState {
  heads = new Uint32Array(0);
  next = new Uint32Array(1);
  digits = new Float64Array(1);
  exponents = new Int32Array(1);
  private nodes = 1;

  get state(): LimbsState {
    const { heads, next, digits, exponents, nodes } = this;
    return {
      heads: heads.slice(),
      next: next.slice(0, nodes),
      digits: digits.slice(0, nodes),
      exponents: exponents.slice(0, nodes),
    };
  }

  /** `digits` must be below `LIMB_BASE` in magnitude. */
  add(id: number, { digits, exponent }: Limb): void {
    if (digits === 0) return;
    const node = this.nodeOf(id, exponent);
    const sum = this.digits[node]! + digits;
    const carry = Math.trunc(sum / LIMB_BASE);
    this.digits[node] = sum - carry * LIMB_BASE;
    this.add(id, { digits: carry, exponent: exponent + LIMB_DIGITS });
  }

  private nodeOf(id: number, exponent: number): number {
    const heads = (this.heads = withCapacity(this.heads, id + 1));
    for (let node = heads[id]!; node !== 0; node = this.next[node]!)
      if (this.exponents[node] === exponent) return node;
    const node = this.nodes++;
    this.digits = withCapacity(this.digits, this.nodes);
    this.exponents = withCapacity(this.exponents, this.nodes);
    this.next = withCapacity(this.next, this.nodes);
    this.exponents[node] = exponent;
    this.next[node] = heads[id]!;
    return (heads[id] = node);
  }
}
