// Checks the encoding of a new key.
import { ANY_KEYS, KEY_SEPARATOR } from '../memory-map';

/** Returns the length of the well-formed multi-byte UTF-8 sequence at `at`, or 0 if there is none. */
function sequenceLength(at: usize, end: usize): u32 {
  const lead = u32(load<u8>(at));
  const length = clz(~(lead << 24));
  if (length < 2 || length > 4 || at + length > end) return 0;
  let code = lead & (0x7f >> length);
  for (let i: u32 = 1; i < length; i++) {
    const bits = u32(load<u8>(at + i)) ^ 0x80;
    if (bits >= 0x40) return 0;
    code = (code << 6) | bits;
  }
  const smallest: u32 = length === 2 ? 0x80 : length === 3 ? 0x800 : 0x1_0000;
  return code >= smallest && code <= 0x10_ffff && code - 0xd800 >= 0x800 ? length : 0;
}

/**
 * Returns whether the key from `at` to `end` has exactly `separators` separators, and is otherwise UTF-8.
 * With `ANY_KEYS`, every key is accepted.
 */
export function isAccepted(at: usize, end: usize, accepted: i32, separators: i32): bool {
  if (accepted === ANY_KEYS) return true;
  while (at < end) {
    const run = ctz(i8x16.bitmask(v128.load(at)) | (1 << 16));
    if (run > 0) {
      at += run;
    } else if (load<u8>(at) === KEY_SEPARATOR) {
      separators--;
      at++;
    } else {
      const length = sequenceLength(at, end);
      if (length === 0) return false;
      at += length;
    }
  }
  return separators === 0;
}
