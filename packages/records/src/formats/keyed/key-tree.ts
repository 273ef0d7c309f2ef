// The wanted names as a tree, which a splitter follows as it enters a record's objects and arrays.
import * as B from '@bytestring/bytes-core';
import { findLoneSurrogate } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { NONE } from '../../scan/kernel/memory-map.js';
import * as map from './memory-map.js';

export interface KeyNode {
  /** The cells of a row that receive this node's value. */
  readonly slots: readonly number[];
  readonly keys: ReadonlyMap<string, KeyNode>;
  readonly elements: ReadonlyMap<number, KeyNode>;
}

/** Returns a tree of keys without nesting. */
export function flatTree(keys: readonly string[]): KeyNode {
  const leaf = (slot: number): KeyNode => ({ slots: [slot], keys: new Map(), elements: new Map() });
  return {
    slots: [],
    keys: new Map(keys.map((key, slot) => [key, leaf(slot)])),
    elements: new Map(),
  };
}

/**
 * Writes a tree into a kernel's memory, and returns whether it could. It fails if the tree is too large, or
 * if two names lead to the same value.
 */
export function writeTree(root: KeyNode, memory: Uint8Array): boolean {
  const view = new DataView(memory.buffer);
  const addresses = new Map<KeyNode, number>();
  let free = map.ROOT;

  function allocate(size: number): number {
    const address = free;
    free += (size + 15) & -16;
    if (free > map.TREE_END) return map.NULL_ADDRESS;
    memory.fill(0, address, free);
    return address;
  }

  function writeEdge(list: number, number: number, key: B.ByteString, child: KeyNode): boolean {
    const edge = allocate(map.EDGE_KEY + key.length);
    const target = edge && writeNode(child);
    if (!target) return false;
    view.setInt32(edge + map.EDGE_NEXT, view.getInt32(list, true), true);
    view.setInt32(edge + map.EDGE_TARGET, target, true);
    view.setInt32(edge + map.EDGE_NUMBER, number, true);
    memory.set(unsafeView(key), edge + map.EDGE_KEY);
    view.setInt32(list, edge, true);
    return true;
  }

  function writeNode(node: KeyNode): number {
    if (addresses.has(node)) return addresses.get(node)!;
    const address = allocate(map.NODE_SIZE);
    if (!address || node.slots.length > 1) return map.NULL_ADDRESS;
    addresses.set(node, address);
    view.setInt32(address + map.NODE_SLOT, node.slots[0] ?? NONE, true);
    for (const [index, child] of node.elements)
      if (!writeEdge(address + map.NODE_ELEMENTS, index, B.empty, child)) return map.NULL_ADDRESS;
    for (const [name, child] of node.keys) {
      // A kernel leaves a line with such a key to the plain splitter.
      if (findLoneSurrogate(name) >= 0) continue;
      const key = B.utf8(name);
      const list = address + map.NODE_KEYS + 4 * (key.length % map.BUCKETS);
      if (!writeEdge(list, key.length, key, child)) return map.NULL_ADDRESS;
    }
    return address;
  }

  return writeNode(root) !== map.NULL_ADDRESS;
}
