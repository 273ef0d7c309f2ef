// Each function here reads its source once, and closes it at the end, on an error, and on `break`.
import type { Source, SourceSync } from '@bytestring/line-io';
import type { Columns, RecordOf } from '../column.js';
import type { RecordCallback } from './assembler.js';
import type { Dialect } from '../dialect.js';
import { forEach, forEachSync } from './for-each.js';
import { FULL_ENGINE } from './full-engine.js';
import { Items, ItemsSync } from './iterators.js';
import { recordPipeline } from './record-pipeline.js';

/**
 * Calls `fn` with each record and its line number, and returns the number of records. This is the fastest
 * way to read records. Each record is a plain object that you may keep. Only the fields in `columns` are
 * converted.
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
  return forEachSync(source, recordPipeline(FULL_ENGINE, source, columns, dialect), fn);
}

/**
 * Like `forEachRecordSync`, but accepts any source. If `fn` returns a promise, it is awaited before the
 * next record.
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
  return forEach(source, recordPipeline(FULL_ENGINE, source, columns, dialect), fn);
}

/**
 * Iterates over the records of `source`. This creates a promise for each record, which `forEachRecord`
 * avoids.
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
  return new Items(source, recordPipeline(FULL_ENGINE, source, columns, dialect));
}

/**
 * The synchronous version of `records`.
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
  return new ItemsSync(source, recordPipeline(FULL_ENGINE, source, columns, dialect));
}
