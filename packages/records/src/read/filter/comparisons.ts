// Compares one column of a block with the value of a condition.
import * as B from '@bytestring/bytes-core';
import { AmountColumn } from '../../columns/amount-column.js';
import { ambiguousNumber, markFor } from '../../columns/decimal-mark.js';
import { compareDecimals, decimalOf, EXACT_DIGITS } from '../../columns/decimals.js';
import { rejectCellsOfKind } from '../../columns/cell-kinds.js';
import { NumberColumn } from '../../columns/numbers.js';
import { groupedNumber, MARKS, ungrouped } from '../../columns/numerals.js';
import { TimeSyntax } from '../../columns/time/time-syntax.js';
import { timeConverter } from '../../columns/times.js';
import type { Condition } from '../../dialect.js';
import { invalidEncoding } from '../../errors.js';
import type { Block } from '../../scan/block.js';
import { MAX_NEEDLE, NEEDLE, NESTED } from '../../scan/kernel/memory-map.js';
import type { Options } from '../../scan/options.js';
import {
  comparesText,
  type NumberOperand,
  operandOf,
  PLAIN_DECIMAL,
  type TimeOperand,
} from './conditions.js';

// How a field compares. Text that differs, and a missing value, are `UNORDERED`.
export const UNORDERED = 0;
export const EQUAL = 1;
export const LESS = 2;
export const GREATER = 3;

/** Sets `outcomes[row]` for each row. A field that cannot be read makes its row bad. */
export type Comparison = (block: Block, outcomes: Uint8Array) => void;

/** A tested column. `index` is its index among the wanted columns. */
interface Tested extends Condition {
  readonly index: number;
  readonly options: Options;
}

/** Sets `found[row]` to `EQUAL` if the row's cell is `wanted`, and otherwise to `UNORDERED`. */
function findEqual(block: Block, index: number, wanted: Uint8Array, found: Uint8Array): void {
  const { data, kernel, rows, stride } = block;
  const { bytes, cells, rowFlags } = block.workspace;
  const { length } = wanted;
  if (kernel && length <= MAX_NEEDLE) {
    bytes.set(wanted, NEEDLE);
    kernel.flagEqual(block.cellOf(0, index), stride, rows, length);
    return found.set(rowFlags.subarray(0, rows));
  }
  for (let row = 0, cell = block.cellOf(0, index); row < rows; row++, cell += stride) {
    const start = cells[2 * cell]!;
    let i = 0;
    if (cells[2 * cell + 1]! - start === length)
      while (i < length && data[start + i] === wanted[i]) i++;
    found[row] = i === length ? EQUAL : UNORDERED;
  }
}

function compareText({ column, op, index }: Tested, text: string): Comparison {
  const needle = B.utf8(text);
  const bytes = needle.toUint8Array();
  // Text in another encoding would silently match nothing.
  const checksEncoding = !B.isAscii(needle);
  return (block, outcomes) => {
    if (op !== '~') findEqual(block, index, bytes, outcomes);
    for (let row = 0; (op === '~' || checksEncoding) && row < block.rows; row++) {
      const field = block.bytesOf(block.cellOf(row, index));
      if (op === '~') outcomes[row] = B.includes(field, needle) ? EQUAL : UNORDERED;
      if (checksEncoding && !B.isValidUtf8(field))
        block.reject(row, field, () => invalidEncoding(field, block.decoder.name), column);
    }
  };
}

const outcomeOf = (difference: number): number =>
  difference < 0 ? LESS : difference > 0 ? GREATER : EQUAL;

function compareAmounts(
  { column: field, index, options }: Tested,
  { value, digits }: NumberOperand,
): Comparison {
  const column = new AmountColumn(index, { field, optional: true }, options, {
    notAnAmount: (problem) => problem,
  });
  const exact = decimalOf(digits);
  const isShort = exact.digits.length <= EXACT_DIGITS;
  return (block, outcomes) => {
    rejectCellsOfKind(block, index, field, NESTED, true);
    const values = column.read(block);
    const { cells } = block.workspace;
    for (let row = 0; row < block.rows; row++) {
      const each = values[row]!;
      outcomes[row] =
        each < value ? LESS : each > value ? GREATER : each === value ? EQUAL : UNORDERED;
      if (each !== value) continue;
      // Long numbers that differ can have the same double.
      const cell = block.cellOf(row, index);
      if (!isShort || cells[2 * cell + 1]! - cells[2 * cell]! > EXACT_DIGITS)
        outcomes[row] = outcomeOf(compareDecimals(decimalOf(column.digitsAt(block, row)), exact));
    }
  };
}

/** Marks as equal the plain decimals that have the operand's value, and leaves all other rows as they are. */
function findEqualDecimals(
  { column: field, index, options }: Tested,
  { value, digits }: NumberOperand,
): Comparison {
  const column = new NumberColumn(index, { field, optional: false }, options);
  const exact = decimalOf(digits);
  return (block, outcomes) => {
    const markAt = (row: number, text: B.ByteString): ReturnType<typeof markFor> =>
      column.isLiteral(block, row) ? '.' : markFor(text, undefined, options);
    const values = column.convert(block, true, (text, row) => {
      const mark = markAt(row, text);
      if (!mark && MARKS.some((each) => groupedNumber(text, each) === value))
        column.reject(block, row, text, ambiguousNumber(text));
      return mark ? groupedNumber(text, mark) : NaN;
    });
    for (let row = 0; row < block.rows; row++) {
      if (values[row] !== value || outcomes[row] === EQUAL) continue;
      const text = column.fieldAt(block, row);
      const mark = markAt(row, text)!;
      const written = B.toStringLossy(ungrouped(text, mark)).replace(mark, '.');
      if (PLAIN_DECIMAL.test(written) && compareDecimals(decimalOf(written), exact) === 0)
        outcomes[row] = EQUAL;
    }
  };
}

/** With `isLoose`, it only marks the equal times, and a field that is no time is not a bad row. */
function compareTimes(tested: Tested, { value, end }: TimeOperand, isLoose: boolean): Comparison {
  const { column: field, format, zone, index, options } = tested;
  const convert = timeConverter(
    new TimeSyntax({ format, zone }, true),
    { field, optional: true },
    index,
    options,
    isLoose,
  );
  return (block, outcomes) => {
    const times = convert(block);
    for (let row = 0; row < block.rows; row++) {
      const time = times[row]!;
      if (time >= value && time < end) outcomes[row] = EQUAL;
      else if (!isLoose) outcomes[row] = time < value ? LESS : time >= end ? GREATER : UNORDERED;
    }
  };
}

export function comparisonOf(condition: Condition, index: number, options: Options): Comparison {
  const tested = { ...condition, index, options };
  const operand = operandOf(condition);
  if (operand.kind === 'text') return compareText(tested, operand.value);
  if (!comparesText(condition))
    return operand.kind === 'number'
      ? compareAmounts(tested, operand)
      : compareTimes(tested, operand, false);
  const asText = compareText(tested, condition.value as string);
  const asValue =
    operand.kind === 'number'
      ? findEqualDecimals(tested, operand)
      : compareTimes(tested, operand, true);
  return (block, outcomes) => {
    asText(block, outcomes);
    asValue(block, outcomes);
  };
}
