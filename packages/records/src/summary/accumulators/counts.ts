// Counts the rows of each group, or the values of one column.
import type { GroupIndex } from '../group-index.js';
import type { Rows } from '../kernel-table.js';
import { withCapacity } from '../key-table.js';
import type { Accumulator, AccumulatorKind } from './accumulator.js';

class Counts implements Accumulator<Float64Array> {
  private counts = new Float64Array(0);

  constructor(private readonly index: GroupIndex) {}

  add({ ids, count }: Rows): void {
    const counts = this.reserve();
    for (let i = 0; i < count; i++) if (ids[i]! >= 0) counts[ids[i]!]!++;
  }

  merge(ids: Int32Array, other: Float64Array): void {
    const counts = this.reserve();
    for (let i = 0; i < other.length; i++) counts[ids[i]!]! += other[i]!;
  }

  finish(): Float64Array {
    return this.reserve().slice(0, this.index.size);
  }

  private reserve(): Float64Array {
    return (this.counts = withCapacity(this.counts, this.index.size));
  }
}

export const COUNTS: AccumulatorKind<Float64Array> = {
  readsNumbers: false,
  create: (index) => new Counts(index),
  open: (counts) => () => (id) => counts[id],
};
