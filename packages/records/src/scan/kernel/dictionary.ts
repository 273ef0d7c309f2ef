import { decodeCell } from '../strings.js';
import type { Kernel } from './kernel.js';
import { NO_CODE } from './memory-map.js';
import type { Cells, Dictionary } from './workspace.js';

/** Once a dictionary has this many strings, it is abandoned if nearly every row has added a new string. */
const TRIAL_SIZE = 8192;
const MAX_DISTINCT_RATIO = 0.9;

/** A dictionary whose hash table is at `address` in the kernel's memory. */
export class KernelDictionary implements Dictionary {
  readonly strings: string[] = [];
  readonly invalid = new Set<number>();
  private rowsSeen = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly address: number,
    private readonly codes: Int32Array,
  ) {
    kernel.clearDictionary(address);
  }

  encode(cells: Cells, first: number): boolean {
    const { rows, stride } = cells;
    const { strings, codes } = this;
    const size = this.kernel.encode(this.address, first, stride, rows);
    this.rowsSeen += rows;
    if (size === NO_CODE || (size >= TRIAL_SIZE && size >= MAX_DISTINCT_RATIO * this.rowsSeen))
      return false;
    for (let row = 0; strings.length < size; row++) {
      if (codes[row] !== strings.length) continue;
      const text = decodeCell(cells.bytesOf(first + row * stride));
      if (text === undefined) this.invalid.add(strings.length);
      strings.push(text ?? '');
    }
    return true;
  }
}
