// Looks up keys and array indices in the tree of wanted keys.
import { hasBytes, saveCell } from '../../../scan/kernel/assembly/block';
import { ABSENT } from '../../../scan/kernel/memory-map';
import {
  BUCKETS,
  EDGE_KEY,
  EDGE_NEXT,
  EDGE_NUMBER,
  EDGE_TARGET,
  NODE_ELEMENTS,
  NODE_KEYS,
  NULL_ADDRESS,
} from '../memory-map';

/** Returns the child of `node` for the key from `start` to `end`, or `NULL_ADDRESS`. */
export function childForKey(node: i32, start: i32, end: i32): i32 {
  const length = end - start;
  let edge = load<i32>(node + ((length & (BUCKETS - 1)) << 2), NODE_KEYS);
  for (; edge !== NULL_ADDRESS; edge = load<i32>(edge, EDGE_NEXT)) {
    if (load<i32>(edge, EDGE_NUMBER) !== length) continue;
    if (inline.always(hasBytes(start, edge + EDGE_KEY, length)))
      return load<i32>(edge, EDGE_TARGET);
  }
  return NULL_ADDRESS;
}

export function childForElement(node: i32, index: i32): i32 {
  let edge = load<i32>(node, NODE_ELEMENTS);
  while (edge !== NULL_ADDRESS && load<i32>(edge, EDGE_NUMBER) !== index)
    edge = load<i32>(edge, EDGE_NEXT);
  return edge === NULL_ADDRESS ? NULL_ADDRESS : load<i32>(edge, EDGE_TARGET);
}

export function clearCells(cell: i32, count: i32): void {
  for (const last = cell + count; cell < last; cell++) saveCell(cell, 0, 0, ABSENT);
}
