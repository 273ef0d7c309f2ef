// Finds the group of each row.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../scan/block.js';
import { invalidEncoding } from '../errors.js';
import type { Field } from '../column.js';
import * as map from '../scan/kernel/memory-map.js';
import type { BucketColumn } from './buckets.js';
import type { GroupIndex } from './group-index.js';
import type { Keys } from './key-table.js';
import { KEY_SEPARATOR, NO_GROUP, UNCHECKED, UTF8_KEYS } from './memory-map.js';

const SEPARATOR = /* @__PURE__ */ B.singleton(KEY_SEPARATOR);

/** The kernels join and look up the keys of a whole block. Any remaining rows are looked up one by one. */
export class Grouper {
  private readonly ids = new Int32Array(map.MAX_ROWS);
  /** NaN for a row to skip, and otherwise 0. */
  private readonly values = new Float64Array(map.MAX_ROWS);

  constructor(
    private readonly by: readonly Field[],
    private readonly index: GroupIndex,
  ) {}

  /** Returns the group of each row, or `NO_GROUP` for a row that is among `skipped` or whose key is bad. */
  idsOf(block: Block, buckets: BucketColumn | undefined, skipped: readonly number[]): Int32Array {
    const { ids, index, values } = this;
    for (const row of skipped) values[row] = NaN;
    const keys = index.prepareLookups(block.rows) ? this.joinKeys(block, buckets) : undefined;
    const separators = Math.max(this.by.length - (buckets ? 0 : 1), 0);
    const found = keys
      ? index.find({ keys, values, accepted: UTF8_KEYS, separators }, ids)
      : 'none';
    for (let row = 0; found !== 'all' && row < block.rows; row++) {
      if (found === 'some' && ids[row] !== UNCHECKED) continue;
      ids[row] = Number.isNaN(values[row]) ? NO_GROUP : this.lookUp(block, buckets, row);
    }
    for (const row of skipped) values[row] = 0;
    return ids;
  }

  /** Joins the key columns of each row. Returns `undefined` if the kernel cannot do that for this block. */
  private joinKeys(block: Block, buckets: BucketColumn | undefined): Keys | undefined {
    const { kernel, workspace, rows, stride } = block;
    if (!kernel || this.by.length >= map.MAX_JOIN_PARTS) return undefined;
    // Each part is the address of its first cell, followed by the distance between rows.
    const parts = buckets ? [map.EXTRA_CELLS, buckets.writeCells(block)] : [];
    for (let column = 0; column < this.by.length; column++)
      parts.push(map.CELLS + 8 * block.cellOf(0, column), 8 * stride);
    workspace.words.set(parts, map.JOIN_PARTS / 4);
    const length = kernel.joinCells(parts.length / 2, rows, KEY_SEPARATOR);
    if (length === map.NONE) return undefined;
    return {
      bytes: workspace.bytes.subarray(map.JOINED, map.JOINED + length),
      bounds: new Uint32Array(workspace.bytes.buffer, map.JOINED_BOUNDS, rows + 1),
    };
  }

  private lookUp(block: Block, buckets: BucketColumn | undefined, row: number): number {
    if (this.by.length === 1 && !buckets) {
      const key = this.partOf(block, row, 0);
      return key ? this.index.idOf(key) : NO_GROUP;
    }
    const parts = this.by.map((_, column) => this.partOf(block, row, column));
    if (buckets) parts.unshift(buckets.keyOf(row));
    return parts.every((part) => part !== undefined)
      ? this.index.idOf(B.join(parts, SEPARATOR))
      : NO_GROUP;
  }

  /** Returns one column of a key. If that is not UTF-8, it marks the row as bad and returns `undefined`. */
  private partOf(block: Block, row: number, column: number): ByteString | undefined {
    const part = block.bytesOf(block.cellOf(row, column));
    if (B.isValidUtf8(part)) return part;
    block.reject(row, part, () => invalidEncoding(part, block.decoder.name), this.by[column]);
    return undefined;
  }
}
