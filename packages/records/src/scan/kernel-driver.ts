import { NUL } from './ascii.js';
import type { Block } from './block.js';
import type { KernelSplitter, Splitter } from './format.js';
import * as map from './kernel/memory-map.js';
import type { Workspace } from './kernel/workspace.js';
import type { Layout } from './layout.js';
import type { Options } from './options.js';
import type { Scanner } from './scanner.js';
import type { Window } from './window.js';

/** Runs a format's kernel for a parser. It passes the parser's position to the kernel, and back. */
export class KernelDriver {
  private kernel: KernelSplitter | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly window: Window,
    private readonly scanner: Scanner,
    private readonly splitter: Splitter,
    { maxLength, comment }: Options,
  ) {
    workspace.cursor[map.CURSOR_MAX_LENGTH] = maxLength;
    workspace.fallbackStarts.fill(0);
    if (comment) workspace.fallbackStarts[comment[0]!] = 1;
    if (splitter.framing.dropsNuls) workspace.fallbackStarts[NUL] = 1;
  }

  /** Prepares the kernel for the splitter's new layout. */
  start({ positions, width, firstField = 0 }: Layout): void {
    this.workspace.cursor[map.CURSOR_STRIDE] = positions?.length ?? firstField + width;
    this.kernel = this.splitter.startKernel?.(this.workspace);
  }

  /** Called when the input has moved in memory. */
  forgetInput(): void {
    this.kernel?.forgetInput?.();
  }

  /** Adds rows to the block, until it is full or a record needs the plain splitter. */
  fill(block: Block): void {
    const { kernel, window, scanner } = this;
    if (!kernel || !window.isInWorkspace) return;
    const end = scanner.kernelEnd();
    if (window.start >= Math.min(end, window.end)) return;
    const { cursor } = this.workspace;
    cursor[map.CURSOR_POSITION] = window.start;
    cursor[map.CURSOR_LINE] = scanner.line - block.firstLine;
    cursor[map.CURSOR_ROWS] = block.rows;
    cursor[map.CURSOR_CELLS] = block.cells;
    kernel.split(end);
    window.start = Math.min(cursor[map.CURSOR_POSITION], window.end);
    block.rows = cursor[map.CURSOR_ROWS];
    block.cells = cursor[map.CURSOR_CELLS];
    scanner.line = block.firstLine + cursor[map.CURSOR_LINE];
  }
}
