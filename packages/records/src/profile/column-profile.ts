// Finds the type, the missing values and the range of one column, a block at a time and in constant memory.
import * as B from '@bytestring/bytes-core';
import type { Field } from '../column.js';
import { missingTestFor } from '../columns/missing.js';
import type { Block } from '../scan/block.js';
import type { Options } from '../scan/options.js';
import { type Candidate, candidatesFor, type ColumnRange } from './candidates.js';

/** What a whole file shows about a column. */
export type ColumnProfile = ColumnRange & {
  /** The column's name, or `undefined` without a header. */
  readonly name: string | undefined;
  /** How many rows have no value in this column. */
  readonly missing: number;
};

/** Text is compared by this many bytes at most, and only those are kept. */
const MAX_TEXT_LENGTH = 200;

/** Returns whether `data[start..end)` sorts before `bound`, or with a `sign` of -1, after it. */
function isBeyond(
  data: Uint8Array,
  start: number,
  end: number,
  bound: Uint8Array,
  sign: number,
): boolean {
  const length = Math.min(end - start, bound.length);
  for (let i = 0; i < length; i++)
    if (data[start + i] !== bound[i]) return sign * (data[start + i]! - bound[i]!) < 0;
  return sign * (end - start - bound.length) < 0;
}

/** Drops a character that the limit has cut. */
function textOf(bytes: Uint8Array): string {
  const text = B.toStringLossy(B.from(bytes));
  return bytes.length < MAX_TEXT_LENGTH ? text : text.replace(/\ufffd$/, '');
}

export class ColumnProfiler {
  private missing = 0;
  /** The types that every value so far has. Any column may turn out to be text. */
  private candidates: Candidate[];
  private min: Uint8Array | undefined;
  private max: Uint8Array | undefined;

  /** `index` is the column's index among the wanted columns. */
  constructor(
    private readonly field: Field,
    private readonly index: number,
    private readonly options: Options,
  ) {
    this.candidates = candidatesFor(field, index, options);
  }

  /** The block must have no bad rows, and has none afterwards. `rows` is space for its row numbers. */
  add(block: Block, rows: Int32Array): void {
    const {
      data,
      stride,
      workspace: { cells },
    } = block;
    const isMissing = missingTestFor(this.field, block, this.options);
    let { min, max } = this;
    let count = 0;
    for (let row = 0, cell = block.cellOf(0, this.index); row < block.rows; row++, cell += stride) {
      if (isMissing(cell)) continue;
      rows[count++] = row;
      const start = cells[2 * cell]!;
      const end = Math.min(cells[2 * cell + 1]!, start + MAX_TEXT_LENGTH);
      if (!min || isBeyond(data, start, end, min, 1))
        min = Uint8Array.from(data.subarray(start, end));
      if (!max || isBeyond(data, start, end, max, -1))
        max = Uint8Array.from(data.subarray(start, end));
    }
    [this.min, this.max] = [min, max];
    this.missing += block.rows - count;
    if (count === 0) return;
    this.candidates = this.candidates.filter((each) => each.add(block, rows.subarray(0, count)));
    block.problems.clear();
  }

  finish(name: string | undefined): ColumnProfile {
    const {
      min,
      max,
      missing,
      candidates: [first],
    } = this;
    if (!min || !max) return { name, type: 'empty', missing, min: undefined, max: undefined };
    return {
      name,
      missing,
      ...(first?.range() ?? { type: 'text', min: textOf(min), max: textOf(max) }),
    };
  }
}
