// Stores every value with its group, for exact percentiles. This takes 12 bytes a row, in typed arrays.
import { ByteStringError } from '@bytestring/bytes-core';
import type { Rows } from '../kernel-table.js';
import { NO_GROUP } from '../memory-map.js';
import type { Accumulator, AccumulatorKind } from './accumulator.js';
import { percentileOf } from './percentiles.js';

const MAX_SAMPLES = 100_000_000;
const MIN_CHUNK_LENGTH = 1024;
const MAX_CHUNK_LENGTH = 2 ** 20;

export interface SampleChunk {
  readonly ids: Int32Array;
  readonly values: Float64Array;
}

/** The store grows by adding chunks, so that no value has to be moved. */
export class Samples implements Accumulator<readonly SampleChunk[]> {
  private readonly full: SampleChunk[] = [];
  private ids = new Int32Array(0);
  private values = new Float64Array(0);
  private used = 0;
  private capacity = 0;

  constructor(private readonly limit = MAX_SAMPLES) {}

  add({ ids, values, count }: Rows): void {
    for (let i = 0; i < count;) {
      if (this.used === this.ids.length && ids[i]! >= 0) this.grow();
      i = this.fill(ids, values, i, count);
    }
  }

  merge(newIds: Int32Array, chunks: readonly SampleChunk[]): void {
    for (const { ids, values } of chunks)
      this.add({ ids: ids.map((id) => newIds[id]!), values, count: ids.length });
  }

  finish(): SampleChunk[] {
    const { full, ids, values, used } = this;
    return [...full, { ids: ids.slice(0, used), values: values.slice(0, used) }];
  }

  /** Fills the current chunk, and returns the index of the first value that did not fit. */
  private fill(groups: Int32Array, numbers: Float64Array, from: number, to: number): number {
    const { ids, values } = this;
    let { used } = this;
    if (used + to - from <= ids.length && !groups.subarray(from, to).includes(NO_GROUP)) {
      ids.set(groups.subarray(from, to), used);
      values.set(numbers.subarray(from, to), used);
      this.used += to - from;
      return to;
    }
    for (; from < to; from++) {
      if (groups[from]! < 0) continue;
      if (used === ids.length) break;
      ids[used] = groups[from]!;
      values[used++] = numbers[from]!;
    }
    this.used = used;
    return from;
  }

  private grow(): void {
    const { ids, values, capacity, limit } = this;
    if (capacity === limit) {
      const message = `Percentiles need every value, and there are more than the limit of ${limit}. Filter the rows, or leave out the percentiles.`;
      throw new ByteStringError('LIMIT_EXCEEDED', message);
    }
    if (capacity > 0) this.full.push({ ids, values });
    const size = Math.min(Math.max(capacity, MIN_CHUNK_LENGTH), MAX_CHUNK_LENGTH, limit - capacity);
    this.ids = new Int32Array(size);
    this.values = new Float64Array(size);
    this.used = 0;
    this.capacity += size;
  }
}

function countInto(counts: Uint32Array, { ids }: SampleChunk): void {
  for (let i = 0; i < ids.length; i++) counts[ids[i]!]!++;
}

/** Appends each value to its group's part of `grouped`. `ends[id]` is the current end of that part. */
function distribute({ ids, values }: SampleChunk, grouped: Float64Array, ends: Uint32Array): void {
  for (let i = 0; i < ids.length; i++) grouped[ends[ids[i]!]!++] = values[i]!;
}

export const SAMPLES: AccumulatorKind<readonly SampleChunk[]> = {
  readsNumbers: true,
  create: () => new Samples(),
  open(chunks, groups) {
    const starts = new Uint32Array(groups + 1);
    for (const chunk of chunks) countInto(starts.subarray(1), chunk);
    for (let id = 0; id < groups; id++) starts[id + 1]! += starts[id]!;
    const grouped = new Float64Array(starts[groups]!);
    const ends = starts.slice();
    for (const chunk of chunks) distribute(chunk, grouped, ends);
    return (_, percent) => {
      const figures = new Float64Array(groups).map((_, id) =>
        percentileOf(grouped, starts[id]!, ends[id]!, percent),
      );
      return (id) => (Number.isNaN(figures[id]) ? undefined : figures[id]);
    };
  },
};
