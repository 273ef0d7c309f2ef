// Keiser and Lemire's UTF-8 validation. For each pair of adjacent bytes, three nibbles are looked up in
// three tables. Each table entry is a bit set of the errors that are possible with that nibble, and an
// error is present if its bit is set in all three entries. The bits are:
//
//   01  a lead without a continuation     10  a surrogate
//   02  a continuation after ASCII        20  overlong, two bytes
//   04  overlong, three bytes             40  overlong, four bytes; or F5 to FF, then 80 to 8F
//   08  above U+10FFFF                    80  two continuations (valid as the third or fourth byte)
import { At } from '../src/kernels/simd/memory-map';
import { pad } from './padding';

const BY_PREVIOUS_HIGH = memory.data<u8>([
  0x02, 0x02, 0x02, 0x02, 0x02, 0x02, 0x02, 0x02, 0x80, 0x80, 0x80, 0x80, 0x21, 0x01, 0x15, 0x49,
]);
const BY_PREVIOUS_LOW = memory.data<u8>([
  0xe7, 0xa3, 0x83, 0x83, 0x8b, 0xcb, 0xcb, 0xcb, 0xcb, 0xcb, 0xcb, 0xcb, 0xcb, 0xdb, 0xcb, 0xcb,
]);
const BY_HIGH = memory.data<u8>([
  0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0xe6, 0xae, 0xba, 0xba, 0x01, 0x01, 0x01, 0x01,
]);
const NIBBLE = memory.data<u8>([0x0f]);
const TOP_BIT = memory.data<u8>([0x80]);
/**
 * After a saturating subtraction of these values, the top bit is set only for the lead byte of a
 * sequence of at least three bytes, or of four bytes.
 */
const BELOW_THREE = memory.data<u8>([0xe0 - 0x80]);
const BELOW_FOUR = memory.data<u8>([0xf0 - 0x80]);

export function isAscii(length: i32): bool {
  pad(length, 0);
  let seen = i8x16.splat(0);
  for (let at = 0; at < length; at += 32)
    seen = v128.or(seen, v128.or(v128.load(at, At.INPUT), v128.load(at, At.INPUT + 16)));
  return i8x16.bitmask(seen) === 0;
}

/**
 * The last iteration reads the zero padding, to detect a truncated sequence. The bytes before the block
 * are zeros too.
 */
export function isValidUtf8(length: i32): bool {
  pad(length, 0);
  const byPreviousHigh = v128.load(BY_PREVIOUS_HIGH);
  const byPreviousLow = v128.load(BY_PREVIOUS_LOW);
  const byHigh = v128.load(BY_HIGH);
  const nibble = v128.load8_splat(NIBBLE);
  const top = v128.load8_splat(TOP_BIT);
  const belowThree = v128.load8_splat(BELOW_THREE);
  const belowFour = v128.load8_splat(BELOW_FOUR);
  let errors = i8x16.splat(0);
  for (let at = 0; at <= length; at += 16) {
    const previous = v128.load(at, At.INPUT - 1);
    const allowed = v128.and(
      v128.and(
        i8x16.swizzle(byPreviousHigh, v128.and(i16x8.shr_u(previous, 4), nibble)),
        i8x16.swizzle(byPreviousLow, v128.and(previous, nibble)),
      ),
      i8x16.swizzle(byHigh, v128.and(i16x8.shr_u(v128.load(at, At.INPUT), 4), nibble)),
    );
    const inThirdOrFourthPlace = v128.or(
      i8x16.sub_sat_u(v128.load(at, At.INPUT - 2), belowThree),
      i8x16.sub_sat_u(v128.load(at, At.INPUT - 3), belowFour),
    );
    errors = v128.or(errors, v128.xor(allowed, v128.and(inThirdOrFourthPlace, top)));
  }
  return !v128.any_true(errors);
}
