// The parts of the memory that grow with the number of groups. They follow the entries in this order.
import { PAGE_SIZE, SLACK } from '../../scan/kernel/memory-map';
import { ENTRIES, ENTRY_SIZE } from '../memory-map';

/**
 * The two doubles `High` and `Low` of each group. Most data has only short decimals, and never touches
 * these pages.
 */
export let binarySums: usize = 0;
export let hasBinarySums = false;
/** The hash table, at most half full. A slot holds a key's hash and its id plus one, or zeros if empty. */
export let slots: usize = 0;
/** The addresses of the keys' bounds and bytes, which are laid out as in `Keys`. */
export let keyBounds: usize = 0;
export let keyBytes: usize = 0;

export let size = 0;
/** A hash shifted right by this is its first slot. */
export let slotShift: u32 = 0;
export let slotMask: u32 = 0;
let capacity = 0;

const INITIAL_CAPACITY = 1 << 15;
const BYTES_PER_GROUP = ENTRY_SIZE + 16 + 16 + 4;
/** One page short of 4 GiB, so that every address fits 32 bits. */
const MAX_PAGES = 65_535;

export function startOfKey(id: i32): usize {
  return keyBytes + load<u32>(keyBounds + (usize(id) << 2));
}

/** Adds a group whose key is at `start`, and returns its id. The caller fills in its entry and slot. */
export function appendKey(start: usize, length: u32): i32 {
  const to = startOfKey(size);
  memory.copy(to, start, length);
  store<u32>(keyBounds + (usize(size) << 2), to + length - keyBytes, 4);
  if (hasBinarySums) v128.store(binarySums + (usize(size) << 4), i64x2.splat(0));
  return size++;
}

export function startBinarySums(): void {
  memory.fill(binarySums, 0, 16 * usize(size));
  hasBinarySums = true;
}

/** The first slot of a hash is its upper bits, so the new table is written nearly in order. */
function rehash(from: usize, end: usize): void {
  memory.fill(slots, 0, (slotMask + 1) << 3);
  for (; from < end; from += 8) {
    const content = load<u64>(from);
    if (content === 0) continue;
    let slot = u32(content) >> slotShift;
    while (load<u64>(slots + (slot << 3)) !== 0) slot = (slot + 1) & slotMask;
    store<u64>(slots + (slot << 3), content);
  }
}

/** The capacity at least doubles, so the new regions all lie past the old ones, except for the key bytes. */
function moveRegions(newCapacity: i32, usedBytes: u32): void {
  const oldSums = binarySums;
  const oldSlots = slots;
  const oldBounds = keyBounds;
  const oldBytes = keyBytes;
  capacity = newCapacity;
  binarySums = ENTRIES + ENTRY_SIZE * usize(capacity);
  slots = binarySums + 16 * usize(capacity);
  keyBounds = slots + 16 * usize(capacity);
  keyBytes = keyBounds + 4 * usize(capacity + 1);
  slotShift = clz(capacity);
  slotMask = 2 * capacity - 1;
  if (oldSlots === 0) return;

  memory.copy(keyBytes, oldBytes, usedBytes);
  memory.copy(keyBounds, oldBounds, 4 * usize(size + 1));
  if (hasBinarySums) memory.copy(binarySums, oldSums, 16 * usize(size));
  rehash(oldSlots, oldBounds);
}

export function reserve(count: i32, bytes: u32): usize {
  const usedBytes = size === 0 ? 0 : startOfKey(size) - keyBytes;
  const needed = size + count <= capacity ? capacity : max(2 * capacity, INITIAL_CAPACITY);
  const end = u64(ENTRIES + SLACK) + u64(needed) * BYTES_PER_GROUP + usedBytes + bytes;
  const pages = i32(end / PAGE_SIZE) + 1;
  if (pages > MAX_PAGES || u64(usedBytes) + bytes > u64(i32.MAX_VALUE)) return 0;
  // Growing the memory triggers a garbage collection, so it grows by a quarter more than is needed.
  const extraPages = min(pages + (pages >> 2), MAX_PAGES) - memory.size();
  if (pages > memory.size() && memory.grow(extraPages) < 0) return 0;
  if (needed > capacity) moveRegions(needed, usedBytes);
  return keyBytes + usedBytes;
}
