// Counts the distinct values of each group exactly. It is a second index, whose keys are the id of a group
// in four little-endian bytes, followed by a value.
import { ByteStringError } from '@bytestring/bytes-core';
import { GroupIndex } from '../group-index.js';
import { type Keys, withCapacity } from '../key-table.js';
import type { Accumulator, AccumulatorKind, ColumnRows } from './accumulator.js';

/** The kernel's table for more would not fit its memory. */
const MAX_DISTINCT = 16_000_000;
const ID_SIZE = 4;

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

export class Distinct implements Accumulator<Keys> {
  private readonly pairs = new GroupIndex();
  private bytes = new Uint8Array(0);
  private bounds = new Uint32Array(1);

  constructor(private readonly limit = MAX_DISTINCT) {}

  add({ ids, count, block, column }: ColumnRows): void {
    const { cells } = block.workspace;
    const { stride } = block;
    const first = block.cellOf(0, column);
    let size = 0;
    for (let row = 0, cell = first; row < count; row++, cell += stride)
      size += ID_SIZE + cells[2 * cell + 1]! - cells[2 * cell]!;
    const bytes = (this.bytes = withCapacity(this.bytes, size));
    const bounds = (this.bounds = withCapacity(this.bounds, count + 1));
    const [from, to] = [viewOf(block.data), viewOf(bytes)];
    let [keys, at] = [0, 0];
    for (let row = 0, cell = first; row < count; row++, cell += stride) {
      if (ids[row]! < 0) continue;
      to.setInt32(at, ids[row]!, true);
      at += ID_SIZE;
      let start = cells[2 * cell]!;
      const end = cells[2 * cell + 1]!;
      for (; start + 4 <= end; start += 4, at += 4)
        to.setInt32(at, from.getInt32(start, true), true);
      while (start < end) bytes[at++] = from.getUint8(start++);
      bounds[++keys] = at;
    }
    this.insert({ bytes, bounds: bounds.subarray(0, keys + 1) });
  }

  merge(ids: Int32Array, { bytes: original, bounds }: Keys): void {
    const bytes = new Uint8Array(original);
    const view = viewOf(bytes);
    for (const at of bounds.subarray(0, -1)) view.setInt32(at, ids[view.getInt32(at, true)]!, true);
    this.insert({ bytes, bounds });
  }

  finish(): Keys {
    return this.pairs.finish();
  }

  private insert(keys: Keys): void {
    this.pairs.idsOf(keys);
    if (this.pairs.size <= this.limit) return;
    const message = `A distinct count keeps every value of every group, and there are more than the limit of ${this.limit}. Filter the rows, or use fewer groups.`;
    throw new ByteStringError('LIMIT_EXCEEDED', message);
  }
}

export const DISTINCT: AccumulatorKind<Keys> = {
  readsNumbers: false,
  create: () => new Distinct(),
  open({ bytes, bounds }, groups) {
    const counts = new Uint32Array(groups);
    const view = viewOf(bytes);
    for (let i = 0; i < bounds.length - 1; i++) counts[view.getInt32(bounds[i]!, true)]!++;
    return () => (id) => counts[id];
  },
};
