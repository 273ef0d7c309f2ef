/**
 * A small reader of delimited text in UTF-8, for a web page whose download size matters more than speed. It
 * gives the same records and errors as the main entry, and uses no WebAssembly and no generated code.
 *
 * @module
 */
import type { ByteString } from '@bytestring/bytes-core';
import type { Source, SourceSync } from '@bytestring/line-io';
import type { Columns, RecordOf } from '../column.js';
import { forEach, forEachSync } from '../read/for-each.js';
import { recordPipeline } from '../read/record-pipeline.js';
import { TableParser } from '../read/table-parser.js';
import type { RecordCallback } from '../read/assembler.js';
import type { Dialect } from '../dialect.js';
import { CSV_ENGINE } from './engine.js';

export { boolean } from '../columns/boolean.js';
export { money } from '../columns/money.js';
export { parsed } from '../columns/parsed.js';
export { date, timestamp } from '../columns/times.js';
export { allColumns, bytes, double, int, integer, optional, text } from '../column.js';

/** The options of a `Dialect` that this entry supports. */
export type CsvDialect = Omit<Dialect, 'format' | 'where' | 'encoding'>;

const parser = /* @__PURE__ */ new TableParser(CSV_ENGINE);

/**
 * Parses a table in memory into objects, as `parseCsv` of the main entry does.
 *
 * @example
 * parseCsv('name;born\nAnn;1990\n'); // => [{ name: 'Ann', born: '1990' }]
 */
export function parseCsv<C extends Columns>(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options: CsvDialect & { readonly columns: C },
): RecordOf<C>[];
export function parseCsv(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options?: CsvDialect,
): Record<string, string>[];
export function parseCsv(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options: CsvDialect & { readonly columns?: Columns } = {},
): unknown[] {
  return parser.parse(input, options);
}

/**
 * Calls `fn` with each record of any source and its line number, and returns the number of records. If `fn`
 * returns a promise, it is awaited before the next record.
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
  dialect: CsvDialect = {},
): Promise<number> {
  return forEach(source, recordPipeline(CSV_ENGINE, source, columns, dialect), fn);
}

/** The synchronous version of `forEachRecord`. */
export function forEachRecordSync<C extends Columns>(
  source: SourceSync,
  columns: C,
  fn: RecordCallback<RecordOf<C>>,
  dialect: CsvDialect = {},
): number {
  return forEachSync(source, recordPipeline(CSV_ENGINE, source, columns, dialect), fn);
}
