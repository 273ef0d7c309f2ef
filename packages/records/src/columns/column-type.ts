import { type Column, column, type Field, type NamedColumn } from '../column.js';
import type { Block } from '../scan/block.js';
import type { WantedColumn } from '../scan/layout.js';
import type { Options } from '../scan/options.js';
import type { Texts } from '../scan/strings.js';

/** A value for each row. A `Float64Array` is valid only until the next block, and has NaN for no value. */
export type Values = Float64Array | unknown[] | Texts;

/** Converts one column of a block, and marks as bad the rows whose field it cannot convert. */
export type Converter = (block: Block) => Values;

export type Notation = 'text' | 'number' | 'json';

/** How a column that is not built in is read and written. */
export interface ColumnType {
  /** `index` is the column's index among the wanted columns. */
  converter(column: NamedColumn, index: number, options: Options): Converter;
  /** Returns the text that reads back as `value`. Throws if the value is not valid for this type. */
  render(value: unknown): string;
  /**
   * How a format writes the rendered text: as a string, as a number, or as raw JSON if the format is JSON.
   */
  readonly notation: Notation | ((value: unknown) => Notation);
  /** Whether its values come in a `Float64Array`. */
  readonly isNumeric?: boolean;
  /** Set if the way that the file writes numbers or dates matters to this type. */
  readonly reads?: WantedColumn['reads'];
  /** Whether `null` is a value of this type, rather than a missing value. */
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

/** Returns whether a column's converter returns a `Float64Array`, before any default value is filled in. */
export const isNumeric = (column: Column): boolean =>
  column.kind === 'int' || column.kind === 'double' || typeOf(column)?.isNumeric === true;

export const readsOf = (column: Column): WantedColumn['reads'] =>
  column.kind.startsWith('int') || column.kind === 'double' ? 'number' : typeOf(column)?.reads;
