// Compares a column as numbers, exactly.
import * as B from '@bytestring/bytes-core';
import { AmountColumn } from '../../columns/amount-column.js';
import { rejectCellsOfKind } from '../../columns/cell-kinds.js';
import { ambiguousNumber, markFor } from '../../columns/decimal-mark.js';
import { compareDecimals, type Decimal, decimalOf, EXACT_DIGITS } from '../../columns/decimals.js';
import { NumberColumn } from '../../columns/numbers.js';
import { groupedNumber, MARKS, ungrouped } from '../../columns/numerals.js';
import type { Block } from '../../scan/block.js';
import { NESTED } from '../../scan/kernel/memory-map.js';
import { type Comparison, EQUAL, GREATER, LESS, type Tested } from './comparison.js';
import { type NumberOperand, PLAIN_DECIMAL } from './conditions.js';

const NO_DECIMALS: readonly Decimal[] = [];

/** Reads a tested column as amounts. */
class Amounts {
  private readonly column: AmountColumn;

  constructor(private readonly tested: Tested) {
    const { column: field, index, options } = tested;
    this.column = new AmountColumn(index, { field, optional: true }, options, {
      notAnAmount: (problem) => problem,
    });
  }

  read(block: Block): Float64Array {
    rejectCellsOfKind(block, this.tested.index, this.tested.column, NESTED, true);
    return this.column.read(block);
  }

  /** Compares a row's amount with a decimal that has the same double. Long numbers can differ even so. */
  compareDigits(block: Block, row: number, exact: Decimal): number {
    const { cells } = block.workspace;
    const cell = block.cellOf(row, this.tested.index);
    const length = Math.max(cells[2 * cell + 1]! - cells[2 * cell]!, exact.digits.length);
    return length > EXACT_DIGITS
      ? compareDecimals(decimalOf(this.column.digitsAt(block, row)), exact)
      : 0;
  }
}

/** Returns a function that finds the operands that have a given double. */
function lookUpFor(operands: readonly NumberOperand[]): (value: number) => Decimal[] | undefined {
  const decimals = new Map<number, Decimal[]>();
  let [min, max] = [Infinity, -Infinity];
  for (const { value, digits } of operands) {
    decimals.set(value, [...(decimals.get(value) ?? []), decimalOf(digits)]);
    [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  return (value) => (value >= min && value <= max ? decimals.get(value) : undefined);
}

export function compareAmounts(tested: Tested, { value, digits }: NumberOperand): Comparison {
  const amounts = new Amounts(tested);
  const exact = decimalOf(digits);
  return (block, outcomes) => {
    const values = amounts.read(block);
    for (let row = 0; row < block.rows; row++) {
      const difference = values[row]! - value;
      const sign = difference === 0 ? amounts.compareDigits(block, row, exact) : difference;
      if (!Number.isNaN(sign)) outcomes[row] = sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
    }
  };
}

export function findAmounts(tested: Tested, operands: readonly NumberOperand[]): Comparison {
  const amounts = new Amounts(tested);
  const lookUp = lookUpFor(operands);
  return (block, outcomes) => {
    const values = amounts.read(block);
    for (let row = 0; row < block.rows; row++)
      for (const exact of lookUp(values[row]!) ?? NO_DECIMALS)
        if (amounts.compareDigits(block, row, exact) === 0) outcomes[row] = EQUAL;
  };
}

/** Marks the plain decimals that have an operand's value. A field that is no number is not a bad row. */
export function findPlainDecimals(
  { column: field, index, options }: Tested,
  operands: readonly NumberOperand[],
): Comparison {
  const column = new NumberColumn(index, { field, optional: false }, options);
  const lookUp = lookUpFor(operands);
  return (block, outcomes) => {
    const markAt = (row: number, text: B.ByteString): ReturnType<typeof markFor> =>
      column.isLiteral(block, row) ? '.' : markFor(text, undefined, options);
    const values = column.convert(block, true, (text, row) => {
      const mark = markAt(row, text);
      if (!mark && MARKS.some((each) => lookUp(groupedNumber(text, each))))
        column.reject(block, row, text, ambiguousNumber(text));
      return mark ? groupedNumber(text, mark) : NaN;
    });
    for (let row = 0; row < block.rows; row++) {
      const decimals = outcomes[row] === EQUAL ? undefined : lookUp(values[row]!);
      if (!decimals) continue;
      const text = column.fieldAt(block, row);
      const mark = markAt(row, text)!;
      const written = B.toStringLossy(ungrouped(text, mark)).replace(mark, '.');
      const isEqual = (exact: Decimal): boolean => compareDecimals(decimalOf(written), exact) === 0;
      if (PLAIN_DECIMAL.test(written) && decimals.some(isEqual)) outcomes[row] = EQUAL;
    }
  };
}
