import type { Block } from '../../scan/block.js';
import type { KernelSplitter } from '../../scan/format.js';
import { NONE } from '../../scan/kernel/memory-map.js';
import { KernelModule } from '../../scan/kernel/module.js';
import type { Workspace } from '../../scan/kernel/workspace.js';
import type { Layout } from '../../scan/layout.js';
import { BINARY } from './binary.generated.js';
import { WANTED } from './memory-map.js';
import type { Syntax } from './syntax.js';

/** The exports of `assembly/`. */
interface DelimitedKernel extends Required<KernelSplitter> {
  setSyntax(delimiter: number, quote: number, escape: number, trim: boolean): void;
  /**
   * Selects the `count` fields listed in `WANTED`, or all fields for `NONE`, from rows with `min` to `max`
   * fields.
   */
  select(count: number, min: number, max: number): void;
  findRowLikeEnd(
    row: number,
    last: number,
    delimiter: number,
    quote: number,
    width: number,
  ): number;
}

/** The minimum and maximum number of fields in a row that the kernel may split. */
type WidthRange = readonly [min: number, max: number];

const module = /* @__PURE__ */ new KernelModule<DelimitedKernel>(BINARY);

/** Returns `undefined` if the kernel cannot split any row of this file. */
export function startDelimitedKernel(
  workspace: Workspace,
  { delimiter, quote, escape, trim }: Pick<Syntax, 'delimiter' | 'quote' | 'escape' | 'trim'>,
  { positions }: Layout,
  [minWidth, max]: WidthRange,
): KernelSplitter | undefined {
  const min = (positions ?? []).reduce(
    (needed, at) => Math.max(needed, at + 1),
    Math.max(minWidth, 1),
  );
  if (min > max || [delimiter, quote].some((each) => each && each.length > 1)) return undefined;
  const kernel = workspace.load(module);
  if (!kernel) return undefined;
  // The first byte of an escape is enough to leave a row to the state machine.
  kernel.setSyntax(delimiter?.[0] ?? NONE, quote?.[0] ?? NONE, escape?.[0] ?? NONE, trim);
  positions?.forEach((position, i) => (workspace.words[WANTED / 4 + i] = position));
  kernel.select(positions?.length ?? NONE, min, max);
  kernel.forgetInput();
  return kernel;
}

/**
 * Returns the first multi-line row from `row` on whose last line might be a row of its own if quotes were
 * plain text. The result is at most the block's last row. Without the kernel, it is `row` itself.
 */
export function findRowLikeEnd(
  block: Block,
  row: number,
  { delimiter, quote }: Syntax,
  width: number,
): number {
  const kernel = block.kernel && delimiter?.length === 1 && block.workspace.load(module);
  return kernel
    ? kernel.findRowLikeEnd(row, block.rows - 1, delimiter[0]!, quote?.[0] ?? NONE, width)
    : row;
}
