import { checkOptions, invalidArgument, type OptionNames } from '@bytestring/bytes-core/extend';
import type { Column, Field, NamedColumn } from '../column.js';
import { excerpt, plural, rowProblem } from '../errors.js';
import type { Block } from '../scan/block.js';
import { NESTED } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';
import { AmountColumn, type AmountRules } from './amount-column.js';
import { rejectCellsOfKind } from './cell-kinds.js';
import { type Converter, customColumn } from './column-type.js';
import { decimalOf, EXACT_DIGITS } from './decimals.js';
import { wrongValue } from './rendering.js';

/** Options of `money`. */
export interface MoneyOptions {
  /**
   * Makes the values whole numbers of the smallest unit, such as cents for a scale of 2. An amount with more
   * decimals is a bad row.
   */
  readonly scale?: number | undefined;
}

const OPTIONS: OptionNames<MoneyOptions> = { scale: true };

const RULES: AmountRules = {
  notAnAmount: (problem, field) => ({ ...problem, problem: `${excerpt(field)} is not an amount` }),
};

/** Returns the amount of a row in its smallest unit, or makes it a bad row. */
function scaled(
  amounts: AmountColumn,
  block: Block,
  row: number,
  value: number,
  scale: number,
): number {
  const field = amounts.numbers.fieldAt(block, row);
  const units = Math.round(value * 10 ** scale);
  if (
    field.length + scale <= EXACT_DIGITS &&
    Math.abs(units) < 1e15 &&
    units / 10 ** scale === value
  )
    return units + 0;

  const { sign, digits, exponent } = decimalOf(amounts.digitsAt(block, row));
  const zeros = exponent + scale - digits.length;
  const exact = sign * Number(`${digits || 0}e${zeros}`);
  if (zeros >= 0 && Number.isSafeInteger(exact)) return exact;
  const [code, problem] =
    zeros < 0
      ? (['TOO_PRECISE', `has more than ${plural(scale, 'decimal')}`] as const)
      : ([sign < 0 ? 'TOO_SMALL' : 'TOO_LARGE', 'has more digits than a number can keep'] as const);
  amounts.numbers.reject(
    block,
    row,
    field,
    rowProblem(code, `${excerpt(field)} ${problem}`, undefined, ''),
  );
  return NaN;
}

function converter(
  column: NamedColumn,
  index: number,
  options: Options,
  scale?: number,
): Converter {
  const amounts = new AmountColumn(index, column, options, RULES);
  return (block) => {
    rejectCellsOfKind(block, index, column.field, NESTED, column.optional);
    const values = amounts.read(block);
    if (scale === undefined) amounts.checkDigits(block, values);
    else
      for (let row = 0; row < block.rows; row++)
        if (!Number.isNaN(values[row]))
          values[row] = scaled(amounts, block, row, values[row]!, scale);
    return amounts.numbers.copyValues(block, values);
  };
}

function render(value: unknown, scale: number | undefined): string {
  if (scale === undefined) {
    if (!Number.isFinite(value)) throw wrongValue('a finite number', value);
    return String(value);
  }
  if (!Number.isSafeInteger(value)) throw wrongValue('a whole number of the smallest unit', value);
  const digits = String(Math.abs(value as number)).padStart(scale + 1, '0');
  const text = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return (value as number) < 0 ? `-${text}` : text;
}

/**
 * A column of amounts as reports write them. An amount may have grouped digits, and a currency sign or code.
 * A negative amount may be in parentheses or end with a minus. A row whose currency differs from the first
 * currency in the column is a bad row. Values are written as plain numbers.
 *
 * @example
 * const csv = 'sum\n"$1,200.50"\n(2.6)\n5.00-';
 * parseCsv(csv, { columns: { sum: money() } }); // => [{ sum: 1200.5 }, { sum: -2.6 }, { sum: -5 }]
 * parseCsv('sum\n19.50 EUR', { columns: { sum: money({ scale: 2 }) } }); // => [{ sum: 1950 }]
 */
export function money(field?: Field, options?: MoneyOptions): Column<number, Float64Array>;
export function money(options: MoneyOptions): Column<number, Float64Array>;
export function money(
  first?: Field | MoneyOptions,
  second?: MoneyOptions,
): Column<number, Float64Array> {
  const [field, given = {}] = typeof first === 'object' ? [undefined, first] : [first, second];
  const { scale } = checkOptions(given, OPTIONS, 'money');
  if (scale !== undefined && !(Number.isInteger(scale) && scale >= 0 && scale <= EXACT_DIGITS))
    throw invalidArgument('scale', `an integer from 0 to ${EXACT_DIGITS}`, scale);
  return customColumn('money', field, {
    converter: (column, index, options) => converter(column, index, options, scale),
    render: (value) => render(value, scale),
    notation: 'number',
    isNumeric: true,
    reads: 'number',
  });
}
