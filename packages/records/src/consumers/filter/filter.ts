// Drops the rows of a block that fail a condition, before they are converted to records.
import * as B from '@bytestring/bytes-core';
import { timestamp } from '../../column-types/times.js';
import { double, type Field, optional } from '../../columns.js';
import type { Block } from '../../core/block.js';
import { dropFlagged } from '../../core/drop-rows.js';
import { converterFor } from '../../core/convert/converters.js';
import { isMissingText } from '../../core/convert/missing.js';
import { MAX_NEEDLE, MAX_ROWS, NEEDLE } from '../../core/kernel/memory-map.js';
import type { WantedColumn } from '../../core/layout.js';
import type { Options } from '../../core/options.js';
import type { Condition } from '../../dialect.js';
import { invalidEncoding } from '../../errors.js';
import { operandOf } from './conditions.js';

/**
 * Sets `fails[row]` for each row that fails the condition. If a field cannot be read, its row becomes a
 * bad row instead of failing.
 */
type RowTest = (block: Block, fails: Uint8Array) => void;

/** Sets `found[row]` to whether the row's cell equals `wanted`. */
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
    found[row] = i === length ? 1 : 0;
  }
}

function textTest(
  { column, op }: Condition,
  text: string,
  index: number,
  options: Options,
): RowTest {
  const needle = B.utf8(text);
  const bytes = needle.toUint8Array();
  const found = new Uint8Array(MAX_ROWS);
  const failing = op === '!=' ? 1 : 0;
  // Text in another encoding would silently match nothing.
  const checksEncoding = !B.isAscii(needle);

  /** Handles a missing-value marker, which matches nothing, and a field that is not valid UTF-8. */
  function checkField(block: Block, row: number): void {
    const cell = block.cellOf(row, index);
    const field = block.bytesOf(cell);
    if (isMissingText(block, cell, options)) {
      found[row] = 0;
    } else if (checksEncoding && !B.isValidUtf8(field)) {
      block.reject(row, field, () => invalidEncoding(field, block.decoder.name), column);
      found[row] = 1 - failing;
    }
  }

  return (block, fails) => {
    const { rows } = block;
    if (op !== '~') findEqual(block, index, bytes, found);
    else
      for (let row = 0; row < rows; row++)
        found[row] =
          !fails[row] && B.includes(block.bytesOf(block.cellOf(row, index)), needle) ? 1 : 0;
    if (checksEncoding || options.missing)
      for (let row = 0; row < rows; row++) if (!fails[row]) checkField(block, row);
    for (let row = 0; row < rows; row++) fails[row]! |= found[row]! ^ failing ^ 1;
  };
}

function numberTest(
  condition: Condition,
  operand: number,
  isTime: boolean,
  index: number,
  options: Options,
): RowTest {
  const { column: field, op, format, zone } = condition;
  const column = optional(isTime ? timestamp({ format, zone }) : double());
  const convert = converterFor({ ...column, name: '', field }, index, options);
  const [passesIfLess, passesIfEqual, passesIfGreater] = [
    /[<!]/.test(op),
    /^[<>]?=/.test(op),
    /[>!]/.test(op),
  ];
  const passesIfMissing = op === '!=';
  return (block, fails) => {
    const values = convert(block) as Float64Array;
    for (let row = 0; row < block.rows; row++) {
      const value = values[row]!;
      const passes =
        value < operand
          ? passesIfLess
          : value > operand
            ? passesIfGreater
            : value === operand
              ? passesIfEqual
              : passesIfMissing || block.isBad(row, field);
      if (!passes) fails[row] = 1;
    }
  };
}

export const columnsIn = (where: readonly Condition[]): Field[] =>
  where.map(({ column }) => column);

/** The tested columns are optional, because a ragged row may lack a column that is only tested. */
export const wantedBy = (where: readonly Condition[]): WantedColumn[] =>
  columnsIn(where).map((field) => ({ field, optional: true }));

/** The filter of one parser. The tested columns are that parser's wanted columns from index `first` on. */
export class Filter {
  private readonly tests: readonly RowTest[];
  private readonly fails = new Uint8Array(MAX_ROWS);

  constructor(where: readonly Condition[], first: number, options: Options) {
    this.tests = where.map((condition, i) => {
      const { kind, value } = operandOf(condition);
      return kind === 'text'
        ? textTest(condition, value, first + i, options)
        : numberTest(condition, value, kind === 'time', first + i, options);
    });
  }

  /**
   * Returns an array with 1 for each row that fails a test, and discards any problem that another test
   * found in such a row. A row that could not be split into fields never fails, so that it is still
   * reported.
   */
  evaluate(block: Block): Uint8Array {
    const { rows, problems } = block;
    const fails = this.fails.fill(0, 0, rows);
    const unsplit = [...problems.keys()];
    for (const test of this.tests) test(block, fails);
    for (const row of unsplit) fails[row] = 0;
    for (const row of problems.keys()) if (fails[row]) problems.delete(row);
    return fails;
  }

  apply(block: Block): void {
    const fails = this.evaluate(block);
    if (fails.subarray(0, block.rows).includes(1)) dropFlagged(block, fails);
  }
}
