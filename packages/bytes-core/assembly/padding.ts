import { At } from '../src/kernels/simd/memory-map';

/** Fills the 64 bytes after the block with `byte`, so that a kernel can read whole vectors up to its end. */
export function pad(length: i32, byte: i32): void {
  const bytes = i8x16.splat(i8(byte));
  v128.store(length, bytes, At.INPUT);
  v128.store(length, bytes, At.INPUT + 16);
  v128.store(length, bytes, At.INPUT + 32);
  v128.store(length, bytes, At.INPUT + 48);
}
