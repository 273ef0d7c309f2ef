import type { ByteTable } from './byte-table.js';
import type { Probe } from './probe.js';
import { Size } from './simd/memory-map.js';

export const BLOCK_SIZE: number = Size.BLOCK;

/** What a scan looks for. */
export type Target = Probe | ByteTable;

/**
 * Routines that scan `data[start..end)`, which must be at most one block long. `locate` writes the
 * position of each match, relative to `start`, into `out`, and returns how many it wrote.
 */
export interface Kernels {
  count(data: Uint8Array, start: number, end: number, byte: number): number;
  /** For a probe, this reads past `end` by the probe's gap. */
  locate(data: Uint8Array, start: number, end: number, target: Target, out: Int32Array): number;
  /** Maps the range through the 256 bytes of `table`, into `out`. The portable kernels do not have this method. */
  translate?(
    data: Uint8Array,
    start: number,
    end: number,
    table: Uint8Array,
    out: Uint8Array,
  ): void;
  isAscii(data: Uint8Array, start: number, end: number): boolean;
  isValidUtf8(data: Uint8Array, start: number, end: number): boolean;
  /** The range must hold a whole number of little-endian code units. */
  isValidUtf16(data: Uint8Array, start: number, end: number): boolean;
  /**
   * Converts a whole number of UTF-16 code units to UTF-8 in `out`. Returns the number of bytes
   * written, or -1 if there is a lone surrogate.
   */
  utf16ToUtf8(
    data: Uint8Array,
    start: number,
    end: number,
    bigEndian: boolean,
    out: Uint8Array,
  ): number;
  /**
   * Returns one bit for each byte of the shared chunk, which is set where `target` matches. The result
   * is valid until the next kernel call. The portable kernels do not have this method.
   */
  markChunk?(target: Target): Int32Array;
}
