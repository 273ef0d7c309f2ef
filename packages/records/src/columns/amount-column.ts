// Reads a column of amounts. `money()`, summaries and filters all read numbers through it.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { excerpt, type RowProblem, rowProblem } from '../errors.js';
import type { Block } from '../scan/block.js';
import type { WantedColumn } from '../scan/layout.js';
import type { Options } from '../scan/options.js';
import { amountReader } from './amounts.js';
import { ambiguousNumber, markFor } from './decimal-mark.js';
import { keepsDigits } from './decimals.js';
import { isMissingNumber } from './missing.js';
import { notANumber, NumberColumn } from './numbers.js';
import { type DecimalMark, groupedNumber, plainNumber, ungrouped } from './numerals.js';

/** Below this, a double keeps the whole units and the cents of any number. */
const SAFE_AMOUNT = 1e13;

/** The units that a column has had so far. It is plain data, so it can be sent between threads. */
export interface Units {
  /** The first currency or `%`. */
  unit?: string | undefined;
  /** Whether there was a value other than 0 without a unit. */
  hasPlain?: boolean | undefined;
}

/** Two currencies cannot be compared or added, nor can `15%` and `0.2`. */
export const unitsAgree = (a: Units, b: Units): boolean =>
  (!a.unit || !b.unit || a.unit === b.unit) &&
  !((a.unit ?? b.unit) === '%' && (a.hasPlain === true || b.hasPlain === true));

export interface AmountRules {
  /** The problem of a field that is not an amount. Without one, such a field just has no value. */
  readonly notAnAmount: ((problem: RowProblem, field: ByteString) => RowProblem) | undefined;
  /** The advice for a field that is plain text. */
  readonly textAdvice?: string;
  /** Whether a change of unit stops the reading, rather than making a bad row. */
  readonly isUnitFatal?: boolean;
  readonly units?: Units;
}

export class AmountColumn {
  readonly numbers: NumberColumn;
  private readonly units: Units;
  private readonly amountOf = amountReader();
  /** The rows of the current block that have a unit, each followed by that unit. */
  private readonly withUnit: (number | string)[] = [];

  constructor(
    index: number,
    wanted: WantedColumn,
    private readonly options: Options,
    private readonly rules: AmountRules,
  ) {
    this.numbers = new NumberColumn(index, wanted, options);
    this.units = rules.units ?? {};
  }

  /** Fills the workspace's `numbers`, with NaN for a missing value or a bad row. */
  read(block: Block, onMissing?: (row: number) => void): Float64Array {
    this.withUnit.length = 0;
    const values = this.numbers.convert(
      block,
      true,
      (field, row) => this.readField(block, row, field),
      onMissing,
    );
    if (this.withUnit.length > 0 || !this.units.hasPlain) this.checkUnits(block, values);
    return values;
  }

  /** Makes a bad row of each value that has lost digits. */
  checkDigits(block: Block, values: Float64Array): void {
    if (block.kernel && !block.kernel.hasNumberFrom(SAFE_AMOUNT, block.rows)) return;
    for (let row = 0; row < block.rows; row++) {
      const value = values[row]!;
      if (!(Math.abs(value) >= SAFE_AMOUNT) || keepsDigits(this.digitsAt(block, row), value))
        continue;
      const field = this.numbers.fieldAt(block, row);
      const problem = `${excerpt(field)} has more digits than a number can keep`;
      this.numbers.reject(block, row, field, rowProblem('TOO_PRECISE', problem, undefined, ''));
      values[row] = NaN;
    }
  }

  /** Returns the amount of a row that has one, with all its digits, in the notation of JavaScript. */
  digitsAt(block: Block, row: number): string {
    const field = this.numbers.fieldAt(block, row);
    const { numeral = field, unit } = this.amountOf(field) ?? {};
    const mark = this.markAt(block, row, numeral, unit)!;
    return B.toStringLossy(ungrouped(numeral, mark)).replace(mark, '.');
  }

  private markAt(
    block: Block,
    row: number,
    numeral: ByteString,
    unit: string | undefined,
  ): DecimalMark | undefined {
    return this.numbers.isLiteral(block, row) ? '.' : markFor(numeral, unit, this.options);
  }

  private readField(block: Block, row: number, field: ByteString): number {
    const { numbers, options, rules } = this;
    const { numeral = field, unit } = this.amountOf(field) ?? {};
    const mark = this.markAt(block, row, numeral, unit);
    const value = mark
      ? (options.grouping === false ? plainNumber : groupedNumber)(numeral, mark)
      : NaN;
    if (Number.isFinite(value)) {
      if (unit) this.withUnit.push(row, unit);
      return value;
    }
    const { notAnAmount, textAdvice } = rules;
    const cause = isMissingNumber(numeral, options) ? field : numeral;
    if (!mark) numbers.reject(block, row, field, ambiguousNumber(field));
    else if (notAnAmount)
      numbers.reject(block, row, field, () =>
        notAnAmount(notANumber(field, 'double', options, textAdvice, cause), field),
      );
    return NaN;
  }

  private checkUnits(block: Block, values: Float64Array): void {
    const { units, withUnit } = this;
    for (let row = 0, next = 0; row < block.rows; row++) {
      if (units.hasPlain && next === withUnit.length) return;
      const unit = withUnit[next] === row ? (withUnit[(next += 2) - 1] as string) : undefined;
      if (unit ? unit === units.unit : !values[row]) continue;
      if (unitsAgree(units, { unit, hasPlain: !unit })) {
        if (unit) units.unit = unit;
        else units.hasPlain = true;
      } else {
        this.rejectUnit(block, row, unit);
        values[row] = NaN;
      }
    }
  }

  private rejectUnit(block: Block, row: number, unit: string | undefined): void {
    const field = this.numbers.fieldAt(block, row);
    const has = (each: string | undefined): string =>
      each ? `is in ${excerpt(each)}` : 'has no unit';
    const earlier = this.units.unit === unit ? undefined : this.units.unit;
    const problem = `${excerpt(field)} ${has(unit)}, but an earlier value ${has(earlier)}`;
    this.numbers.reject(block, row, field, {
      ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, 'Use only one unit in a column.'),
      fatal: this.rules.isUnitFatal === true,
    });
  }
}
