import type { Block } from '../../scan/block.js';
import type { Format, KernelSplitter } from '../../scan/format.js';
import { MAX_FIELDS } from '../../scan/kernel/memory-map.js';
import type { Workspace } from '../../scan/kernel/workspace.js';
import { findRowLikeEnd, startDelimitedKernel } from './kernel.js';
import { PlainDelimitedSplitter, UNKNOWN_WIDTH } from './plain-splitter.js';

/** Leaves the ordinary records to the kernel. */
export class DelimitedSplitter extends PlainDelimitedSplitter {
  startKernel(workspace: Workspace): KernelSplitter | undefined {
    const layout = this.layout!;
    if (layout.width === UNKNOWN_WIDTH || this.keepsEmptyLines) return undefined;
    const { ragged } = this.syntax;
    const width = layout.width + this.spareFields;
    const widths = [ragged ? 1 : width, ragged === true ? MAX_FIELDS : width] as const;
    return startDelimitedKernel(workspace, this.syntax, layout, widths);
  }

  protected override nextSuspect(block: Block, row: number): number {
    return findRowLikeEnd(block, row, this.syntax, block.layout.width + this.spareFields);
  }
}

/** CSV, TSV and whitespace-separated columns. This is the format of a dialect that has no `format`. */
export const delimited: Format = {
  name: 'delimited',
  open: (input) => new DelimitedSplitter(input),
};
