// Decides whether a sample is a web server's log: in the combined format, a common variant of it, or some
// other format.
import { isByteStringError } from '@bytestring/bytes-core';
import * as B from '@bytestring/bytes-core';
import type { RawRecord } from '../../core/raw-record.js';
import type { Dialect, RecordError } from '../../dialect.js';
import { errorOf, rowProblem } from '../../errors.js';
import {
  accessLog,
  accessLogPattern,
  type AccessLogVariant,
} from '../../formats/log-pattern/access-log.js';
import { patternFormat } from '../../formats/log-pattern/splitter.js';
import { isAddress } from '../../formats/log-pattern/user.js';
import { MIN_MATCHING_SHARE } from './delimiter.js';
import { firstLines, rowsOf, splitterFor, startsWithHash } from './log-sample.js';
import type { Reason, Recognized } from './reasons.js';
import type { Sample } from './sample.js';

/** This much of a line is searched for the time and the request. */
const SEARCHED_BYTES = 4096;
/**
 * Matches a request line or a time as web servers write them, at the start of a line or after a space or
 * a pipe. After any other delimiter, it is more likely a field of a table.
 */
const WEB_LOG_FIELD = /(^|[ |])("?[A-Z]+ \/\S* HTTP\/\d|\[\d\d?\/[A-Z][a-z]{2}\/\d{4}:\d\d)/;

const OTHER_FORMAT =
  "The lines look like a web server's log, but not in the common or combined format";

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
  const rows = rowsOf(lines, splitterFor(dialect, ['vhost', 'host'])).map(({ fields }) =>
    fields.map(B.toStringLossy),
  );
  const hasName = ([vhost]: string[]): boolean =>
    vhost !== '-' && (!isAddress(vhost!) || /^[\d.]+:\d+$/.test(vhost!));
  const hasClient = ([, host]: string[]): boolean => isAddress(host!.split(' ')[0]!);
  return rows.some(hasName) && rows.some(hasClient) ? rows.length : 0;
}

export function recognizeAccessLog(lines: readonly RawRecord[]): Recognized | undefined {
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
    dialect: hasMore ? { ...best.dialect, ragged: true } : best.dialect,
    message: `The lines match an access log${best.trait}${hasMore ? '. The fields after the user agent are ignored; to read them, give the pattern of the log' : ''}.`,
  };
}

/**
 * Runs `readTable`. If the lines look like a web server's log, adds a hint about their format, either to
 * the error that it throws or as a doubtful reason.
 */
export function withWebLogHint<T extends { dialect: Dialect; reasons: readonly Reason[] }>(
  sample: Sample,
  readTable: () => T,
): T {
  const isLog = (): boolean => {
    const lines = firstLines(sample, {}).filter((line) => !startsWithHash(line));
    return (
      lines.length > 0 &&
      lines.filter(({ text }) => WEB_LOG_FIELD.test(B.toStringLossy(B.take(text, SEARCHED_BYTES))))
        .length >=
        MIN_MATCHING_SHARE * lines.length
    );
  };
  try {
    const table = readTable();
    if (table.dialect.delimiter === '\t' || !isLog()) return table;
    const message = `${OTHER_FORMAT}.`;
    return { ...table, reasons: [...table.reasons, { option: 'format', message, doubtful: true }] };
  } catch (error) {
    if (!isByteStringError(error) || error.line === undefined || !isLog()) throw error;
    const { code, line, offset = 0, column, text, problem } = error as RecordError;
    const advice = "Pass the server's log pattern to logFormat.";
    const both = rowProblem(code, `${problem}. ${OTHER_FORMAT}`, 'format', advice);
    throw errorOf({ ...both, line, offset, column, text });
  }
}
