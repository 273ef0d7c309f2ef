import type { ByteString } from '@bytestring/bytes-core';
import type { Column, Field, NamedColumn } from '../columns.js';
import type { Block } from '../core/block.js';
import { amountReader } from '../core/convert/amounts.js';
import { rejectCellsOfKind } from '../core/convert/cell-kinds.js';
import { type ColumnType, type Converter, customColumn } from '../core/convert/column-type.js';
import { isMissingNumber } from '../core/convert/missing.js';
import { notANumber, NumberColumn } from '../core/convert/numbers.js';
import { groupedNumber } from '../core/convert/numerals.js';
import { wrongValue } from '../core/convert/rendering.js';
import { NESTED } from '../core/kernel/memory-map.js';
import type { Options } from '../core/options.js';
import { type RowProblem, rowProblem, excerpt } from '../errors.js';

function converter(column: NamedColumn, index: number, options: Options): Converter {
  const numbers = new NumberColumn(index, column, options);
  const amountOf = amountReader();
  let first: { unit: string; line: number } | undefined;

  function problemOf(field: ByteString, numeral: ByteString): RowProblem {
    const isAboutNumeral = numeral !== field && !isMissingNumber(numeral, options);
    const problem = notANumber(isAboutNumeral ? numeral : field, 'double', options);
    return { ...problem, problem: `${excerpt(field)} is not an amount` };
  }

  function read(block: Block, row: number, field: ByteString): number {
    const { numeral = field, unit } = amountOf(field) ?? {};
    const value = groupedNumber(numeral, numbers.isLiteral(block, row) ? '.' : options.decimal);
    if (Number.isNaN(value)) {
      numbers.reject(block, row, field, () => problemOf(field, numeral));
    } else if (unit && unit !== (first ??= { unit, line: block.lineOf(row) }).unit) {
      const problem = `${excerpt(field)} is in ${excerpt(unit)}, but line ${first.line} is in ${excerpt(first.unit)}`;
      numbers.reject(
        block,
        row,
        field,
        rowProblem('AMBIGUOUS_VALUE', problem, undefined, 'Use only one currency in a column.'),
      );
    }
    return value;
  }

  return (block) => {
    rejectCellsOfKind(block, index, column.field, NESTED, column.optional);
    return numbers.copyValues(
      block,
      numbers.convert(block, { mark: options.decimal }, (field, row) => read(block, row, field)),
    );
  };
}

function render(value: unknown): string {
  if (!Number.isFinite(value)) throw wrongValue('a finite number', value);
  return String(value);
}

const MONEY: ColumnType = { converter, render, notation: 'number', isNumeric: true };

/**
 * A column of amounts as reports write them. An amount may have grouped digits and a currency sign, and a
 * negative amount may be in parentheses or end with a minus. The decimal mark is the dialect's `decimal`. A
 * row whose currency differs from the first currency in the column is a bad row. Values are written as
 * plain numbers.
 *
 * @example
 * const csv = 'sum\n"$1,200.50"\n(2.6)\n5.00-';
 * parseCsv(csv, { columns: { sum: money() } }); // => [{ sum: 1200.5 }, { sum: -2.6 }, { sum: -5 }]
 */
export function money(field?: Field): Column<number, Float64Array> {
  return customColumn('money', field, MONEY);
}
