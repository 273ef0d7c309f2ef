import type { ByteTable } from './byte-table.js';

/** The most bytes that one kernel call takes. A block stays in the first-level cache. */
export const BLOCK = 32_768;

/** The widest `gap` that `locatePair` takes. */
export const MAX_GAP = 255;

/** Two bytes of a needle and the distance between them. */
export interface BytePair {
  readonly first: number;
  readonly second: number;
  readonly gap: number;
}

/**
 * Scans of `data[start..end)`, at most one block long. A `locate…` kernel writes each position,
 * less `start`, into `out`, and returns how many it wrote.
 */
export interface Kernels {
  count(data: Uint8Array, start: number, end: number, byte: number): number;
  locateByte(data: Uint8Array, start: number, end: number, byte: number, out: Int32Array): number;
  /** Reads `pair.gap` bytes past `end`. */
  locatePair(data: Uint8Array, start: number, end: number, pair: BytePair, out: Int32Array): number;
  locateSet(data: Uint8Array, start: number, end: number, set: ByteTable, out: Int32Array): number;
  isAscii(data: Uint8Array, start: number, end: number): boolean;
  isValidUtf8(data: Uint8Array, start: number, end: number): boolean;
  /** For whole little-endian units. */
  isValidUtf16(data: Uint8Array, start: number, end: number): boolean;
  /** Writes whole UTF-16 units into `out` as UTF-8, and returns the size; or -1 at a lone surrogate. */
  utf16ToUtf8(
    data: Uint8Array,
    start: number,
    end: number,
    bigEndian: boolean,
    out: Uint8Array,
  ): number;
}
