// Locating takes two passes. A `mark…` kernel writes one bit for each of `length` bytes at `from`, and
// `collect` turns the set bits into positions. Marking runs on past the end, over stale bytes, so
// whoever reads the marks must ignore those bits.
import { At } from '../src/kernels/simd/memory-map';

// V8 makes a constant vector anew on each turn of a loop, but keeps one that is loaded.
const COLUMNS = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
const NIBBLE = memory.data<u8>([0x0f]);
const TOP = memory.data<u8>([0x80]);

/** A lane gains at most 4 for each 64 bytes, so this many bytes cannot overflow it. */
const COUNT_RUN = 63 * 64;

export function count(length: i32, byte: i32): i32 {
  const wanted = i8x16.splat(i8(byte));
  let sums = i32x4.splat(0);
  for (let at = 0; at < length;) {
    let lanes = i8x16.splat(0);
    for (const stop = min(at + COUNT_RUN, length); at < stop; at += 64) {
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

/** `probe` is laid out as in probe.ts. */
export function markProbe(from: i32, length: i32, probe: i32): void {
  const firsts = i8x16.splat(i8(probe));
  const seconds = i8x16.splat(i8(probe >> 8));
  const gap = probe >> 16;
  for (let to = 0, end = from + length; from < end; from += 32, to += 4) {
    const far = from + gap;
    const low = v128.and(i8x16.eq(v128.load(from), firsts), i8x16.eq(v128.load(far), seconds));
    const high = v128.and(
      i8x16.eq(v128.load(from, 16), firsts),
      i8x16.eq(v128.load(far, 16), seconds),
    );
    store<u16>(to, i8x16.bitmask(low), At.MARKS);
    store<u16>(to, i8x16.bitmask(high), At.MARKS + 2);
  }
}

/**
 * Marks the members of the set, laid out as in byte-table.ts. A swizzle gives 0 for an index above 15,
 * so keeping the top bit in the index silences the half that does not apply.
 */
export function markSet(from: i32, length: i32): void {
  const lowHalf = v128.load(0, At.SET);
  const highHalf = v128.load(16, At.SET);
  const columns = v128.load(COLUMNS);
  const nibble = v128.load8_splat(NIBBLE);
  const top = v128.load8_splat(TOP);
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

/** Writes the index of each of the block's marks below `length`, and returns how many there are. */
export function collect(length: i32): i32 {
  const lastWord = (length >> 6) << 3;
  store<u64>(lastWord, load<u64>(lastWord, At.MARKS) & ((u64(1) << u64(length)) - 1), At.MARKS);
  let out = 0;
  for (let word = 0, base = 0; word <= lastWord; word += 8, base += 64) {
    let bits = load<u64>(word, At.MARKS);
    if (bits === 0) continue;
    let to = out;
    out += i32(popcnt(bits)) << 2;
    // Six positions at a time, wanted or not: a spare store is cheaper than a missed branch.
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
