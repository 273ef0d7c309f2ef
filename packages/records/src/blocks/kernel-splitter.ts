import { type Kernel, NONE } from '../kernel/kernel.js';
import * as map from '../kernel/memory-map.js';
import type { Workspace } from '../kernel/workspace.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Block } from './block.js';
import type { Layout } from './layout.js';
import type { Window } from './window.js';

/** Has the kernel add rows to a block. */
export class KernelSplitter {
  private constructor(
    private readonly kernel: Kernel,
    private readonly cursor: Int32Array,
    private readonly isLog: boolean,
  ) {}

  /** `undefined` if the kernel can split no row of this file. */
  static create(
    { kernel, wanted, cursor }: Workspace,
    { delimiter, quote, escape, comment, trim, maxLength, ragged, isLog }: Syntax,
    { positions, width }: Layout,
    takesLongRows: boolean,
  ): KernelSplitter | undefined {
    const reach = (positions ?? []).reduce((most, position) => Math.max(most, position + 1), 1);
    const least = Math.max(reach, ragged ? 1 : width);
    const most = ragged === true && takesLongRows && !isLog ? map.MAX_FIELDS : width;
    if (!kernel || least > most || [delimiter, quote].some((each) => each && each.length > 1))
      return undefined;
    // The first byte of an escape or a comment is enough to leave a row to the state machine.
    const byteOf = (token: Uint8Array | undefined): number => token?.[0] ?? NONE;
    kernel.setSyntax(
      byteOf(delimiter),
      byteOf(quote),
      byteOf(escape),
      byteOf(comment),
      trim,
      maxLength,
    );
    wanted.set(positions ?? []);
    kernel.select(positions?.length ?? NONE, least, most);
    kernel.forgetIndex();
    return new KernelSplitter(kernel, cursor, isLog);
  }

  windowMoved(): void {
    this.kernel.forgetIndex();
  }

  /** Takes the plain rows at the start of `window`, which is on `line`. It gives the line after them. */
  split(window: Window, block: Block, line: number): number {
    if (!window.isHome || window.start >= window.linesEnd) return line;
    const { kernel, cursor } = this;
    cursor[map.CURSOR_POSITION] = window.start;
    cursor[map.CURSOR_LINE] = line - block.firstLine;
    cursor[map.CURSOR_ROWS] = block.rows;
    cursor[map.CURSOR_CELLS] = block.cells;
    if (this.isLog) kernel.splitLogLines(window.linesEnd);
    else kernel.splitRows(window.linesEnd);
    window.start = cursor[map.CURSOR_POSITION];
    block.rows = cursor[map.CURSOR_ROWS];
    block.cells = cursor[map.CURSOR_CELLS];
    return block.firstLine + cursor[map.CURSOR_LINE];
  }
}
