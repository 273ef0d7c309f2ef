import { At } from '../src/kernels/simd/memory-map';
import { pad } from './padding';

const HIGH = 0xd800;
const LOW = 0xdc00;
/** The bits that distinguish high surrogates, low surrogates and all other code units. */
const KIND = 0xfc00;

const SURROGATES = memory.data<u16>([u16(KIND), u16(HIGH), u16(LOW)]);
const SURROGATE_SPAN = memory.data<u16>([0x800]);
const LAST_ASCII = memory.data<u16>([0x7f]);
const SWAPPED = memory.data<u8>([1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 15, 14]);

/**
 * Returns the start of the first 64-byte group that may contain a surrogate. If there is no such group,
 * the result is at least `length`.
 */
function skipNonSurrogates(length: i32): i32 {
  const high = v128.load16_splat(SURROGATES, 2);
  const span = v128.load16_splat(SURROGATE_SPAN);
  let at = 0;
  for (; at < length; at += 64) {
    const a = i16x8.min_u(
      i16x8.sub(v128.load(at, At.INPUT), high),
      i16x8.sub(v128.load(at, At.INPUT + 16), high),
    );
    const b = i16x8.min_u(
      i16x8.sub(v128.load(at, At.INPUT + 32), high),
      i16x8.sub(v128.load(at, At.INPUT + 48), high),
    );
    if (v128.any_true(i16x8.sub_sat_u(span, i16x8.min_u(a, b)))) break;
  }
  return at;
}

/** Little-endian UTF-16 is valid if each high surrogate, and nothing else, is followed by a low one. */
export function isValidUtf16(length: i32): bool {
  pad(length, 0);
  const kind = v128.load16_splat(SURROGATES);
  const high = v128.load16_splat(SURROGATES, 2);
  const low = v128.load16_splat(SURROGATES, 4);
  let errors = i8x16.splat(0);
  // The code unit before the block is zero, so a low surrogate at the start of the block is detected too.
  for (let at = skipNonSurrogates(length); at <= length; at += 16) {
    const afterHigh = i16x8.eq(v128.and(v128.load(at, At.INPUT - 2), kind), high);
    const isLow = i16x8.eq(v128.and(v128.load(at, At.INPUT), kind), low);
    errors = v128.or(errors, v128.xor(afterHigh, isLow));
  }
  return !v128.any_true(errors);
}

function swapBytes(length: i32): void {
  const order = v128.load(SWAPPED);
  for (let at = 0; at < length; at += 16)
    v128.store(at, i8x16.swizzle(v128.load(at, At.INPUT), order), At.INPUT);
}

/** Converts the block to UTF-8. Returns the length of the output, or -1 if there is a lone surrogate. */
export function utf16ToUtf8(length: i32, bigEndian: bool): i32 {
  pad(length, 0);
  if (bigEndian) swapBytes(length);
  const lastAscii = v128.load16_splat(LAST_ASCII);
  let at = 0;
  let out = 0;
  while (at < length) {
    const unit = i32(load<u16>(at, At.INPUT));
    if (unit < 0x80) {
      // Write eight units as bytes, and keep those before the first that is not ASCII.
      const units = v128.load(at, At.INPUT);
      v128.store(out, i8x16.narrow_i16x8_u(units, units), At.OUTPUT);
      const nonAscii = i16x8.bitmask(i16x8.gt_u(units, lastAscii));
      if (nonAscii === 0) {
        // This case has its own branch, so that the next load does not have to wait for `ctz`.
        at += 16;
        out += 8;
        continue;
      }
      at += ctz(nonAscii) << 1;
      out += ctz(nonAscii);
    } else if (unit < 0x800) {
      store<u16>(out, 0x80c0 | (unit >> 6) | ((unit & 0x3f) << 8), At.OUTPUT);
      at += 2;
      out += 2;
    } else if ((unit & 0xf800) !== HIGH) {
      const tail = ((unit & 0xfc0) << 2) | ((unit & 0x3f) << 16);
      store<u32>(out, 0x8080e0 | (unit >> 12) | tail, At.OUTPUT);
      at += 2;
      out += 3;
    } else {
      const second = i32(load<u16>(at, At.INPUT + 2));
      if (unit >= LOW || (second & KIND) !== LOW) return -1;
      const code = 0x1_0000 + ((unit - HIGH) << 10) + (second - LOW);
      const tail = ((code >> 4) & 0x3f00) | ((code & 0xfc0) << 10) | ((code & 0x3f) << 24);
      store<u32>(out, 0x808080f0 | (code >> 18) | tail, At.OUTPUT);
      at += 4;
      out += 4;
    }
  }
  // The last step may have converted some of the padding, which must not be counted.
  return out - ((at - length) >> 1);
}
