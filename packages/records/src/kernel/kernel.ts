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
  /** Puts a column's short decimals in `RESULTS`, with NaN for any other cell, and counts those. */
  readNumbers(cell: number, stride: number, count: number, mark: number): number;
  /**
   * Puts a column's text in `NARROW_TEXT` and `WIDE_TEXT`. For each cell, `RESULTS` has its end in
   * the first, or minus its end in the second, or `INVALID_TEXT`.
   */
  gatherText(cell: number, stride: number, count: number): void;
  clearDictionary(dictionary: number): void;
  /** Puts a column's codes in `RESULTS`, and gives 1 if each cell has one. New codes count up from 0. */
  encode(dictionary: number, cell: number, stride: number, count: number): number;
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
  if (!(compiled ??= compile())) return undefined;
  try {
    return new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  } catch {
    // The address space holds only so many memories.
    return undefined;
  }
}
