/**
 * The most commonly used names of the packages, in one import. Here a string that is passed as a
 * needle, a separator or a replacement is encoded as UTF-8. Files and standard streams are in `/node`.
 *
 * @module
 */
export type { Needle } from './needles.js';
export * from './comparison.js';
export * from './search.js';
export * from './splitting.js';

// A program without a bundler loads every entry below, so add another only if it is worth the start-up
// time.
export {
  ByteString,
  ByteStringError,
  compare,
  concat,
  copy,
  from,
  isByteStringError,
  toStringLossy,
  utf8,
} from '@bytestring/bytes-core';
export type { Cursor } from '@bytestring/bytes-core/binary';
export { ByteMap, ByteSet } from '@bytestring/bytes-core/collections';

export { strip, toLower, toUpper, words } from '@bytestring/char8';

export { readDouble, readInt, toDouble, toInt } from '@bytestring/numeric-read';

export {
  decompressed,
  type FilePosition,
  forEachFrame,
  forEachFrameSync,
  forEachLine,
  forEachLineSync,
  type LineOptions,
  lines,
  linesSync,
  linesWithOffsets,
  Reader,
  ReaderSync,
  type Source,
  type SourceSync,
  textLines,
  textLinesSync,
  withWriter,
  withWriterSync,
  Writer,
  WriterSync,
} from '@bytestring/line-io';

export {
  accessLog,
  allColumns,
  boolean,
  bytes,
  type Columns,
  containerOutput,
  copyRecords,
  date,
  type Dialect,
  double,
  extendedLog,
  forEachRecord,
  forEachRecordSync,
  forEachRow,
  forEachRowSync,
  formatCsv,
  formatStream,
  groupsOf,
  int,
  integer,
  json,
  jsonArray,
  jsonLines,
  logfmt,
  logFormat,
  money,
  optional,
  parseCsv,
  parsed,
  type RecordError,
  type RecordOf,
  records,
  recordsSync,
  recordStream,
  RecordWriter,
  RecordWriterSync,
  rows,
  rowsSync,
  sniff,
  sniffSync,
  summarize,
  summarizeSync,
  syslog,
  text,
  timestamp,
  writeRecords,
  writeRecordsSync,
} from '@bytestring/records';
