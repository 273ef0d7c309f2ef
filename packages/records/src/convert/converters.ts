import * as B from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Block } from '../blocks/block.js';
import type { FieldParser, NamedColumn } from '../columns.js';
import { complaint, GO_ON, printable, shown } from '../errors.js';
import type { Syntax } from '../syntax/syntax.js';
import { isMissingNumber, isMissingText } from './missing.js';
import { NumberColumn } from './numbers.js';
import { type Texts, textsBetween } from './strings.js';
import { TextColumn } from './text.js';

/** A value for each row. In a `Float64Array`, which is valid until the next block, NaN is none. */
export type Values = Float64Array | unknown[] | Texts;

/** Whether a column's values come as `Texts`. */
export const isTexts = ({ kind, optional }: NamedColumn): boolean => kind === 'text' && !optional;

/** A copy of the values of some rows. */
export function sliceOf(values: Values, from: number, to: number): Float64Array | unknown[] {
  return 'codes' in values ? textsBetween(values, from, to) : values.slice(from, to);
}

/** Converts one column of a block, and marks the rows in which it cannot. */
export type Converter = (block: Block) => Values;

/** The value that `parser` makes of `text`, or its objection. */
export function validate(
  parser: FieldParser<unknown>,
  text: string,
): { value: unknown; objection?: undefined } | { objection: string; cause?: unknown } {
  let result;
  try {
    result = parser['~standard'].validate(text);
  } catch (cause) {
    return { objection: cause instanceof Error ? cause.message : String(cause), cause };
  }
  if ('then' in result) {
    result.then(undefined, () => undefined);
    throw invalidArgument('parsed', 'a parser that answers without a promise', result);
  }
  return result.issues
    ? { objection: result.issues.map(({ message }) => message).join('; ') }
    : { value: result.value };
}

function parsing(column: NamedColumn, index: number, syntax: Syntax): Converter {
  const texts = new TextColumn(index, column.field);
  return (block) =>
    texts.strings(block).map((text, row) => {
      const cell = block.cellOf(row, index);
      if (block.isBad(row) || (column.optional && isMissingText(block, cell, syntax)))
        return undefined;
      const result = validate(column.parser!, text);
      if (result.objection === undefined) return result.value;
      // The parser had its chance to read `NA` as a value.
      if (column.optional && isMissingNumber(block.bytesOf(cell), syntax)) return undefined;
      const problem = `${shown(text)} is refused: ${printable(result.objection).replace(/\.$/, '')}`;
      block.reject(row, text, {
        ...complaint('CONVERSION_FAILED', problem, 'onInvalid', GO_ON),
        column: column.field,
        cause: result.cause,
      });
      return undefined;
    });
}

function copying(column: NamedColumn, index: number): (block: Block) => unknown[] {
  const texts = new TextColumn(index, column.field);
  return (block) =>
    Array.from({ length: block.rows }, (_, row) => {
      const cell = block.bytesOf(block.cellOf(row, index));
      if (block.decoder.transcodes && !B.isValidUtf8(cell)) texts.reject(block, row);
      return B.copy(cell);
    });
}

function textual(column: NamedColumn, index: number, syntax: Syntax): Converter {
  const texts = new TextColumn(index, column.field);
  if (isTexts(column)) return (block) => texts.convert(block);
  const convert: (block: Block) => unknown[] =
    column.kind === 'bytes' ? copying(column, index) : (block) => texts.strings(block);
  if (!column.optional) return convert;
  return (block) => {
    const values = convert(block);
    for (let row = 0; row < block.rows; row++)
      if (isMissingText(block, block.cellOf(row, index), syntax)) values[row] = undefined;
    return values;
  };
}

/** `index` is the column's place among the wanted ones. */
export function converterFor(column: NamedColumn, index: number, syntax: Syntax): Converter {
  const { kind } = column;
  if (kind === 'text' || kind === 'bytes') return textual(column, index, syntax);
  if (kind === 'parsed') return parsing(column, index, syntax);
  const numbers = new NumberColumn(index, column, syntax);
  return (block) => (kind === 'integer' ? numbers.integers(block) : numbers.numbers(block, kind));
}

export function countDictionaries(columns: readonly NamedColumn[]): number {
  return columns.filter(({ kind }) => kind === 'text' || kind === 'parsed').length;
}
