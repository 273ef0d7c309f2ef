// The time bucket of each row, which is the first part of its key.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeFromParts, unsafeView } from '@bytestring/bytes-core/unsafe';
import { timeConverter } from '../columns/times.js';
import { TimeSyntax } from '../columns/time/time-syntax.js';
import type { Block } from '../scan/block.js';
import { EXTRA_CELLS, EXTRA_TEXT, INPUT, MAX_ROWS } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';
import { intervalOf, Intervals } from '../columns/time/intervals.js';
import { zoneNamed } from '../columns/time/zone.js';
import { rowProblem, excerpt } from '../errors.js';
import { withCapacity } from './key-table.js';
import type { TimeBuckets } from './query.js';

/** ISO 8601 strings sort in time order only between these two times. */
const EARLIEST = /* @__PURE__ */ Date.parse('0000-01-01');
const END = /* @__PURE__ */ Date.parse('+010000-01-01');

/** The length of a bucket's key, in bytes and in 32-bit words. */
const KEY_LENGTH = 24;
const KEY_WORDS = KEY_LENGTH / 4;
/** The keys of at most this many buckets are cached. */
const MAX_CACHED_KEYS = 2 ** 20;

/** Finds the time buckets for the blocks of one parser. */
export class BucketColumn {
  private readonly starts = new Float64Array(MAX_ROWS);
  /** Maps the start of a bucket to the index of its key in `keyWords`. */
  private readonly keyIndices = new Map<number, number>();
  private isUniform = false;
  private keyWords = new Uint32Array(0);
  private readonly intervals: Intervals;
  private readonly convert: (block: Block) => Float64Array;

  constructor(
    private readonly every: TimeBuckets,
    private readonly index: number,
    options: Options,
  ) {
    const { column: field, interval, format, zone } = every;
    this.intervals = new Intervals(intervalOf(interval), zoneNamed(zone));
    this.convert = timeConverter(
      new TimeSyntax({ format, zone }, true),
      { field, optional: true },
      index,
      options,
    );
  }

  /** Finds the bucket of each row in a block, and returns the good rows that have no time. */
  read(block: Block): number[] {
    const { starts, intervals } = this;
    const times = this.convert(block);
    const rowsWithoutTime: number[] = [];
    const shared = intervals.startOfAll(times.subarray(0, block.rows));
    this.isUniform = shared >= EARLIEST && shared < END;
    if (this.isUniform) {
      starts.fill(shared, 0, block.rows);
      return rowsWithoutTime;
    }
    for (let row = 0; row < block.rows; row++) {
      const time = times[row]!;
      if (Number.isNaN(time)) {
        if (!block.isBad(row)) rowsWithoutTime.push(row);
        continue;
      }
      const start = intervals.startOf(time);
      if (start < EARLIEST || start >= END) this.reject(block, row);
      else starts[row] = start;
    }
    return rowsWithoutTime;
  }

  /** Returns the start of a row's bucket as ISO 8601 in UTC, which sorts in time order for any zone. */
  keyOf(row: number): ByteString {
    const index = this.indexOf(this.starts[row]!);
    return unsafeFromParts(new Uint8Array(this.keyWords.buffer), 4 * index, KEY_LENGTH);
  }

  /**
   * Puts the rows' keys in the workspace's `EXTRA_CELLS`, and returns the distance between two rows there. That
   * is 0 if the whole block is in one bucket, as most blocks of a log are.
   */
  writeCells({ rows, workspace: { words } }: Block): number {
    const { starts, isUniform } = this;
    let text = EXTRA_TEXT - KEY_LENGTH;
    for (let row = 0; row < (isUniform ? 1 : rows); row++) {
      if (row === 0 || starts[row] !== starts[row - 1]) {
        const index = this.indexOf(starts[row]!);
        text += KEY_LENGTH;
        for (let i = 0; i < KEY_WORDS; i++) words[(text >> 2) + i] = this.keyWords[index + i]!;
      }
      words[EXTRA_CELLS / 4 + 2 * row] = text - INPUT;
      words[EXTRA_CELLS / 4 + 2 * row + 1] = text - INPUT + KEY_LENGTH;
    }
    return isUniform ? 0 : 8;
  }

  private indexOf(start: number): number {
    const { keyIndices } = this;
    let index = keyIndices.get(start);
    if (index !== undefined) return index;
    if (keyIndices.size === MAX_CACHED_KEYS) keyIndices.clear();
    keyIndices.set(start, (index = keyIndices.size * KEY_WORDS));
    this.keyWords = withCapacity(this.keyWords, index + KEY_WORDS);
    const key = B.ascii(new Date(start).toISOString());
    new Uint8Array(this.keyWords.buffer).set(unsafeView(key), 4 * index);
    return index;
  }

  private reject(block: Block, row: number): void {
    const field = block.bytesOf(block.cellOf(row, this.index));
    const problem = rowProblem(
      'TOO_LARGE',
      `${excerpt(field)} is not in the years 0 to 9999`,
      undefined,
      'Check the format.',
    );
    block.reject(row, field, problem, this.every.column);
  }
}
