// Gives equal cells the same small number. It is only a cache: it has a fixed size, and gives up on a
// long run of collisions, so no input can make it slow or large.
import {
  CODE_COUNT,
  ENTRIES,
  ENTRY_UNIT,
  INPUT,
  MAX_UNITS,
  NO_CODE,
  PREFIX_MASKS,
  RESULTS,
  SLOT_BITS,
  USED_UNITS,
} from '../src/kernel/memory-map';
import { endOf, startOf, vectorAt } from './block';

/** So many bytes are hashed and compared without a loop. An entry pads a shorter key with zeros. */
const HEAD = 32;
const MAX_PROBES = 64;
const SLOT_MASK = (1 << SLOT_BITS) - 1;

// Within an entry.
const LENGTH = ENTRIES;
const CODE = ENTRIES + 4;
const KEY = ENTRIES + 8;

const ODD_A: u64 = 0x9e37_79b9_7f4a_7c15;
const ODD_B: u64 = 0xc2b2_ae3d_27d4_eb4f;

export function clearDictionary(dictionary: i32): void {
  memory.fill(dictionary, 0, ENTRIES);
  store<i32>(dictionary, 1, USED_UNITS);
  store<i32>(dictionary, 0, CODE_COUNT);
}

function fold(bytes: v128): u64 {
  return u64(i64x2.extract_lane(bytes, 0)) * ODD_A + u64(i64x2.extract_lane(bytes, 1)) * ODD_B;
}

function stir(hash: u64): u64 {
  return (hash ^ (hash >> 32)) * ODD_A;
}

/** After the head, a key is read in vectors, of which the last may overlap the one before. */
function hashTail(hash: u64, start: i32, length: i32): u64 {
  for (let at = HEAD; at < length; at += 16)
    hash = stir(hash + fold(vectorAt(start + min(at, length - 16))));
  return hash;
}

function sameTail(entry: i32, start: i32, length: i32): bool {
  for (let at = HEAD; at < length; at += 16) {
    const offset = min(at, length - 16);
    if (v128.any_true(v128.xor(vectorAt(start + offset), v128.load(entry + offset, KEY))))
      return false;
  }
  return true;
}

function insert(dictionary: i32, slot: i32, start: i32, length: i32): i32 {
  const unit = load<i32>(dictionary, USED_UNITS);
  const nextUnit = unit + (KEY - ENTRIES + length + ENTRY_UNIT - 1) / ENTRY_UNIT;
  if (nextUnit > MAX_UNITS) return NO_CODE;
  const code = load<i32>(dictionary, CODE_COUNT);
  const entry = dictionary + unit * ENTRY_UNIT;
  store<i32>(entry, length, LENGTH);
  store<i32>(entry, code, CODE);
  memory.fill(entry + KEY, 0, HEAD);
  memory.copy(entry + KEY, INPUT + start, length);
  store<u16>(dictionary + (slot << 1), unit);
  store<i32>(dictionary, nextUnit, USED_UNITS);
  store<i32>(dictionary, code + 1, CODE_COUNT);
  return code;
}

function codeOf(dictionary: i32, start: i32, length: i32): i32 {
  const masks = HEAD - min(length, HEAD);
  const a = v128.and(vectorAt(start), v128.load(masks, PREFIX_MASKS));
  const b = v128.and(vectorAt(start + 16), v128.load(masks, PREFIX_MASKS + 16));
  const hash = hashTail(stir(fold(a) + rotl<u64>(fold(b), 29)), start, length);

  const home = i32(hash >> (64 - SLOT_BITS));
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const slot = (home + probe) & SLOT_MASK;
    const unit = i32(load<u16>(dictionary + (slot << 1)));
    if (unit === 0) return insert(dictionary, slot, start, length);
    const entry = dictionary + unit * ENTRY_UNIT;
    const difference = v128.or(
      v128.xor(a, v128.load(entry, KEY)),
      v128.xor(b, v128.load(entry, KEY + 16)),
    );
    if (
      !v128.any_true(difference) &&
      load<i32>(entry, LENGTH) === length &&
      sameTail(entry, start, length)
    )
      return load<i32>(entry, CODE);
  }
  return NO_CODE;
}

export function encode(dictionary: i32, cell: i32, stride: i32, count: i32): bool {
  let all = 0;
  for (let i = 0; i < count; i++, cell += stride) {
    const code = codeOf(dictionary, startOf(cell), endOf(cell) - startOf(cell));
    store<i32>(i << 2, code, RESULTS);
    all |= code;
  }
  return all >= 0;
}
