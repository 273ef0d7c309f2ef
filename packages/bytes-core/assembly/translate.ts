import { At } from '../src/kernels/simd/memory-map';

/**
 * Maps the block through the 256-byte table at `At.SET`, into `At.OUTPUT`. A swizzle looks up 16 entries,
 * so each row of 16 that changes a byte takes one pass, which flips the bits that differ.
 */
export function translate(length: i32): void {
  memory.copy(At.OUTPUT, At.INPUT, length);
  for (let row = 0; row < 256; row += 16) {
    const first = i8x16.splat(i8(row));
    const identity = i8x16.add(first, i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
    const flips = v128.xor(v128.load(row, At.SET), identity);
    if (!v128.any_true(flips)) continue;
    for (let at = 0; at < length; at += 16) {
      // An index above 15 gives 0.
      const flip = i8x16.swizzle(flips, i8x16.sub(v128.load(at, At.INPUT), first));
      v128.store(at, v128.xor(v128.load(at, At.OUTPUT), flip), At.OUTPUT);
    }
  }
}
