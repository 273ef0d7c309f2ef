import { type Column, column, type Field, type NamedColumn } from '../../columns.js';
import type { Block } from '../block.js';
import type { Options } from '../options.js';
import type { Texts } from './strings.js';

/** A value for each row. In a `Float64Array`, which is valid until the next block, NaN is none. */
export type Values = Float64Array | unknown[] | Texts;

/** Converts one column of a block, and marks the rows in which it cannot. */
export type Converter = (block: Block) => Values;

export type Notation = 'text' | 'number' | 'json';

/** How a column that is not built in is read and written. */
export interface ColumnType {
  /** `index` is the column's place among the wanted ones. */
  converter(column: NamedColumn, index: number, options: Options): Converter;
  /** The text that reads back as `value`. It throws if the value does not suit. */
  render(value: unknown): string;
  /** How a format writes that text: as a string, as a number, or as it is if the format is JSON. */
  readonly notation: Notation | ((value: unknown) => Notation);
  /** Whether its values come in a `Float64Array`. */
  readonly isNumeric?: boolean;
  /** Whether `null` is one of its values, and not a missing one. */
  readonly takesNull?: boolean;
}

export function customColumn<Value, Batch>(
  name: string,
  field: Field | undefined,
  type: ColumnType,
): Column<Value, Batch> {
  return { ...column<Value, Batch>('custom', field, name), type };
}

export const typeOf = ({ type }: Column): ColumnType | undefined => type as ColumnType | undefined;

/** Whether a column's converter gives a `Float64Array`, before any default is put in. */
export const isNumeric = (column: Column): boolean =>
  column.kind === 'int' || column.kind === 'double' || typeOf(column)?.isNumeric === true;
