/**
 * Typed records from CSV, TSV and logs, read a block at a time. Threads are in `/node`.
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
export { accessLog, type Dialect, type RecordError, type RecordProgress } from './dialect.js';
export type { Notice } from './errors.js';

export type { RecordCallback } from './convert/assembler.js';
export { forEachRecord, forEachRecordSync, records, recordsSync } from './reading/records.js';
export * from './reading/rows.js';
export * from './reading/batches.js';

export type { GroupOrder } from './summary/order.js';
export type { Query, SummaryOf } from './summary/query.js';
export { summarize, summarizeSync } from './summary/summarize.js';
export {
  type Group,
  type GroupCount,
  groupsOf,
  mergeSummaries,
  type Summary,
} from './summary/summary.js';

export type { ColumnSample } from './sniff/column-samples.js';
export type { Reason } from './sniff/reasons.js';
export * from './sniff/sniff.js';

export type { WriterDialect } from './writer/dialect.js';
export * from './writer/record-writer.js';
