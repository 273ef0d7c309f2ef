// The types other than text that a column may have. Each reads values as a column of that type does.
import * as B from '@bytestring/bytes-core';
import type { Field } from '../column.js';
import { AmountColumn } from '../columns/amount-column.js';
import { booleanOf } from '../columns/boolean.js';
import { TimeSyntax } from '../columns/time/time-syntax.js';
import { timeConverter } from '../columns/times.js';
import type { Block } from '../scan/block.js';
import { isDigit } from '../scan/bytes.js';
import type { Options } from '../scan/options.js';

/** A column's type, and its least and greatest values. Text is ordered by its UTF-8 bytes. */
export type ColumnRange =
  | { readonly type: 'integer' | 'number'; readonly min: number; readonly max: number }
  | { readonly type: 'time'; readonly min: Date; readonly max: Date }
  | { readonly type: 'boolean'; readonly min: boolean; readonly max: boolean }
  | { readonly type: 'text'; readonly min: string; readonly max: string }
  | { readonly type: 'empty'; readonly min: undefined; readonly max: undefined };

export interface Candidate {
  /** Adds the values in these rows of a block. Returns false if one of them is not of this type. */
  add(block: Block, rows: Int32Array): boolean;
  range(): ColumnRange;
}

/** A candidate whose values `convert` turns into numbers, with NaN for a value of another type. */
function candidate(
  convert: (block: Block, rows: Int32Array) => Float64Array | undefined,
  rangeOf: (min: number, max: number, areWhole: boolean) => ColumnRange,
): Candidate {
  const seen = { min: Infinity, max: -Infinity, areWhole: true };
  return {
    add(block, rows) {
      block.problems.clear();
      const values = convert(block, rows);
      if (!values) return false;
      for (let i = 0; i < rows.length; i++) {
        const value = values[rows[i]!]!;
        if (Number.isNaN(value)) return false;
        if (value < seen.min) seen.min = value;
        if (value > seen.max) seen.max = value;
        if (value !== Math.floor(value)) seen.areWhole = false;
      }
      return true;
    },
    // Adding zero turns -0 into 0.
    range: () => rangeOf(seen.min + 0, seen.max + 0, seen.areWhole),
  };
}

/** A value such as `007` is a code, and not a quantity. */
function hasLeadingZero(block: Block, index: number, rows: Int32Array): boolean {
  const {
    data,
    stride,
    workspace: { cells },
  } = block;
  const first = block.cellOf(0, index);
  for (let i = 0; i < rows.length; i++) {
    const cell = first + stride * rows[i]!;
    const start = cells[2 * cell]!;
    if (data[start] === 0x30 && cells[2 * cell + 1]! > start + 1 && isDigit(data[start + 1]!))
      return true;
  }
  return false;
}

/** Returns the candidates for the wanted column `index`, the most likely first. */
export function candidatesFor(field: Field, index: number, options: Options): Candidate[] {
  const wanted = { field, optional: true };
  const amounts = new AmountColumn(index, wanted, options, { notAnAmount: undefined });
  const times = timeConverter(new TimeSyntax({}), wanted, index, options, true);
  return [
    candidate(
      (block, rows) => {
        if (hasLeadingZero(block, index, rows)) return undefined;
        const values = amounts.read(block);
        amounts.checkDigits(block, values);
        return values;
      },
      (min, max, areWhole) => ({ type: areWhole ? 'integer' : 'number', min, max }),
    ),
    candidate(times, (min, max) => ({ type: 'time', min: new Date(min), max: new Date(max) })),
    candidate(
      (block, rows) => {
        const values = block.workspace.numbers;
        for (const row of rows) {
          const value = booleanOf(
            B.toStringLossy(block.bytesOf(block.cellOf(row, index))),
            options,
          );
          if (value === undefined) return undefined;
          values[row] = Number(value);
        }
        return values;
      },
      (min, max) => ({ type: 'boolean', min: min === 1, max: max === 1 }),
    ),
  ];
}
