import type { Block } from '../../core/block.js';
import { MAX_UNITS, NO_CODE, SOME_FULL, SOME_LEFT } from '../../core/kernel/memory-map.js';
import { KernelModule } from '../../core/kernel/module.js';
import type { Workspace } from '../../core/kernel/workspace.js';
import { BINARY } from './binary.generated.js';
import { FIGURES } from './figures.js';
import { clearFigures, type Totals } from './totals.js';

/** The exports of `assembly/`. */
interface TotalsKernel {
  /** Adds each short decimal of `NUMBERS` to the `CODE_FIGURES` of its row's code, and makes it NaN. */
  addUp(count: number): number;
}

const module = /* @__PURE__ */ new KernelModule<TotalsKernel>(BINARY);

/** The figures that the kernel keeps for the codes of one key column, until they are drained. */
export class KernelTotals {
  /** The group of each code that the kernel may add to. The figures of any other are NaN. */
  private readonly groups = new Map<number, number>();
  private readonly figures: Float64Array;
  private readonly kernel: TotalsKernel;
  private prepared = 0;

  constructor(
    workspace: Workspace,
    private readonly totals: Totals,
  ) {
    this.figures = workspace.codeFigures;
    this.kernel = workspace.load(module)!;
    workspace.finalizers.push(() => this.drain());
  }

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
    const outcome = this.kernel.addUp(block.rows);
    if (outcome & SOME_FULL) this.drain();
    return (outcome & SOME_LEFT) !== 0;
  }

  private drain(): void {
    const state = { figures: this.figures, overflows: new Map<number, bigint>() };
    for (const [code, id] of this.groups) {
      this.totals.merge(id, state, code);
      clearFigures(this.figures, code);
    }
  }
}
