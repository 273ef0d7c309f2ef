// Finds the group of each key in a batch. Each stage handles `STEP_ROWS` rows before the next stage
// starts, because a loop of independent loads lets many cache misses overlap.
import {
  BATCH_BOUNDS,
  BATCH_IDS,
  BATCH_VALUES,
  ENTRIES,
  ENTRY_COUNT,
  ENTRY_NEGATED_MIN,
  HASHES,
  HEAD_SIZE,
  HEADS,
  NO_GROUP,
  STEP_ROWS,
  UNCHECKED,
} from '../memory-map';
import { hashPair, hashTail, HEAD_BYTES, mix, paddedAt } from './hash';
import { exceedsCache, prefetchEntries, prefetchSlots, prefetchTails } from './prefetch';
import { appendKey, slotMask, slots, slotShift, startOfKey } from './regions';
import { isAccepted } from './text';

/** The address to which the offsets in `BATCH_BOUNDS` are relative. */
let batch: usize = 0;

// A row is passed as four times its index, which is its byte offset in an array of 32-bit words. A step
// starts at a multiple of `STEP_ROWS`.
function inStep(row: u32): u32 {
  return row & (4 * STEP_ROWS - 1);
}

function startOfRow(row: u32): usize {
  return batch + load<u32>(row, BATCH_BOUNDS);
}

function lengthOfRow(row: u32): u32 {
  return load<u32>(row, BATCH_BOUNDS + 4) - load<u32>(row, BATCH_BOUNDS);
}

/** Stores the head and the hash of each row's key. Returns whether any key is longer than its head. */
function hashRows(from: u32, to: u32): bool {
  const base = batch;
  let hasLong = false;
  for (let row = from, at: u32 = 0; row < to; row += 4, at += 4) {
    const start = base + load<u32>(row, BATCH_BOUNDS);
    const length = lengthOfRow(row);
    const kept = min(length, HEAD_BYTES);
    const first = paddedAt(start, kept, 0);
    const second = i8x16.replace_lane(paddedAt(start, kept, 16), 15, i8(min(length, HEAD_SIZE)));
    v128.store(at << 3, first, HEADS);
    v128.store(at << 3, second, HEADS + 16);
    let hash = inline.always(hashPair(first, second));
    if (length > HEAD_BYTES) {
      hash = inline.always(hashTail(hash, start, length));
      hasLong = true;
    }
    store<u32>(at, u32(mix(hash) >> 32), HASHES);
  }
  return hasLong;
}

/** Stores for each row the id of the first key that has the same hash, or -1. */
function findCandidates(from: u32, to: u32): void {
  const table = slots;
  const shift = slotShift;
  const mask = slotMask;
  for (let row = from, at: u32 = 0; row < to; row += 4, at += 4) {
    const hash = load<u32>(at, HASHES);
    let slot = hash >> shift;
    let content = load<u64>(table + (slot << 3));
    while (u32(content) !== hash && content !== 0) {
      slot = (slot + 1) & mask;
      content = load<u64>(table + (slot << 3));
    }
    store<i32>(row, i32(content >> 32) - 1, BATCH_IDS);
  }
}

function hasHead(id: i32, row: u32): bool {
  const entry = usize(id) << 6;
  const head = inStep(row) << 3;
  const first = v128.xor(v128.load(entry, ENTRIES), v128.load(head, HEADS));
  const second = v128.xor(v128.load(entry, ENTRIES + 16), v128.load(head, HEADS + 16));
  return !v128.any_true(v128.or(first, second));
}

function hasTail(id: i32, row: u32): bool {
  const length = lengthOfRow(row);
  if (length <= HEAD_BYTES) return true;
  const key = startOfKey(id);
  if (startOfKey(id + 1) - key !== length) return false;
  const start = startOfRow(row);
  for (let at = HEAD_BYTES; at < length; at += 16) {
    const offset = min(at, length - 16);
    if (v128.any_true(v128.xor(v128.load(key + offset), v128.load(start + offset)))) return false;
  }
  return true;
}

/** Returns the first row from `row` on that has no value, or whose candidate is not its group. */
function confirm(row: u32, to: u32, hasLong: bool): u32 {
  for (; row < to; row += 4) {
    const id = load<i32>(row, BATCH_IDS);
    if (id < 0 || isNaN(load<f64>(row << 1, BATCH_VALUES))) break;
    if (!inline.always(hasHead(id, row))) break;
    if (hasLong) if (!inline.always(hasTail(id, row))) break;
  }
  return row;
}

function insert(row: u32, slot: u32): i32 {
  const id = appendKey(startOfRow(row), lengthOfRow(row));
  const entry = ENTRIES + (usize(id) << 6);
  v128.store(entry, v128.load(inStep(row) << 3, HEADS));
  v128.store(entry, v128.load(inStep(row) << 3, HEADS + 16), 16);
  v128.store(entry, f64x2.splat(0), ENTRY_COUNT);
  v128.store(entry, f64x2.splat(-Infinity), ENTRY_NEGATED_MIN);
  store<u32>(slots + (slot << 3), load<u32>(inStep(row), HASHES));
  store<i32>(slots + (slot << 3), id + 1, 4);
  return id;
}

function findOrInsert(row: u32, accepted: i32, separators: i32): i32 {
  const hash = load<u32>(inStep(row), HASHES);
  let slot = hash >> slotShift;
  for (let id: i32; (id = load<i32>(slots + (slot << 3), 4) - 1) >= 0; slot = (slot + 1) & slotMask)
    if (load<u32>(slots + (slot << 3)) === hash && hasHead(id, row) && hasTail(id, row)) return id;
  return isAccepted(startOfRow(row), startOfRow(row + 4), accepted, separators)
    ? insert(row, slot)
    : UNCHECKED;
}

export function findAll(address: usize, count: u32, accepted: i32, separators: i32): bool {
  batch = address;
  let foundAll = true;
  for (let from: u32 = 0; from < count << 2; from += 4 * STEP_ROWS) {
    const to = min(from + 4 * STEP_ROWS, count << 2);
    const isLarge = exceedsCache();
    const hasLong = hashRows(from, to);
    if (isLarge) prefetchSlots(from, to);
    findCandidates(from, to);
    if (isLarge) prefetchEntries(from, to);
    if (isLarge && hasLong) prefetchTails(from, to);
    for (let row = from; (row = confirm(row, to, hasLong)) < to; row += 4) {
      const hasValue = !isNaN(load<f64>(row << 1, BATCH_VALUES));
      const id = hasValue ? findOrInsert(row, accepted, separators) : NO_GROUP;
      store<i32>(row, id, BATCH_IDS);
      if (id === UNCHECKED) foundAll = false;
    }
  }
  return foundAll;
}
