// Builds records from columns of values.
import type { NamedColumn } from '../column.js';
import { isNumeric, type Values } from '../columns/column-type.js';
import { textAt } from '../scan/strings.js';

/** Called with each record or row, and the number of the line on which it starts. Lines count from 1. */
export type RecordCallback<T> = (record: T, line: number) => unknown;

/** A range of rows to pass to a callback. */
export interface Delivery<T> {
  readonly from: number;
  readonly to: number;
  readonly firstLine: number;
  readonly lines: Int32Array;
  readonly fn: RecordCallback<T>;
  /** Called with each result of `fn`. Returns whether to stop. */
  readonly stopsAt: ((result: unknown) => boolean) | undefined;
}

/** Builds a `T` from each row of some `Data`. */
export interface Assembler<Data, T> {
  at(data: Data, row: number): T;
  /** Calls `delivery.fn` with each row, and returns the number of the row after the last one delivered. */
  deliver(data: Data, delivery: Delivery<T>): number;
}

export function assemblerOf<Data, T>(at: (data: Data, row: number) => T): Assembler<Data, T> {
  return {
    at,
    deliver(data, { from, to, firstLine, lines, fn, stopsAt }) {
      for (let row = from; row < to; row++) {
        const result = fn(at(data, row), firstLine + lines[row]!);
        if (stopsAt?.(result)) return row + 1;
      }
      return to;
    },
  };
}

/** Returns whether NaN stands for `undefined` in the column's values. */
export const hasNaNs = (column: NamedColumn): boolean =>
  column.optional && column.fallback === undefined && isNumeric(column);

/** Returns an assembler of objects whose keys are the columns' names, or of arrays if `asArray` is true. */
export function plainAssembler(
  columns: readonly NamedColumn[],
  asArray = false,
): Assembler<Values[], object> {
  const nans = columns.map(hasNaNs);
  const valueAt = (column: Values, i: number, row: number): unknown => {
    const value = 'codes' in column ? textAt(column, row) : column[row];
    return nans[i] && Number.isNaN(value) ? undefined : value;
  };
  if (asArray) return assemblerOf((data, row) => data.map((column, i) => valueAt(column, i, row)));
  // A copy of the template has each name as an own property, so even `__proto__` can simply be assigned.
  const template = Object.fromEntries<unknown>(columns.map(({ name }) => [name, undefined]));
  return assemblerOf((data, row) => {
    const record = { ...template };
    for (let i = 0; i < data.length; i++) record[columns[i]!.name] = valueAt(data[i]!, i, row);
    return record;
  });
}
