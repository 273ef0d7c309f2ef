import { At } from '../src/kernels/simd/memory-map';

const HIGH = 0xd800;
const LOW = 0xdc00;
/** The bits that tell a high surrogate from a low one, and either from the rest. */
const KIND = 0xfc00;

const SURROGATES = memory.data<u16>([u16(KIND), u16(HIGH), u16(LOW)]);
const SURROGATE_SPAN = memory.data<u16>([0x800]);
const LAST_ASCII = memory.data<u16>([0x7f]);
const SWAPPED = memory.data<u8>([1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 15, 14]);

/** Little-endian UTF-16 is valid when a low surrogate follows each high one, and nothing else. */
/** The start of the first 64 bytes that may have a surrogate, or at least `length`. */
function skipPlainUnits(length: i32): i32 {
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

export function isValidUtf16(length: i32): bool {
  const kind = v128.load16_splat(SURROGATES);
  const high = v128.load16_splat(SURROGATES, 2);
  const low = v128.load16_splat(SURROGATES, 4);
  let faults = i8x16.splat(0);
  // A zero lies before the block, so a low surrogate at its start is caught too.
  for (let at = skipPlainUnits(length); at <= length; at += 16) {
    const afterHigh = i16x8.eq(v128.and(v128.load(at, At.INPUT - 2), kind), high);
    const isLow = i16x8.eq(v128.and(v128.load(at, At.INPUT), kind), low);
    faults = v128.or(faults, v128.xor(afterHigh, isLow));
  }
  return !v128.any_true(faults);
}

function swapBytes(length: i32): void {
  const order = v128.load(SWAPPED);
  for (let at = 0; at < length; at += 16)
    v128.store(at, i8x16.swizzle(v128.load(at, At.INPUT), order), At.INPUT);
}

/** Turns the block into UTF-8, and returns its length; or -1 at a lone surrogate. */
export function utf16ToUtf8(length: i32, bigEndian: bool): i32 {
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
      const others = i16x8.bitmask(i16x8.gt_u(units, lastAscii));
      if (others === 0) {
        // Apart, so that the next load need not wait for the count.
        at += 16;
        out += 8;
        continue;
      }
      at += ctz(others) << 1;
      out += ctz(others);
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
  // The last step may have run on into the padding.
  return out - ((at - length) >> 1);
}
