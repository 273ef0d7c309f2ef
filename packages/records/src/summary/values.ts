// The value column of a summary.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../blocks/block.js';
import type { Field } from '../columns.js';
import { type Amount, amountReader } from '../convert/amounts.js';
import { notANumber, NumberColumn } from '../convert/numbers.js';
import { groupedNumber, looseText, plainNumber } from '../convert/numerals.js';
import type { Complaint } from '../errors.js';
import type { Syntax } from '../syntax/syntax.js';
import { type Findings, noteUnit } from './findings.js';
import { isEmptyRow } from './row-text.js';
import type { MarkInference } from './inference.js';

const MISSING_ADVICE = 'If it means no value, add it to missing.';

export class ValueColumn {
  private readonly column: NumberColumn;
  private readonly amountOf = amountReader();

  constructor(
    private readonly index: number,
    field: Field,
    private readonly syntax: Syntax,
    private readonly findings: Findings,
    private readonly inference: MarkInference | undefined,
    private readonly takesAmounts: boolean,
  ) {
    this.column = new NumberColumn(index, { field, optional: true }, syntax);
  }

  /** NaN in a row that is bad or has no value. */
  valuesOf(block: Block): Float64Array {
    const mark = this.inference ? this.inference.mark : this.syntax.decimal;
    return this.column.convert(
      block,
      mark,
      (field, row) => this.read(block, row, field),
      (row) => this.noteMissing(block, row),
    );
  }

  private read(block: Block, row: number, field: ByteString): number {
    const { syntax } = this;
    const amount = this.takesAmounts ? this.amountOf(field) : undefined;
    const value = this.numberOf(block, row, amount?.numeral ?? field);
    if (typeof value === 'number' && Number.isFinite(value)) {
      if (amount) this.noteAmount(block, row, field, amount);
      return value;
    }
    if (typeof value === 'object') this.column.reject(block, row, field, value);
    else if (syntax.trim && looseText(field).trim() === '') this.noteMissing(block, row);
    else this.column.reject(block, row, field, notANumber(field, 'double', syntax, MISSING_ADVICE));
    return NaN;
  }

  private numberOf(block: Block, row: number, numeral: ByteString): number | Complaint | undefined {
    const { inference, syntax } = this;
    return inference
      ? inference.read(block, row, numeral)
      : (syntax.grouping ? groupedNumber : plainNumber)(numeral, syntax.decimal);
  }

  private noteAmount(block: Block, row: number, field: ByteString, amount: Amount): void {
    const { findings } = this;
    const { unit, inParentheses } = amount;
    if (inParentheses) findings.first.parentheses ??= block.placeOf(row, looseText(field));
    if (unit && !findings.units.has(unit))
      noteUnit(findings, unit, block.placeOf(row, looseText(field)));
  }

  private noteMissing(block: Block, row: number): void {
    if (isEmptyRow(block, row, this.syntax)) return;
    this.findings.counts.missing++;
    this.findings.first.missing ??= block.placeOf(row, B.empty);
  }
}
