// The lines of a file usually have the same keys in the same order. So this cache has an entry for the
// first key of a line, the second, and so on, with the key's text from its opening quote to its colon. One
// comparison with that text then replaces scanning the key, validating it and looking it up.
import { hasBytes, vectorAt } from '../../../scan/kernel/assembly/block';
import { SCRATCH } from '../../keyed/memory-map';

const ENTRY_SIZE = 64;
/** A line with more keys than the cache has entries starts again at the first entry. */
const CACHE_SIZE = 512 * ENTRY_SIZE;
const MAX_TEXT_LENGTH = 48;

// The fields of an entry.
const TEXT = SCRATCH;
const LENGTH = TEXT + MAX_TEXT_LENGTH;
const PARENT = LENGTH + 4;
const NODE = PARENT + 4;

/** Must be called whenever the tree of wanted keys changes. */
export function clearKeyCache(): void {
  // No node has the address -1.
  memory.fill(SCRATCH, 0xff, CACHE_SIZE);
}

export function entryAfter(entry: i32): i32 {
  return (entry + ENTRY_SIZE) & (CACHE_SIZE - 1);
}

export function cachedLength(entry: i32): i32 {
  return load<i32>(entry, LENGTH);
}

export function cachedNode(entry: i32): i32 {
  return load<i32>(entry, NODE);
}

/** Returns whether the entry holds the key at `at`, as a key of the node `parent`. */
export function isCached(entry: i32, parent: i32, at: i32): bool {
  if (load<i32>(entry, PARENT) !== parent) return false;
  return inline.always(hasBytes(at, TEXT + entry, cachedLength(entry)));
}

/** Records that the text from `start` to `end` is a valid key of `parent`, which leads to `node`. */
export function cacheKey(entry: i32, parent: i32, start: i32, end: i32, node: i32): void {
  if (end - start > MAX_TEXT_LENGTH) return;
  v128.store(entry, vectorAt(start), TEXT);
  v128.store(entry, vectorAt(start + 16), TEXT + 16);
  v128.store(entry, vectorAt(start + 32), TEXT + 32);
  store<i32>(entry, end - start, LENGTH);
  store<i32>(entry, parent, PARENT);
  store<i32>(entry, node, NODE);
}
