import * as B from '@bytestring/bytes-core';
import type { NamedColumn } from '../column.js';
import type { Block } from '../scan/block.js';
import { ESCAPED, NESTED, NONE } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';
import { rejectCellsOfKind } from './cell-kinds.js';
import { type Converter, isNumeric, typeOf, type Values } from './column-type.js';
import { isMissingText } from './missing.js';
import { NumberColumn } from './numbers.js';
import { isUtf8, textsBetween } from '../scan/strings.js';
import { TextColumn } from './text.js';

/** Returns whether a column's converter returns `Texts`. */
export const isTexts = ({ kind, optional }: NamedColumn): boolean => kind === 'text' && !optional;

/** Returns a copy of the values of the rows from `from` up to `to`. */
export function sliceOf(values: Values, from: number, to: number): Float64Array | unknown[] {
  return 'codes' in values ? textsBetween(values, from, to) : values.slice(from, to);
}

function bytesConverter(column: NamedColumn, index: number): (block: Block) => unknown[] {
  const texts = new TextColumn(index, column.field);
  return (block) =>
    Array.from({ length: block.rows }, (_, row) => {
      const cell = block.bytesOf(block.cellOf(row, index));
      if (block.decoder.transcodes && !isUtf8(cell)) texts.reject(block, row);
      return B.copy(cell);
    });
}

function textConverter(column: NamedColumn, index: number, options: Options): Converter {
  const texts = new TextColumn(index, column.field);
  if (isTexts(column)) return (block) => texts.convert(block);
  const convert: (block: Block) => unknown[] =
    column.kind === 'bytes' ? bytesConverter(column, index) : (block) => texts.strings(block);
  if (!column.optional) return convert;
  return (block) => {
    const values = convert(block);
    for (let row = 0; row < block.rows; row++)
      if (isMissingText(block, block.cellOf(row, index), options)) values[row] = undefined;
    return values;
  };
}

function builtInConverter(column: NamedColumn, index: number, options: Options): Converter {
  const { kind } = column;
  if (kind === 'text' || kind === 'bytes') return textConverter(column, index, options);
  const numbers = new NumberColumn(index, column, options);
  return (block) =>
    kind === 'int' || kind === 'double' ? numbers.numbers(block, kind) : numbers.integers(block);
}

function converterOfPresent(column: NamedColumn, index: number, options: Options): Converter {
  const { kind, field, optional, isKey } = column;
  if (kind === 'custom' || kind === 'parsed')
    return typeOf(column)!.converter(column, index, options);
  const convert = builtInConverter(column, index, options);
  // A column that `allColumns` added returns a nested value as its source text, so nothing is rejected.
  if (isKey) return convert;
  return (block) => {
    rejectCellsOfKind(block, index, field, kind === 'bytes' ? ESCAPED : NESTED, optional);
    return convert(block);
  };
}

function withFallback(values: Float64Array | unknown[], rows: number, fallback: unknown): Values {
  const isMissing = Array.isArray(values) ? (value: unknown) => value === undefined : Number.isNaN;
  const result =
    Array.isArray(values) || typeof fallback === 'number'
      ? values
      : Array.from(values.subarray(0, rows));
  for (let row = 0; row < rows; row++) if (isMissing(result[row])) result[row] = fallback;
  return result;
}

/** Returns the converter of a column. `index` is the column's index among the wanted columns. */
export function converterFor(column: NamedColumn, index: number, options: Options): Converter {
  const { fallback, mayBeAbsent } = column;
  const convert = converterOfPresent(column, index, options);
  if (fallback === undefined && !mayBeAbsent) return convert;
  const allMissing = (rows: number): Values =>
    isNumeric(column) ? new Float64Array(rows).fill(NaN) : new Array<unknown>(rows).fill(undefined);
  return (block) => {
    const values = block.layout.slots[index] === NONE ? allMissing(block.rows) : convert(block);
    return fallback === undefined
      ? values
      : withFallback(values as Float64Array | unknown[], block.rows, fallback);
  };
}

export function countDictionaries(columns: readonly NamedColumn[]): number {
  return columns.filter(({ kind }) => ['text', 'parsed', 'custom'].includes(kind)).length;
}
