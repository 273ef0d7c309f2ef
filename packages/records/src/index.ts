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
} from './column.js';
export { boolean } from './columns/boolean.js';
export { json } from './columns/json.js';
export { money, type MoneyOptions } from './columns/money.js';
export { parsed } from './columns/parsed.js';
export { date, timestamp } from './columns/times.js';
export { type Verbatim, verbatim } from './columns/verbatim.js';
export type { TimeOptions } from './columns/time/time-options.js';
export type {
  Condition,
  Dialect,
  DialectCallbacks,
  DialectSyntax,
  RecordError,
  RecordFormat,
  RecordIssue,
  RecordProgress,
} from './dialect.js';
export type { Notice } from './errors.js';

export { extendedLog } from './formats/extended-log/index.js';
export { jsonArray } from './formats/json-array/index.js';
export { jsonLines } from './formats/json-lines/index.js';
export { accessLog } from './formats/log-pattern/access-log.js';
export { logFormat } from './formats/log-pattern/compile/index.js';
export { logfmt } from './formats/logfmt/index.js';
export { syslog } from './formats/syslog/index.js';
export { type ContainerOptions, containerOutput } from './container/container-output.js';

export type { RecordCallback } from './read/assembler.js';
export { forEachRecord, forEachRecordSync, records, recordsSync } from './read/records.js';
export { recordStream } from './read/record-stream.js';
export type { RecordInput } from './read/inputs.js';
export * from './read/rows.js';
export * from './read/batches.js';
export { formatCsv } from './write/format-csv.js';
export { parseCsv } from './read/parse-csv.js';

export type { InvalidRows } from './summary/omissions.js';
export type { GroupOrder } from './summary/order.js';
export { decodeSummary, encodeSummary } from './summary/encoding.js';
export { groupsOf } from './summary/groups.js';
export type { Query, TimeBuckets } from './summary/query.js';
export type { SummaryOf } from './summary/summary-of.js';
export { summarize, summarizeSync } from './summary/summarize.js';
export type { Group, GroupCount, Summary } from './summary/summary.js';
export { mergeSummaries } from './summary/merge.js';
export type { Aggregate, Aggregates } from './summary/aggregates.js';

export type { ColumnSample } from './sniff/column-samples.js';
export type { Reason } from './detect/reasons.js';
export * from './sniff/sniff.js';

export type { ColumnRange } from './profile/candidates.js';
export type { ColumnProfile } from './profile/column-profile.js';
export * from './profile/profile.js';

export type { WriterDialect } from './writer-dialect.js';
export { type RecordToWrite, RecordWriter, RecordWriterSync } from './write/record-writer.js';
export * from './write/write-records.js';
export { formatStream } from './write/format-stream.js';
export { copyRecords } from './copy/copy-records.js';
export type { CopyOptions } from './copy/options.js';
export { escapeFormula } from './write/delimited/formulas.js';
