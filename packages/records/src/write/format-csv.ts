import { checkOptions, invalidArgument } from '@bytestring/bytes-core/extend';
import { decodeUtf8 } from '@bytestring/text-convert';
import {
  type Columns,
  listColumns,
  type NamedColumn,
  typeOfOthers,
  wantsOthers,
} from '../column.js';
import { keysOf } from '../columns/order.js';
import { checkStrings, DIALECT_OPTIONS } from '../scan/options.js';
import type { WriterDialect } from '../writer-dialect.js';
import { encoderOf } from './choice.js';
import { anyColumn, columnsFor } from './other-columns.js';
import type { Writable } from './record-writer.js';

type TextDialect = Omit<WriterDialect, 'encoding'>;

function allKeysOf(records: readonly object[]): string[] {
  const keys = new Set<string>();
  for (const record of records) for (const key of keysOf(record)) keys.add(key);
  return [...keys];
}

function columnsOfArrays(
  rows: readonly unknown[][],
  names: readonly string[] | undefined,
): NamedColumn[] {
  const tooLongIndex = names && rows.findIndex(({ length }) => length > names.length);
  if (tooLongIndex !== undefined && tooLongIndex >= 0)
    throw invalidArgument(
      `Record ${tooLongIndex + 1}`,
      `at most ${names!.length} values, one for each column`,
      rows[tooLongIndex]!.length,
    );
  const length = names?.length ?? rows.reduce((max, row) => Math.max(max, row.length), 0);
  return Array.from({ length }, (_, at) => ({
    ...anyColumn(String(at)),
    field: names?.[at] ?? at,
    isKey: false,
  }));
}

/**
 * Formats a table as a string. For objects, the header has every key, in the order first seen. Arrays are
 * written without a header, and padded to the length of the longest. `columns` is either the names to
 * write, or typed columns.
 *
 * A value may be a string, a finite number, a bigint, a boolean or a `Date`, which is written in ISO
 * 8601. `null` and `undefined` become an empty field, and any other value throws.
 *
 * @example
 * formatCsv([{ name: 'Berg, Ann', age: 36 }, { name: 'Bo', member: true }]); // => 'name,age,member\r\n"Berg, Ann",36,\r\nBo,,true\r\n'
 * formatCsv([['a', 1], ['b', null]], { delimiter: ';', newline: 'lf' }); // => 'a;1\nb;\n'
 */
export function formatCsv<C extends Columns>(
  records: Iterable<Writable<C>>,
  options: TextDialect & { readonly columns: C },
): string;
export function formatCsv(
  records: Iterable<object>,
  options?: TextDialect & { readonly columns?: readonly string[] | undefined },
): string;
export function formatCsv(
  records: Iterable<object>,
  options: TextDialect & { readonly columns?: Columns | readonly string[] | undefined } = {},
): string {
  if (typeof records !== 'object' || !(Symbol.iterator in Object(records)))
    throw invalidArgument('formatCsv', 'an array of objects or of arrays', records);
  const all = [...records];
  const areArrays = Array.isArray(all[0]);
  const invalidIndex = all.findIndex(
    (record) =>
      Object(record) !== record ||
      Array.isArray(record) !== areArrays ||
      (!areArrays && Symbol.iterator in record),
  );
  if (invalidIndex >= 0)
    throw invalidArgument(
      `Record ${invalidIndex + 1}`,
      areArrays ? 'an array, like the first record' : 'a plain object',
      all[invalidIndex],
    );

  const { columns: given, ...rest } = checkOptions(
    options,
    { ...DIALECT_OPTIONS, columns: true },
    'formatCsv',
  );
  const names = Array.isArray(given) ? checkStrings(given, 'columns') : undefined;
  const typed = names ? undefined : (given as Columns | undefined);
  const dialect = {
    ...rest,
    header: rest.header ?? (!areArrays || given !== undefined),
    encoding: undefined,
  };
  let columns: readonly NamedColumn[];
  if (typed && !wantsOthers(typed)) columns = listColumns(typed);
  else if (areArrays) columns = columnsOfArrays(all as unknown[][], names);
  else
    columns =
      names?.map(anyColumn) ??
      columnsFor(
        typed ? listColumns(typed) : [],
        allKeysOf(all),
        dialect,
        typed && typeOfOthers(typed),
      );
  if (columns.length === 0) return '';

  const encoder = encoderOf(columns, dialect);
  encoder.begin(undefined);
  for (const record of all) encoder.add(record as Record<string, unknown>);
  encoder.finish();
  return decodeUtf8(encoder.take());
}
