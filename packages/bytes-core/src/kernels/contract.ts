import type { ByteTable } from './byte-table.js';
import type { Probe } from './probe.js';
import { Size } from './simd/memory-map.js';

export const BLOCK: number = Size.BLOCK;

/** What a scan looks for. */
export type Target = Probe | ByteTable;

/**
 * Scans of `data[start..end)`, at most one block long. `locate` writes each position,
 * less `start`, into `out`, and returns how many it wrote.
 */
export interface Kernels {
  count(data: Uint8Array, start: number, end: number, byte: number): number;
  /** It reads a probe's gap past `end`. */
  locate(data: Uint8Array, start: number, end: number, target: Target, out: Int32Array): number;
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
  /** A bit for each place in the shared chunk where `target` fits, until the next call. Loops lack it. */
  markChunk?(target: Target): Int32Array;
}
