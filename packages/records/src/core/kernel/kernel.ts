import { BINARY } from './binary.generated.js';
import { DICTIONARIES, PAGE_SIZE } from './memory-map.js';
import { KernelModule } from './module.js';

/** The exports of `assembly/`, which convert columns. A column is `count` cells, from `cell` on and `stride` apart. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  /** Puts a column's ordinary decimals in `NUMBERS`, with NaN for any other cell. It gives 1 if there is none. */
  readNumbers(cell: number, stride: number, count: number, mark: number): number;
  /**
   * Lays a column's text out in `RUNS`, with each cell's run in `CODES` and its place in `BOUNDS`. It
   * gives the number of runs, negated if some cell is not UTF-8 and so has `NO_CODE`.
   */
  gatherText(cell: number, stride: number, count: number): number;
  /** Joins the cells of `JOIN_PARTS` in each row. It gives the length of `JOINED`, or `NONE` if that is too small. */
  joinCells(parts: number, count: number, separator: number): number;
  /** Sets `ROW_FLAGS` to whether each cell of a column equals the first `length` bytes of `NEEDLE`. */
  flagEqual(cell: number, stride: number, count: number, length: number): void;
  /** Removes the rows that `ROW_FLAGS` marks, from a block whose rows all have `stride` cells. It gives how many are left. */
  dropFlagged(stride: number, count: number): number;
  clearDictionary(dictionary: number): void;
  /**
   * Puts a column's codes in `CODES`. New ones count up from 0, in the order of the cells. It gives
   * how many the dictionary has, or `NO_CODE` if some cell got none.
   */
  encode(dictionary: number, cell: number, stride: number, count: number): number;
}

const converters = /* @__PURE__ */ new KernelModule<Kernel>(BINARY);

/** A kernel with a memory of its own, or `undefined` where there can be none. */
export function createKernel(): Kernel | undefined {
  return converters.onNewMemory(Math.ceil(DICTIONARIES / PAGE_SIZE));
}
