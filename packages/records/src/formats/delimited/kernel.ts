import type { Block } from '../../core/block.js';
import type { KernelSplitter } from '../../core/format.js';
import { NONE } from '../../core/kernel/memory-map.js';
import { KernelModule } from '../../core/kernel/module.js';
import type { Workspace } from '../../core/kernel/workspace.js';
import type { Layout } from '../../core/layout.js';
import { BINARY } from './binary.generated.js';
import { WANTED } from './memory-map.js';
import type { Syntax } from './syntax.js';

/** The exports of `assembly/`. */
interface DelimitedKernel extends Required<KernelSplitter> {
  setSyntax(delimiter: number, quote: number, escape: number, trim: boolean): void;
  /** Wants the `count` fields in `WANTED`, or all, of rows with `least` to `most` fields. */
  select(count: number, least: number, most: number): void;
  findRowLikeEnd(
    row: number,
    last: number,
    delimiter: number,
    quote: number,
    width: number,
  ): number;
}

/** The numbers of fields of the rows that the kernel may take. */
export type WidthRange = readonly [least: number, most: number];

const module = /* @__PURE__ */ new KernelModule<DelimitedKernel>(BINARY);

/** `undefined` if the kernel can split no row of this file. */
export function startDelimitedKernel(
  workspace: Workspace,
  { delimiter, quote, escape, trim }: Pick<Syntax, 'delimiter' | 'quote' | 'escape' | 'trim'>,
  { positions }: Layout,
  [fewest, most]: WidthRange,
): KernelSplitter | undefined {
  const least = (positions ?? []).reduce((max, at) => Math.max(max, at + 1), Math.max(fewest, 1));
  if (least > most || [delimiter, quote].some((each) => each && each.length > 1)) return undefined;
  const kernel = workspace.load(module);
  if (!kernel) return undefined;
  // The first byte of an escape is enough to leave a row to the state machine.
  kernel.setSyntax(delimiter?.[0] ?? NONE, quote?.[0] ?? NONE, escape?.[0] ?? NONE, trim);
  positions?.forEach((position, i) => (workspace.words[WANTED / 4 + i] = position));
  kernel.select(positions?.length ?? NONE, least, most);
  kernel.forgetInput();
  return kernel;
}

/**
 * The first row from `row` on that has several lines, of which the last may be a row of its own if quotes
 * are text. It never passes the block's last row, and without the kernel it is `row` itself.
 */
export function findRowLikeEnd(block: Block, row: number, { delimiter, quote }: Syntax): number {
  const kernel = block.kernel && delimiter?.length === 1 && block.workspace.load(module);
  return kernel
    ? kernel.findRowLikeEnd(
        row,
        block.rows - 1,
        delimiter[0]!,
        quote?.[0] ?? NONE,
        block.layout.width,
      )
    : row;
}
