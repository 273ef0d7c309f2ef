// The leading 128 bits of each power of ten, rounded down. They are computed on first use, because a
// stored table would add 10 kB of incompressible data to every bundle.

export const MIN_POWER = -342;
export const MAX_POWER = 308;

/**
 * The number of 32-bit limbs in a large integer. With this many, 2^1023 divided by the largest power of
 * five still has 128 bits.
 */
const LIMBS = 32;

/** Returns the address of the high 64 bits of a power. The low 64 bits follow them. */
export function powerAt(table: i32, exponent: i32): i32 {
  return table + ((exponent - MIN_POWER) << 4);
}

/** Returns the 64 bits of a large integer that start at bit `from`. */
function bitsAt(limbs: i32, from: i32): u64 {
  const byte = limbs + (from >> 3);
  return (
    (load<u64>(byte) >> u64(from & 7)) | ((u64(load<u8>(byte, 8)) << 56) << u64(8 - (from & 7)))
  );
}

function saveLeadingBits(limbs: i32, to: i32): void {
  let top = LIMBS - 1;
  while (load<u32>(limbs + (top << 2)) === 0) top--;
  const length = 32 * (top + 1) - clz(load<i32>(limbs + (top << 2)));
  store<u64>(to, bitsAt(limbs, length - 64));
  store<u64>(to, bitsAt(limbs, length - 128), 8);
}

function setToPowerOfTwo(limbs: i32, exponent: i32): void {
  memory.fill(limbs, 0, 4 * (LIMBS + 1));
  store<u32>(limbs + ((exponent >> 5) << 2), 1 << (exponent & 31));
}

function multiplyByFive(limbs: i32): void {
  let carry: u64 = 0;
  for (let at = limbs; at < limbs + 4 * LIMBS; at += 4) {
    carry = 5 * u64(load<u32>(at)) + (carry >> 32);
    store<u32>(at, u32(carry));
  }
}

function divideByFive(limbs: i32): void {
  let remainder: u64 = 0;
  for (let at = limbs + 4 * (LIMBS - 1); at >= limbs; at -= 4) {
    const dividend = (remainder << 32) | u64(load<u32>(at));
    store<u32>(at, u32(dividend / 5));
    remainder = dividend % 5;
  }
}

/** Fills the table with powers of five, which have the same leading bits as the powers of ten. */
export function fillPowers(table: i32): void {
  const limbs = powerAt(table, MAX_POWER + 1);
  setToPowerOfTwo(limbs, 128);
  for (let exponent = 0; exponent <= MAX_POWER; exponent++) {
    saveLeadingBits(limbs, powerAt(table, exponent));
    multiplyByFive(limbs);
  }
  setToPowerOfTwo(limbs, 32 * LIMBS - 1);
  for (let exponent = -1; exponent >= MIN_POWER; exponent--) {
    divideByFive(limbs);
    saveLeadingBits(limbs, powerAt(table, exponent));
  }
}
