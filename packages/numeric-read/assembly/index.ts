// Converts every decimal in a block, for `src/simd/read-ahead.ts`.
//
// A token is a run of digits and decimal marks, together with any minus sign before it. A token is short
// if the run has at most 15 bytes, at least one digit and at most one mark, and no exponent follows it.
// Its digits and its power of ten are then both exact as doubles, so their quotient is correctly
// rounded. `long-tokens.ts` converts the other tokens.
import { prepareDecimals } from '@bytestring/assembly/assembly';
import { BYTES, DECIMAL_TABLES, EDGES, POWERS_OF_TEN, VALUES } from '../src/simd/memory-map';
import { convertLong } from './long-tokens';

const MINUS = 0x2d;
const LOWER_E = 0x65;
const LANES = 16;

// V8 rebuilds a constant vector on each iteration of a loop, but keeps a vector that is loaded from
// memory.
const INDICES = memory.data<u8>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
const ZERO = memory.data<u8>([0x30]);
const NINE = memory.data<u8>([9]);
const BY_TEN = memory.data<u16>([10 * 256 + 1]);
const BY_HUNDRED = memory.data<u16>([100, 1]);
const BY_TEN_THOUSAND = memory.data<u16>([10_000, 1]);

prepareDecimals(DECIMAL_TABLES);
for (let exponent = 0, power = 1.0; exponent < LANES; exponent++, power *= 10)
  store<f64>(exponent << 3, power, POWERS_OF_TEN);

/** Writes the start and end of each run to `EDGES`, and returns how many bytes it wrote there. */
function findTokens(length: i32, mark: i32): i32 {
  const zero = v128.load8_splat(ZERO);
  const nine = v128.load8_splat(NINE);
  const marks = i8x16.splat(i8(mark));
  let out = 0;
  let inside: u64 = 0;
  for (let at = 0; at <= length; at += 64) {
    const before = inside >> 63;
    for (let lane = 0; lane < 64; lane += LANES) {
      const bytes = v128.load(at + lane, BYTES);
      const isTokenByte = v128.or(i8x16.le_u(i8x16.sub(bytes, zero), nine), i8x16.eq(bytes, marks));
      inside = (inside >> LANES) | (u64(u32(i8x16.bitmask(isTokenByte))) << 48);
    }
    // A token starts or ends wherever a byte belongs to a token and the byte before does not, or vice
    // versa.
    for (let edges = inside ^ ((inside << 1) | before); edges !== 0; edges &= edges - 1, out += 4)
      store<i32>(out, at + i32(ctz(edges)), EDGES);
  }
  return out;
}

/** Encodes a token's end for the caller: negated if the token has a mark, and 0 if it is not short. */
function flaggedEnd(end: i32, skipped: i32, markBits: i32): i32 {
  if (skipped <= 0 || (load<u8>(end, BYTES) | 0x20) === LOWER_E) return 0;
  if (markBits === 0) return end;
  return (markBits & (markBits - 1)) !== 0 || skipped === LANES - 1 ? 0 : -end;
}

/**
 * Converts the short tokens, and returns whether all the tokens were short. No branch depends on the
 * sign or the length of a short token.
 */
function convertShort(size: i32, mark: i32): bool {
  const indices = v128.load(INDICES);
  const zero = v128.load8_splat(ZERO);
  const byTen = v128.load16_splat(BY_TEN);
  const byHundred = v128.load32_splat(BY_HUNDRED);
  const byTenThousand = v128.load32_splat(BY_TEN_THOUSAND);
  const marks = i8x16.splat(i8(mark));
  let unconverted = 0;
  for (let token = 0; token < size; token += 8) {
    const first = load<i32>(token, EDGES);
    const end = load<i32>(token, EDGES + 4);
    const negative = i32(load<u8>(first, BYTES - 1) === MINUS);

    // The 16 bytes that end with the token. The first `skipped` lanes are not part of it.
    const bytes = v128.load(end, BYTES - LANES);
    const skipped = LANES - (end - first);
    const markBits = (-1 << skipped) & i8x16.bitmask(i8x16.eq(bytes, marks));
    const markLane = 31 - clz(markBits);
    store<i32>(token, first - negative, EDGES);
    const flagged = flaggedEnd(end, skipped, markBits);
    store<i32>(token, flagged, EDGES + 4);
    if (flagged === 0) {
      unconverted++;
      continue;
    }

    // Close the gap that the mark leaves, and clear the lanes outside the token.
    const lanes = i8x16.add(indices, i8x16.le_s(indices, i8x16.splat(i8(markLane))));
    const outside = i8x16.lt_s(lanes, i8x16.splat(i8(skipped)));
    const digits = i8x16.swizzle(i8x16.sub(bytes, zero), v128.or(lanes, outside));
    // Combine neighbouring digits into numbers of two digits, then four, then eight.
    const fours = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(digits, byTen), 8), byHundred);
    const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), byTenThousand);
    const whole = i64(i32x4.extract_lane(eights, 0)) * 100_000_000 + i32x4.extract_lane(eights, 1);

    const power = load<i64>((~markLane & (LANES - 1)) << 3, POWERS_OF_TEN);
    store<f64>(token, f64(whole) / reinterpret<f64>(power | (i64(negative) << 63)), VALUES);
  }
  return unconverted === 0;
}

/** Converts the tokens, and returns how many there are. */
export function convert(length: i32, mark: i32): i32 {
  const size = findTokens(length, mark);
  return (convertShort(size, mark) ? size : convertLong(size, length, mark)) >> 3;
}
