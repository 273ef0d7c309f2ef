/**
 * Typed records from CSV, TSV, JSON Lines and logs, read a block at a time. Threads are in `/node`.
 *
 * @module
 */
export {
  bytes,
  type Column,
  type Columns,
  double,
  type Field,
  type FieldParser,
  int,
  integer,
  optional,
  parsed,
  type RecordOf,
  text,
} from './columns.js';
export { json } from './json-column.js';
export type { Dialect, RecordError, RecordFormat, RecordProgress } from './dialect.js';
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

export type { InvalidRows } from './consumers/summary/omissions.js';
export type { GroupOrder } from './consumers/summary/order.js';
export type { Query, SummaryOf } from './consumers/summary/query.js';
export { summarize, summarizeSync } from './summarize.js';
export {
  type Group,
  type GroupCount,
  groupsOf,
  mergeSummaries,
  type Summary,
} from './consumers/summary/summary.js';

export type { ColumnSample } from './inference/sniff/column-samples.js';
export type { Reason } from './inference/sniff/reasons.js';
export * from './inference/sniff/sniff.js';

export type { WriterDialect } from './writer-dialect.js';
export * from './consumers/writer/record-writer.js';
export * from './consumers/writer/write-records.js';
export { escapeFormula } from './formats/delimited/formulas.js';
