// Finding positions takes two passes. A `mark…` kernel writes one bit (a mark) for each of the `length`
// bytes at `from`, and `collect` turns the set bits into positions. Marking continues past the end, over
// stale bytes, so code that reads the marks must ignore those extra bits.
import { At } from '../src/kernels/simd/memory-map';
import { pad } from './padding';

// These constants are kept in memory because V8 rebuilds a literal vector on each iteration of a loop,
// but reuses a vector that is loaded from memory.
const COLUMNS = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
const NIBBLE = memory.data<u8>([0x0f]);
const TOP_BIT = memory.data<u8>([0x80]);

/** A lane's counter grows by at most 4 for each 64 bytes, so this many bytes cannot overflow it. */
const MAX_COUNT_RUN_LENGTH = 63 * 64;

export function count(length: i32, byte: i32): i32 {
  pad(length, ~byte);
  const wanted = i8x16.splat(i8(byte));
  let sums = i32x4.splat(0);
  for (let at = 0; at < length;) {
    let lanes = i8x16.splat(0);
    for (const stop = min(at + MAX_COUNT_RUN_LENGTH, length); at < stop; at += 64) {
      const a = i8x16.eq(v128.load(at, At.INPUT), wanted);
      const b = i8x16.eq(v128.load(at, At.INPUT + 16), wanted);
      const c = i8x16.eq(v128.load(at, At.INPUT + 32), wanted);
      const d = i8x16.eq(v128.load(at, At.INPUT + 48), wanted);
      lanes = i8x16.sub(lanes, i8x16.add(i8x16.add(a, b), i8x16.add(c, d)));
    }
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(lanes)));
  }
  const low = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  return low + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

export function markByte(from: i32, length: i32, byte: i32): void {
  const wanted = i8x16.splat(i8(byte));
  for (let to = 0, end = from + length; from < end; from += 64, to += 8) {
    store<u16>(to, i8x16.bitmask(i8x16.eq(v128.load(from), wanted)), At.MARKS);
    store<u16>(to, i8x16.bitmask(i8x16.eq(v128.load(from, 16), wanted)), At.MARKS + 2);
    store<u16>(to, i8x16.bitmask(i8x16.eq(v128.load(from, 32), wanted)), At.MARKS + 4);
    store<u16>(to, i8x16.bitmask(i8x16.eq(v128.load(from, 48), wanted)), At.MARKS + 6);
  }
}

/** Marks each position where both bytes of `probe` match. See probe.ts for the layout of a probe. */
export function markProbe(from: i32, length: i32, probe: i32): void {
  const firsts = i8x16.splat(i8(probe));
  const seconds = i8x16.splat(i8(probe >> 8));
  const gap = probe >> 16;
  for (let to = 0, end = from + length; from < end; from += 32, to += 4) {
    const secondFrom = from + gap;
    const low = v128.and(
      i8x16.eq(v128.load(from), firsts),
      i8x16.eq(v128.load(secondFrom), seconds),
    );
    const high = v128.and(
      i8x16.eq(v128.load(from, 16), firsts),
      i8x16.eq(v128.load(secondFrom, 16), seconds),
    );
    store<u16>(to, i8x16.bitmask(low), At.MARKS);
    store<u16>(to, i8x16.bitmask(high), At.MARKS + 2);
  }
}

/**
 * Marks each byte that is in the set at `At.SET`. See byte-table.ts for the layout of a set. A swizzle
 * returns 0 for an index above 15, so keeping the byte's top bit in the index zeroes the result from
 * the half of the table that does not apply.
 */
export function markSet(from: i32, length: i32): void {
  const lowHalf = v128.load(0, At.SET);
  const highHalf = v128.load(16, At.SET);
  const columns = v128.load(COLUMNS);
  const nibble = v128.load8_splat(NIBBLE);
  const top = v128.load8_splat(TOP_BIT);
  const nibbleAndTop = v128.or(nibble, top);
  for (let to = 0, end = from + length; from < end; from += 16, to += 2) {
    const bytes = v128.load(from);
    const index = v128.and(bytes, nibbleAndTop);
    const row = v128.or(
      i8x16.swizzle(lowHalf, index),
      i8x16.swizzle(highHalf, v128.xor(index, top)),
    );
    const column = i8x16.swizzle(columns, v128.and(i16x8.shr_u(bytes, 4), nibble));
    store<u16>(to, i8x16.bitmask(i8x16.eq(v128.and(row, column), column)), At.MARKS);
  }
}

/** Writes the index of each set mark below `length` to the output, and returns how many there are. */
export function collect(length: i32): i32 {
  const lastWord = (length >> 6) << 3;
  store<u64>(lastWord, load<u64>(lastWord, At.MARKS) & ((u64(1) << u64(length)) - 1), At.MARKS);
  let out = 0;
  for (let word = 0, base = 0; word <= lastWord; word += 8, base += 64) {
    let bits = load<u64>(word, At.MARKS);
    if (bits === 0) continue;
    let to = out;
    out += i32(popcnt(bits)) << 2;
    // Always write six positions, even if fewer remain. An extra store is cheaper than a mispredicted
    // branch.
    do {
      store<i32>(to, base + i32(ctz(bits)), At.OUTPUT);
      store<i32>(to, base + i32(ctz((bits &= bits - 1))), At.OUTPUT + 4);
      store<i32>(to, base + i32(ctz((bits &= bits - 1))), At.OUTPUT + 8);
      store<i32>(to, base + i32(ctz((bits &= bits - 1))), At.OUTPUT + 12);
      store<i32>(to, base + i32(ctz((bits &= bits - 1))), At.OUTPUT + 16);
      store<i32>(to, base + i32(ctz((bits &= bits - 1))), At.OUTPUT + 20);
      bits &= bits - 1;
      to += 24;
    } while (bits !== 0);
  }
  return out >> 2;
}
