import { BINARY } from './binary.generated.js';

/** For a byte or a count that the kernel is not to use. */
export const NONE = -1;

/** The exports of `assembly/`. A column is `count` cells, from `cell` on and `stride` apart. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  setSyntax(
    delimiter: number,
    quote: number,
    escape: number,
    comment: number,
    trim: boolean,
    maxLength: number,
  ): void;
  /** Wants the `count` fields in `WANTED`, or all, of rows with `least` to `most` fields. */
  select(count: number, least: number, most: number): void;
  /** Must be called when the input moves. */
  forgetIndex(): void;
  /**
   * Adds rows to the block, from `CURSOR` on, until it is full or one needs the state machine. The
   * input up to `end` must stop at a line end.
   */
  splitRows(end: number): void;
  splitLogLines(end: number): void;
  /** Puts a column's short decimals in `NUMBERS`, with NaN for any other cell. It gives 1 if there is none. */
  readNumbers(cell: number, stride: number, count: number, mark: number): number;
  /**
   * Lays a column's text out in `RUNS`, with each cell's run in `CODES` and its place in `BOUNDS`. It
   * gives the number of runs, negated if some cell is not UTF-8 and so has `NO_CODE`.
   */
  gatherText(cell: number, stride: number, count: number): number;
  clearDictionary(dictionary: number): void;
  /**
   * Puts a column's codes in `CODES`. New ones count up from 0, in the order of the cells. It gives
   * how many the dictionary has, or `NO_CODE` if some cell got none.
   */
  encode(dictionary: number, cell: number, stride: number, count: number): number;
  /** Adds each short decimal of `NUMBERS` to the `CODE_FIGURES` of its row's code, and makes it NaN. */
  addUp(count: number): number;
}

let compiled: WebAssembly.Module | false | undefined;

function compile(): WebAssembly.Module | false {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(BINARY), (char) => char.charCodeAt(0)));
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling it.
    return false;
  }
}

/** A kernel with a memory of its own, or `undefined` where there can be none. */
export function createKernel(): Kernel | undefined {
  compiled ??= compile();
  if (compiled === false) return undefined;
  try {
    return new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  } catch {
    // The address space holds only so many memories.
    return undefined;
  }
}
