// Each of these reads its source once, and closes it at the end, on an error, and on `break`.
import type { Source, SourceSync } from '@bytestring/line-io';
import type { Block } from '../../core/block.js';
import { Parser } from '../../core/parser.js';
import { type Columns, listColumns, type NamedColumn, type RecordOf } from '../../columns.js';
import { recordAssembler, type RecordCallback } from '../../core/convert/assembler.js';
import type { Values } from '../../core/convert/column-type.js';
import { converterFor, countDictionaries } from '../../core/convert/converters.js';
import type { Dialect } from '../../dialect.js';
import { formatOf } from '../../formats/choice.js';
import { forEach, forEachSync } from './for-each.js';
import { Items, ItemsSync } from './iterators.js';
import { byRow, converted, type Reading } from './runs.js';
import { startOf } from './sources.js';

/** A parser for `columns`, and a function that converts them in each of its blocks. */
export function parseColumns(
  source: Source,
  columns: readonly NamedColumn[],
  dialect: Dialect,
): readonly [Parser, (block: Block) => Values[]] {
  const selection = { wanted: columns, dictionaries: countDictionaries(columns) };
  const parser = new Parser(formatOf(dialect), dialect, selection, startOf(source));
  const converters = columns.map((column, i) => converterFor(column, i, parser.options));
  return [parser, (block) => converters.map((convert) => convert(block))];
}

function reading<C extends Columns>(
  source: Source,
  columns: C,
  dialect: Dialect,
): Reading<RecordOf<C>> {
  const listed = listColumns(columns);
  const [parser, convert] = parseColumns(source, listed, dialect);
  const assembler = recordAssembler<RecordOf<C>>(listed);
  return byRow(parser, (block) => converted(convert(block), assembler));
}

/**
 * Calls `fn` with each record and its line, and returns how many there were. This is the fastest way
 * to read records. Each is a plain object that stays valid, and only its columns are converted.
 *
 * @example
 * let total = 0;
 * const csv = utf8('city,amount\nOslo,1.5\n"Rome, IT",2\n');
 * forEachRecordSync(csv, { amount: double() }, ({ amount }) => (total += amount)); // => 2
 * total; // => 3.5
 */
export function forEachRecordSync<C extends Columns>(
  source: SourceSync,
  columns: C,
  fn: RecordCallback<RecordOf<C>>,
  dialect: Dialect = {},
): number {
  return forEachSync(source, reading(source, columns, dialect), fn);
}

/**
 * As `forEachRecordSync`, for any source. If `fn` returns a promise, the next record waits for it.
 *
 * @example
 * let total = 0;
 * await forEachRecord(new Blob(['n\n2\n3\n']), { n: int() }, ({ n }) => (total += n));
 * total; // => 5
 */
export async function forEachRecord<C extends Columns>(
  source: Source,
  columns: C,
  fn: RecordCallback<RecordOf<C>>,
  dialect: Dialect = {},
): Promise<number> {
  return forEach(source, reading(source, columns, dialect), fn);
}

/**
 * The records of `source`. It costs a promise for each, which `forEachRecord` does not.
 *
 * @example
 * const body = new Response('id\n1\n2\n').body!;
 * const ids = [];
 * for await (const { id } of records(body, { id: int() })) ids.push(id);
 * ids; // => [1, 2]
 */
export function records<C extends Columns>(
  source: Source,
  columns: C,
  dialect: Dialect = {},
): AsyncIterableIterator<RecordOf<C>> {
  return new Items(source, reading(source, columns, dialect));
}

/**
 * As `records`, without waiting for a promise.
 *
 * @example
 * const [first] = recordsSync(utf8('city;n\nOslo;1\n'), { city: text() }, { delimiter: ';' });
 * first; // => { city: 'Oslo' }
 */
export function recordsSync<C extends Columns>(
  source: SourceSync,
  columns: C,
  dialect: Dialect = {},
): IterableIterator<RecordOf<C>> {
  return new ItemsSync(source, reading(source, columns, dialect));
}
