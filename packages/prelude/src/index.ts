/**
 * The everyday names of the packages, in one import. Here a string that is a needle, a separator or
 * a replacement means its UTF-8. Files and standard streams are in `/node`.
 *
 * @module
 */
export type { Needle } from './needles.js';
export * from './comparison.js';
export * from './search.js';
export * from './splitting.js';

// Each entry below is loaded by every program that has no bundler, so a new one must earn its place.
export {
  ByteString,
  ByteStringError,
  compare,
  concat,
  copy,
  from,
  isByteStringError,
  utf8,
} from '@bytestring/bytes-core';
export { ByteMap, ByteSet } from '@bytestring/bytes-core/collections';

export { strip, toLower, toUpper, words } from '@bytestring/char8';

export { readDouble, readInt, toDouble, toInt } from '@bytestring/numeric-read';

export {
  decompressed,
  forEachLine,
  forEachLineSync,
  type LineOptions,
  lines,
  linesSync,
  Reader,
  ReaderSync,
  type Source,
  type SourceSync,
  textLines,
  textLinesSync,
  Writer,
  WriterSync,
} from '@bytestring/line-io';

export {
  accessLog,
  allColumns,
  boolean,
  bytes,
  type Columns,
  date,
  type Dialect,
  double,
  extendedLog,
  forEachRecord,
  forEachRecordSync,
  forEachRow,
  forEachRowSync,
  formatCsv,
  groupsOf,
  int,
  integer,
  json,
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
  RecordWriter,
  RecordWriterSync,
  rows,
  rowsSync,
  sniff,
  sniffSync,
  summarize,
  summarizeSync,
  text,
  timestamp,
  writeRecords,
  writeRecordsSync,
} from '@bytestring/records';
