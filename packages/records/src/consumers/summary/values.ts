// The value column of a summary.
import type { ByteString } from '@bytestring/bytes-core';
import type { Field } from '../../columns.js';
import type { Block } from '../../core/block.js';
import { notANumber, NumberColumn } from '../../core/convert/numbers.js';
import { decodeLenient } from '../../core/convert/numerals.js';
import type { Interpreter } from './interpreter.js';
import { type Omissions, omit } from './omissions.js';

const MISSING_ADVICE = 'If it stands for a missing value, add it to missing.';

const isLetterOrDigit = (byte = 0): boolean => byte >= 0x30 && byte <= 0x7a;

export class ValueColumn {
  private readonly column: NumberColumn;

  constructor(
    index: number,
    field: Field,
    private readonly interpreter: Interpreter,
    private readonly omissions: Omissions,
  ) {
    this.column = new NumberColumn(index, { field, optional: true }, interpreter.options);
  }

  /** Returns the value of each row, with NaN for a row that is bad or has no value. */
  valuesOf(block: Block): Float64Array {
    return this.column.convert(
      block,
      this.interpreter,
      (field, row) => this.read(block, row, field),
      (row) => this.noteMissing(block, row),
    );
  }

  private read(block: Block, row: number, field: ByteString): number {
    const { column, interpreter } = this;
    const { options } = interpreter;
    const value = interpreter.readValue(block, row, field, column.isLiteral(block, row));
    if (typeof value === 'object') column.reject(block, row, field, value);
    else if (Number.isFinite(value)) return value;
    else if (options.trim && !isLetterOrDigit(field.at(0)) && decodeLenient(field).trim() === '')
      this.noteMissing(block, row);
    else
      column.reject(block, row, field, () => notANumber(field, 'double', options, MISSING_ADVICE));
    return NaN;
  }

  private noteMissing(block: Block, row: number): void {
    const isCounted = this.interpreter.options.skipEmptyRows === false || !block.isEmptyRow(row);
    if (isCounted) omit(this.omissions, 'value', block.lineOf(row));
  }
}
