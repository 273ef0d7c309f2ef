// The time bucket of each row, which is the first part of its key.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { timestamp } from '../../column-types/times.js';
import { optional } from '../../columns.js';
import type { Block } from '../../core/block.js';
import type { Converter } from '../../core/convert/column-type.js';
import { converterFor } from '../../core/convert/converters.js';
import { MAX_ROWS, NO_CODE } from '../../core/kernel/memory-map.js';
import type { Options } from '../../core/options.js';
import { Intervals, lengthOf } from '../../core/time/intervals.js';
import { zoneNamed } from '../../core/time/zone.js';
import { rowProblem, shown } from '../../errors.js';
import type { TimeBuckets } from './query.js';

/** Only between these does ISO 8601 sort as its bytes do. */
const EARLIEST = /* @__PURE__ */ Date.parse('0000-01-01');
const END = /* @__PURE__ */ Date.parse('+010000-01-01');

/** Past this many buckets, the later ones have no code, and are found by their keys. */
const MOST_CODES = 2 ** 20;

/** It serves one parser. */
export class BucketColumn {
  /** For each row of the block, a small number that stands for its bucket, or `NO_CODE`. */
  readonly codes = new Int32Array(MAX_ROWS);
  private readonly starts = new Float64Array(MAX_ROWS);
  private readonly known = new Map<number, number>();
  private readonly intervals: Intervals;
  private readonly convert: Converter;
  private lastKey = { start: NaN, bytes: B.empty };

  constructor(
    private readonly every: TimeBuckets,
    private readonly index: number,
    options: Options,
  ) {
    const { column: field, interval, format, zone } = every;
    this.intervals = new Intervals(lengthOf(interval), zoneNamed(zone));
    this.convert = converterFor(
      { ...optional(timestamp({ format, zone })), name: '', field },
      index,
      options,
    );
  }

  /** Finds the buckets of a block, and gives its good rows that have no time. */
  read(block: Block): number[] {
    const { codes, starts, intervals } = this;
    const times = this.convert(block) as Float64Array;
    const timeless = [];
    let [last, code] = [NaN, NO_CODE];
    for (let row = 0; row < block.rows; row++) {
      const time = times[row]!;
      if (Number.isNaN(time)) {
        if (!block.isBad(row)) timeless.push(row);
        continue;
      }
      const start = intervals.startOf(time);
      if (start !== last) code = this.codeOf((last = start));
      if (start < EARLIEST || start >= END) this.reject(block, row);
      starts[row] = start;
      codes[row] = code;
    }
    return timeless;
  }

  /** The start of a row's bucket in UTC, which sorts in the order of time in any zone. */
  keyOf(row: number): ByteString {
    const start = this.starts[row]!;
    if (start !== this.lastKey.start)
      this.lastKey = { start, bytes: B.utf8(new Date(start).toISOString()) };
    return this.lastKey.bytes;
  }

  private codeOf(start: number): number {
    const { known } = this;
    if (!known.has(start) && known.size < MOST_CODES) known.set(start, known.size);
    return known.get(start) ?? NO_CODE;
  }

  private reject(block: Block, row: number): void {
    const field = block.bytesOf(block.cellOf(row, this.index));
    const problem = rowProblem(
      'TOO_LARGE',
      `${shown(field)} is not in the years 0 to 9999`,
      undefined,
      'Check the format.',
    );
    block.reject(row, field, problem, this.every.column);
  }
}
