// Dictionary encoding: equal cells get the same small code. The dictionary is only a cache. It has a fixed
// size and gives up on a long run of collisions, so no input can make it slow or large.
import {
  CELLS,
  CODE_COUNT,
  ENTRIES,
  ENTRY_UNIT,
  INPUT,
  MAX_UNITS,
  NO_CODE,
  PREFIX_MASKS,
  CODES,
  SLOT_BITS,
  USED_UNITS,
} from '../memory-map';
import { endOf, startOf, vectorAt } from './block';

/**
 * This many bytes of a key are hashed and compared without a loop. An entry pads a shorter key with zeros.
 */
const HEAD = 32;
const MAX_PROBES = 64;
const SLOT_MASK = (1 << SLOT_BITS) - 1;

// Offsets within an entry.
const LENGTH = ENTRIES;
const CODE = ENTRIES + 4;
const KEY = ENTRIES + 8;

const HASH_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

export function clearDictionary(dictionary: i32): void {
  memory.fill(dictionary, 0, ENTRIES);
  store<i32>(dictionary, NO_CODE, LENGTH);
  store<i32>(dictionary, 1, USED_UNITS);
  store<i32>(dictionary, 0, CODE_COUNT);
}

function hashOf(bytes: v128): u64 {
  const low = u64(i64x2.extract_lane(bytes, 0)) * HASH_MULTIPLIER;
  return (rotl<u64>(low, 32) ^ u64(i64x2.extract_lane(bytes, 1))) * HASH_MULTIPLIER;
}

function hashHead(a: v128, b: v128): u64 {
  return hashOf(v128.xor(a, i64x2.add(b, b)));
}

function slotOf(hash: u64): i32 {
  return i32(hash >> (64 - SLOT_BITS));
}

/** Returns the entry that a slot points to. An empty slot points to unit 0, which matches no key. */
function entryAt(dictionary: i32, slot: i32): i32 {
  return dictionary + i32(load<u16>(dictionary + (slot << 1))) * ENTRY_UNIT;
}

function sameHead(entry: i32, a: v128, b: v128, length: i32): bool {
  const first = v128.xor(a, v128.load(entry, KEY));
  if (v128.any_true(v128.or(first, v128.xor(b, v128.load(entry, KEY + 16))))) return false;
  return load<i32>(entry, LENGTH) === length;
}

/** After the head, a key is read one vector at a time. The last vector may overlap the one before it. */
function hashTail(hash: u64, start: i32, length: i32): u64 {
  for (let at = HEAD; at < length; at += 16)
    hash = (rotl<u64>(hash, 29) ^ hashOf(vectorAt(start + min(at, length - 16)))) * HASH_MULTIPLIER;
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

/**
 * Returns 16 bytes of a key from `offset` on, with zeros after its end. `masks` is `HEAD` minus the key's
 * length.
 */
function headPart(start: i32, masks: i32, offset: i32): v128 {
  return v128.and(v128.load(start + offset, INPUT), v128.load(masks + offset, PREFIX_MASKS));
}

function findOrInsert(dictionary: i32, start: i32, length: i32): i32 {
  const masks = HEAD - min(length, HEAD);
  const a = headPart(start, masks, 0);
  const b = headPart(start, masks, 16);
  const firstSlot = slotOf(hashTail(hashHead(a, b), start, length));
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const slot = (firstSlot + probe) & SLOT_MASK;
    const entry = entryAt(dictionary, slot);
    if (entry === dictionary) return insert(dictionary, slot, start, length);
    if (sameHead(entry, a, b, length) && sameTail(entry, start, length))
      return load<i32>(entry, CODE);
  }
  return NO_CODE;
}

/**
 * Encodes cells as long as each is short and is found in its first slot. Returns the index of the first
 * that is not.
 */
function encodeKnown(dictionary: i32, cell: i32, stride: i32, i: i32, count: i32): i32 {
  const step = stride << 3;
  let result = i << 2;
  for (let from = (cell + i * stride) << 3; result < count << 2; result += 4, from += step) {
    const start = load<i32>(from, CELLS);
    const length = load<i32>(from, CELLS + 4) - start;
    if (length > HEAD) break;
    const a = headPart(start, HEAD - length, 0);
    const b = headPart(start, HEAD - length, 16);
    const entry = entryAt(dictionary, slotOf(hashHead(a, b)));
    if (!sameHead(entry, a, b, length)) break;
    store<i32>(result, load<i32>(entry, CODE), CODES);
  }
  return result >> 2;
}

export function encode(dictionary: i32, cell: i32, stride: i32, count: i32): i32 {
  let all = 0;
  for (let i = 0; (i = encodeKnown(dictionary, cell, stride, i, count)) < count; i++) {
    const start = startOf(cell + i * stride);
    const code = findOrInsert(dictionary, start, endOf(cell + i * stride) - start);
    store<i32>(i << 2, code, CODES);
    all |= code;
  }
  return all < 0 ? NO_CODE : load<i32>(dictionary, CODE_COUNT);
}
