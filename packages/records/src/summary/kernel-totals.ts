import type { Block } from '../blocks/block.js';
import { MAX_UNITS, NO_CODE, SOME_FULL, SOME_LEFT } from '../kernel/memory-map.js';
import { FIGURES } from './figures.js';
import { clearFigures, type Totals } from './totals.js';

/** The figures that the kernel keeps for the codes of one key column, until they are drained. */
export class KernelTotals {
  /** The group of each code that the kernel may add to. The figures of any other are NaN. */
  private readonly groups = new Map<number, number>();
  private prepared = 0;

  constructor(
    private readonly figures: Float64Array,
    private readonly totals: Totals,
  ) {}

  admit(code: number, id: number): void {
    this.groups.set(code, id);
    clearFigures(this.figures, code);
  }

  /**
   * Adds the values of a block that has just been encoded, and puts NaN in their place. `codes` is
   * what encoding gave. It tells whether any value is left.
   */
  add(block: Block, codes: number): boolean {
    const size = codes === NO_CODE ? MAX_UNITS : codes;
    if (size > this.prepared) this.figures.fill(NaN, this.prepared * FIGURES, size * FIGURES);
    this.prepared = Math.max(this.prepared, size);
    const outcome = block.kernel!.addUp(block.rows);
    if (outcome & SOME_FULL) this.drain();
    return (outcome & SOME_LEFT) !== 0;
  }

  drain(): void {
    const state = { figures: this.figures, overflows: new Map<number, bigint>() };
    for (const [code, id] of this.groups) {
      this.totals.merge(id, state, code);
      clearFigures(this.figures, code);
    }
  }
}
