import { BINARY } from './binary.generated.js';
import { DICTIONARIES, PAGE_SIZE } from './memory-map.js';
import { KernelModule } from './module.js';

/**
 * The exports of `assembly/`, which convert columns. A column is `count` cells, starting at `cell` and
 * `stride` apart.
 */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  /**
   * Puts a column's ordinary decimals in `NUMBERS`, with NaN for any other cell. Returns 1 if it read every
   * cell.
   */
  readNumbers(cell: number, stride: number, count: number, mark: number): number;
  /**
   * Copies a column's text into the runs listed in `RUNS`, with each cell's run in `CODES` and its bounds
   * in `BOUNDS`. Returns the number of runs, negated if any cell is not valid UTF-8. Such a cell gets
   * `NO_CODE`.
   */
  gatherText(cell: number, stride: number, count: number): number;
  /**
   * Joins the `JOIN_PARTS` cells of each row into `JOINED`. Returns the total length, or `NONE` if they do
   * not fit.
   */
  joinCells(parts: number, count: number, separator: number): number;
  /** Sets `ROW_FLAGS` to whether each cell of a column equals the first `length` bytes of `NEEDLE`. */
  flagEqual(cell: number, stride: number, count: number, length: number): void;
  /** Returns 1 if any of the first `count` cells has the kind `minKind` or a higher one. */
  hasKindFrom(minKind: number, count: number): number;
  /**
   * Removes the rows that `ROW_FLAGS` marks, and returns how many are left. Every row must have `stride`
   * cells.
   */
  dropFlagged(stride: number, count: number): number;
  /** Lists in `CODES` the rows that fit `START_FILTER`, and returns their number. */
  findStarts(count: number, short: number, whole: number, length: number, end: number): number;
  /** Returns 0 if no value in `NUMBERS` has a magnitude of `limit` or more. */
  hasNumberFrom(limit: number, count: number): number;
  clearDictionary(dictionary: number): void;
  /**
   * Puts a column's dictionary codes in `CODES`. New codes count up from 0, in the order of the cells.
   * Returns the number of codes in the dictionary, or `NO_CODE` if any cell did not get a code.
   */
  encode(dictionary: number, cell: number, stride: number, count: number): number;
}

const converters = /* @__PURE__ */ new KernelModule<Kernel>(BINARY);

/** Returns a kernel with its own memory, or `undefined` if WebAssembly cannot be used. */
export function createKernel(): Kernel | undefined {
  return converters.onNewMemory(Math.ceil(DICTIONARIES / PAGE_SIZE));
}
