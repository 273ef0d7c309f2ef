/**
 * Typed records from CSV, TSV, JSON Lines and logs, read a block at a time. Threads are in `/node`.
 *
 * @module
 */
export {
  allColumns,
  type AllColumns,
  bytes,
  type Column,
  type Columns,
  double,
  type Field,
  type FieldParser,
  int,
  integer,
  optional,
  type RecordOf,
  text,
} from './columns.js';
export { boolean } from './column-types/boolean.js';
export { json } from './column-types/json.js';
export { money } from './column-types/money.js';
export { parsed } from './column-types/parsed.js';
export { date, timestamp } from './column-types/times.js';
export { type Verbatim, verbatim } from './column-types/verbatim.js';
export type { TimeOptions } from './core/time/time-options.js';
export type {
  Condition,
  Dialect,
  RecordError,
  RecordFormat,
  RecordIssue,
  RecordProgress,
} from './dialect.js';
export type { Notice } from './errors.js';

export { extendedLog } from './formats/extended-log/index.js';
export { jsonLines } from './formats/json-lines/index.js';
export { accessLog } from './formats/log-pattern/access-log.js';
export { logFormat } from './formats/log-pattern/compile/index.js';
export { logfmt } from './formats/logfmt/index.js';

export type { RecordCallback } from './core/convert/assembler.js';
export {
  forEachRecord,
  forEachRecordSync,
  records,
  recordsSync,
} from './consumers/reading/records.js';
export * from './consumers/reading/rows.js';
export * from './consumers/reading/batches.js';
export { formatCsv } from './consumers/tables/format-csv.js';
export { parseCsv } from './consumers/tables/parse-csv.js';

export type { InvalidRows } from './consumers/summary/omissions.js';
export type { GroupOrder } from './consumers/summary/order.js';
export { decodeSummary, encodeSummary } from './consumers/summary/encoding.js';
export { groupsOf } from './consumers/summary/groups.js';
export type { Query, SummaryOf, TimeBuckets } from './consumers/summary/query.js';
export { summarize, summarizeSync } from './summarize.js';
export {
  type Group,
  type GroupCount,
  mergeSummaries,
  type Summary,
} from './consumers/summary/summary.js';

export type { ColumnSample } from './inference/sniff/column-samples.js';
export type { Reason } from './inference/sniff/reasons.js';
export * from './inference/sniff/sniff.js';

export type { WriterDialect } from './writer-dialect.js';
export {
  type RecordToWrite,
  RecordWriter,
  RecordWriterSync,
} from './consumers/writer/record-writer.js';
export * from './consumers/writer/write-records.js';
export { escapeFormula } from './formats/delimited/formulas.js';
