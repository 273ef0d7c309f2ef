import { BLOCK, type Kernels } from './contract.js';
import { portable } from './portable/kernels.js';
import { loadSimd } from './simd/kernels.js';

/** Below this, a loop finishes before a block is copied in. See the `thresholds` benchmark. */
const SIMD_THRESHOLD = 64;

let bulk: Kernels | undefined;
let scratch: Int32Array | undefined;

/** The fastest kernels for `length` bytes. WebAssembly is compiled on first need. */
export function kernelsFor(length: number): Kernels {
  return length < SIMD_THRESHOLD ? portable : (bulk ??= loadSimd() ?? portable);
}

/** Room for one block's positions. It is shared, so it must not be held across a user's callback. */
export function sharedPositions(): Int32Array {
  return (scratch ??= new Int32Array(BLOCK));
}
