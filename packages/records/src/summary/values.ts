// The value column of a summary.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../blocks/block.js';
import type { Field } from '../columns.js';
import { notANumber, NumberColumn } from '../convert/numbers.js';
import { groupedNumber, looseText, plainNumber } from '../convert/numerals.js';
import { isBlank, isLineEnd, type Syntax } from '../syntax/syntax.js';
import { delimiterAt, tokenAt } from '../syntax/tokens.js';
import type { Findings } from './findings.js';
import type { MarkInference } from './inference.js';

const MISSING_ADVICE = 'If it means no value, add it to missing.';

/** Whether a row has nothing but delimiters, blanks and quotes, as a spreadsheet writes an empty one. */
function isEmptyRow({ data, end, workspace }: Block, row: number, syntax: Syntax): boolean {
  let inQuotes = false;
  for (let at = workspace.rowStarts[row]!, size; at < end; at += size) {
    if (isLineEnd(data[at])) return !inQuotes;
    size = tokenAt(syntax.quote, data, at, end);
    if (size > 0) inQuotes = !inQuotes;
    size ||= delimiterAt(syntax, data, at, end) || Number(isBlank(data[at]));
    if (size === 0) return false;
  }
  return true;
}

export class ValueColumn {
  private readonly column: NumberColumn;

  constructor(
    private readonly index: number,
    field: Field,
    private readonly syntax: Syntax,
    private readonly findings: Findings,
    private readonly inference: MarkInference | undefined,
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
    const { inference, syntax } = this;
    const value = inference
      ? inference.read(block, row, field)
      : (syntax.grouping ? groupedNumber : plainNumber)(field, syntax.decimal);
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    if (typeof value === 'object') this.column.reject(block, row, field, value);
    else if (syntax.trim && looseText(field).trim() === '') this.noteMissing(block, row);
    else this.column.reject(block, row, field, notANumber(field, 'double', syntax, MISSING_ADVICE));
    return NaN;
  }

  private noteMissing(block: Block, row: number): void {
    if (isEmptyRow(block, row, this.syntax)) return;
    this.findings.counts.missing++;
    this.findings.first.missing ??= block.placeOf(row, B.empty);
  }
}
