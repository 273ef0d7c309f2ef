// The hash of a key. It is NH, the universal hash of UMAC, with random seeds, so a file's author cannot
// prepare keys that collide.
import { HEAD_SIZE, PREFIX_MASKS, SEEDS } from '../memory-map';

/** How many bytes of a key its head holds. */
export const HEAD_BYTES: u32 = HEAD_SIZE - 1;

/** Loads 16 bytes at `offset` of the key at `start`, with zeros for those past the key's `length`. */
export function paddedAt(start: usize, length: u32, offset: u32): v128 {
  return v128.and(v128.load(start + offset), v128.load(32 - length + offset, PREFIX_MASKS));
}

export function hashPair(first: v128, second: v128): u64 {
  const a = i32x4.add(first, v128.load(0, SEEDS));
  const b = i32x4.add(second, v128.load(16, SEEDS));
  const sums = i64x2.add(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b));
  return u64(i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1));
}

/** Makes the upper bits depend on all the others. */
export function mix(hash: u64): u64 {
  return (hash ^ (hash >> 32)) * (load<u64>(28, SEEDS) | 1);
}

/** Continues a hash over the bytes after the head. The last 32-byte step overlaps the previous step. */
export function hashTail(hash: u64, start: usize, length: u32): u64 {
  hash += length;
  for (let at = HEAD_BYTES; at < length; at += 32) {
    const from = start + min(at, length - 32);
    hash = mix(hash) + inline.always(hashPair(v128.load(from), v128.load(from, 16)));
  }
  return hash;
}
