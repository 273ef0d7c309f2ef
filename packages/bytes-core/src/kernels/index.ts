import { BLOCK_SIZE, type Kernels } from './contract.js';
import { portable } from './portable/kernels.js';
import { loadSimd } from './simd/kernels.js';

/**
 * Below this length, a plain loop is faster than copying the bytes into WebAssembly memory. See the
 * `thresholds` benchmark.
 */
const SIMD_THRESHOLD = 64;

let bulkKernels: Kernels | undefined;
let scratch: Int32Array | undefined;

/** Returns the fastest kernels for `length` bytes. The WebAssembly is compiled when it is first needed. */
export function kernelsFor(length: number): Kernels {
  return length < SIMD_THRESHOLD ? portable : (bulkKernels ??= loadSimd() ?? portable);
}

/**
 * Returns a scratch array for the positions in one block. The array is shared, so do not rely on its
 * content across a call to a user's callback.
 */
export function sharedPositions(): Int32Array {
  return (scratch ??= new Int32Array(BLOCK_SIZE));
}
