// Decides whether a sample is a web server's log: in the combined format, a common variant of it, or some
// other format.
import * as B from '@bytestring/bytes-core';
import type { RawRecord } from '../scan/raw-record.js';
import type { Dialect } from '../dialect.js';
import { errorOf, rowProblem } from '../errors.js';
import {
  accessLog,
  accessLogPattern,
  type AccessLogVariant,
} from '../formats/log-pattern/access-log.js';
import { patternFormat } from '../formats/log-pattern/splitter.js';
import { isAddress } from '../formats/log-pattern/user.js';
import { firstLines, rowsOf, splitterFor, startsWithHash } from './log-sample.js';
import type { Finding } from '../detect/reasons.js';
import { MIN_MATCHING_SHARE, type Sample } from '../detect/sample.js';

/** This much of a line is searched for the time and the request. */
const SEARCHED_BYTES = 4096;
/**
 * Matches a request line or a time as web servers write them, at the start of a line or after a space or
 * a pipe. After any other delimiter, it is more likely a field of a table.
 */
const WEB_LOG_FIELD = /(^|[ |])("?[A-Z]+ \/\S* HTTP\/\d|\[\d\d?\/[A-Z][a-z]{2}\/\d{4}:\d\d)/;

const variant = (options: AccessLogVariant): Dialect => ({
  format: patternFormat(accessLogPattern(options)),
});

const countRows = (lines: readonly RawRecord[], dialect: Dialect): number =>
  rowsOf(lines, splitterFor(dialect, [])).length;

/**
 * Two leading addresses could be a client and a proxy in either order, so the first field must be a host
 * name or have a port.
 */
function countVirtualHosts(lines: readonly RawRecord[], dialect: Dialect): number {
  const rows = rowsOf(lines, splitterFor(dialect, ['vhost', 'host']));
  const hasName = ([vhost]: string[]): boolean =>
    vhost !== '-' && (!isAddress(vhost!) || /^[\d.]+:\d+$/.test(vhost!));
  const hasClient = ([, host]: string[]): boolean => isAddress(host!.split(' ')[0]!);
  return rows.some(hasName) && rows.some(hasClient) ? rows.length : 0;
}

export function recognizeAccessLog(lines: readonly RawRecord[]): Finding | undefined {
  const afterTime = B.ascii('] "');
  if (!lines.some(({ text }) => B.includes(B.take(text, SEARCHED_BYTES), afterTime)))
    return undefined;
  const candidates = [
    { dialect: accessLog, count: countRows, trait: '' },
    {
      dialect: variant({ hasHostList: true }),
      count: countRows,
      trait: ', with forwarded addresses',
    },
    {
      dialect: variant({ hasHostList: true, hasVirtualHost: true }),
      count: countVirtualHosts,
      trait: ', with a virtual host in front',
    },
  ];
  let best;
  for (const { dialect, count, trait } of candidates) {
    const rows = count(lines, { ...dialect, ragged: true });
    if (rows > (best?.rows ?? 0)) best = { dialect, trait, rows };
    if (rows === lines.length) break;
  }
  if (!best || best.rows < MIN_MATCHING_SHARE * lines.length) return undefined;
  const hasMore = countRows(lines, best.dialect) < best.rows;
  return {
    options: hasMore ? { ...best.dialect, ragged: true } : best.dialect,
    message: `The lines match an access log${best.trait}${hasMore ? '. The fields after the user agent are ignored; to read them, give the pattern of the log' : ''}.`,
  };
}

/** Throws if the lines look like a web server's log, which no recognizer has accepted. */
export function checkIsNoWebLog(sample: Sample, dialect: Dialect): void {
  const isLogLine = (line: RawRecord): boolean => {
    const text = B.toStringLossy(B.take(line.text, SEARCHED_BYTES));
    return WEB_LOG_FIELD.test(text) && !text.includes('\t');
  };
  const linesOf = (count?: number): RawRecord[] =>
    firstLines(sample, dialect, count).filter((line) => !startsWithHash(line));
  if (dialect.delimiter !== undefined || !linesOf(1).some(isLogLine)) return;
  const lines = linesOf();
  if (lines.filter(isLogLine).length < MIN_MATCHING_SHARE * lines.length) return;
  const problem =
    "the lines look like a web server's log, but not in the common or combined format";
  const advice = "Pass the server's log pattern to logFormat.";
  throw errorOf({
    ...rowProblem('INVALID_SYNTAX', problem, 'format', advice),
    ...lines[0]!.place,
    reason: 'unknown-log',
  });
}
