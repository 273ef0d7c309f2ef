import type { ByteTable } from './byte-table.js';
import type { Probe } from './probe.js';
import { Size } from './simd/memory-map.js';

export const BLOCK: number = Size.BLOCK;

/**
 * Scans of `data[start..end)`, at most one block long. A `locate…` kernel writes each position,
 * less `start`, into `out`, and returns how many it wrote.
 */
export interface Kernels {
  count(data: Uint8Array, start: number, end: number, byte: number): number;
  locateByte(data: Uint8Array, start: number, end: number, byte: number, out: Int32Array): number;
  /** Reads the probe's gap past `end`. */
  locateProbe(data: Uint8Array, start: number, end: number, probe: Probe, out: Int32Array): number;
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
  /** A bit for each place in the shared chunk where `probe` fits, until the next call. Loops lack it. */
  markChunk?(probe: Probe): Int32Array;
}
