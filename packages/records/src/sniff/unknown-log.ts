// Keeps a log that no recognizer has accepted from being read as a table.
import { toStringLossy } from '@bytestring/bytes-core';
import { tablesOf } from '../detect/delimiter.js';
import { findByNames } from '../detect/header.js';
import { isPossiblyLog, isSurelyLog, SEARCHED_LENGTH, unknownLog } from '../detect/log-lines.js';
import { MIN_MATCHING_SHARE, type Sample } from '../detect/sample.js';
import { type Table, usualWidth, widthOf } from '../detect/table.js';
import type { Dialect } from '../dialect.js';
import type { RawRecord } from '../scan/raw-record.js';
import { firstLines, startsWithHash } from './log-sample.js';
import { findSeparator, startsAsTable } from './separators.js';

/** After a first line that is surely of a log, this many are enough, whatever stack traces lie between them. */
const MIN_LOG_LINES = 3;

function isRegular(table: Table): boolean {
  const rows = table.body();
  const width = usualWidth(rows);
  return (
    width > 1 &&
    rows.filter((row) => widthOf(row) === width).length >= MIN_MATCHING_SHARE * (rows.length - 1)
  );
}

export function checkIsNoUnknownLog(
  sample: Sample,
  dialect: Dialect,
  names: readonly string[],
): void {
  const linesOf = (count?: number): { record: RawRecord; text: string }[] =>
    firstLines(sample, dialect, count)
      .filter((record) => !record.isComment && !startsWithHash(record))
      .map((record) => ({ record, text: toStringLossy(record.text.slice(0, SEARCHED_LENGTH)) }));
  const [first] = dialect.delimiter === undefined ? linesOf(1) : [];
  if (!first) return;
  const startsAsLog = isSurelyLog(first.text);
  if (!startsAsLog && startsAsTable(sample, dialect, names)) return;
  const tables = tablesOf(sample, dialect);
  if (findByNames(tables, names)) return;

  const lines = linesOf().filter(({ text }) => !/^\s/.test(text));
  const found = lines.filter(({ text }) => isPossiblyLog(text));
  const isMajority = 2 * found.length > lines.length;
  const isLog = startsAsLog
    ? isMajority || found.length >= MIN_LOG_LINES
    : isMajority &&
      (found.some(({ text }) => isSurelyLog(text)) || !tables.some(isRegular)) &&
      !findSeparator(sample, dialect, names);
  if (isLog) throw unknownLog(found[0]!.text, found[0]!.record.place);
}
