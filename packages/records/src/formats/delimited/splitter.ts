import type { Format, KernelSplitter } from '../../core/format.js';
import { MAX_FIELDS } from '../../core/kernel/memory-map.js';
import type { Workspace } from '../../core/kernel/workspace.js';
import type { Layout } from '../../core/layout.js';
import { startDelimitedKernel, type WidthRange } from './kernel.js';
import { PlainDelimitedSplitter, UNKNOWN_WIDTH } from './plain-splitter.js';

/** Leaves the ordinary records to the kernel. */
export class DelimitedSplitter extends PlainDelimitedSplitter {
  startKernel(workspace: Workspace): KernelSplitter | undefined {
    const layout = this.layout!;
    if (layout.width === UNKNOWN_WIDTH || this.keepsEmptyLines) return undefined;
    return startDelimitedKernel(workspace, this.syntax, layout, this.kernelWidths(layout));
  }

  protected kernelWidths({ width }: Layout): WidthRange {
    const { ragged } = this.syntax;
    return [ragged ? 1 : width, ragged === true ? MAX_FIELDS : width];
  }
}

/** CSV, TSV and whitespace-separated columns. This is the format of a dialect that has no `format`. */
export const delimited: Format = {
  name: 'delimited',
  open: (input) => new DelimitedSplitter(input),
};
