// Loads the parts of the table that a step's rows will use into the processor's cache. WebAssembly has no
// prefetch instruction, so these functions load a word, and store the result to keep the load from being
// optimized away. A row is passed as four times its index.
import { BATCH_IDS, ENTRIES, HASHES } from '../memory-map';
import { HEAD_BYTES } from './hash';
import { size, slots, slotShift, startOfKey } from './regions';

/** With up to this many groups, the table stays in the processor's cache. */
const MAX_CACHED_GROUPS = 4096;

export function exceedsCache(): bool {
  return size > MAX_CACHED_GROUPS;
}

export function prefetchSlots(from: u32, to: u32): void {
  let sum = 0;
  for (let at: u32 = 0; at < to - from; at += 4)
    sum += load<i32>(slots + ((load<u32>(at, HASHES) >> slotShift) << 3));
  store<i32>(0, sum);
}

export function prefetchEntries(from: u32, to: u32): void {
  let sum = 0;
  for (let row = from; row < to; row += 4)
    sum += load<i32>(usize(max(load<i32>(row, BATCH_IDS), 0)) << 6, ENTRIES);
  store<i32>(0, sum);
}

export function prefetchTails(from: u32, to: u32): void {
  let sum = 0;
  for (let row = from; row < to; row += 4) {
    const id = max(load<i32>(row, BATCH_IDS), 0);
    const start = startOfKey(id) + HEAD_BYTES;
    const end = startOfKey(id + 1);
    sum += load<i32>(start) + load<i32>(min(start + 64, end)) + load<i32>(end);
  }
  store<i32>(0, sum);
}
