// Whether a sample is a web server's log: the combined format, a usual variant of it, or some other.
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
import { REGULAR_ENOUGH } from './delimiter.js';
import { firstLines, rowsOf, splitterFor, startsWithHash } from './log-sample.js';
import type { Reason, Recognized } from './reasons.js';
import type { Sample } from './sample.js';

/** The time and the request of a line are within this. */
const EVIDENCE = 4096;
/** A request line or a time as the servers write it, where no delimiter of a table stands before it. */
const LOGGED = /(^|[ |])("?[A-Z]+ \/\S* HTTP\/\d|\[\d\d?\/[A-Z][a-z]{2}\/\d{4}:\d\d)/;

const OTHER_FORMAT =
  "The lines look like a web server's log, but not in the common or combined format";

const variant = (options: AccessLogVariant): Dialect => ({
  format: patternFormat(accessLogPattern(options)),
});

const countRows = (lines: readonly RawRecord[], dialect: Dialect): number =>
  rowsOf(lines, splitterFor(dialect, [])).length;

/** Two addresses in front could be a client and a proxy in either order, so the first must be a name. */
function countVirtualHosts(lines: readonly RawRecord[], dialect: Dialect): number {
  const rows = rowsOf(lines, splitterFor(dialect, ['vhost', 'host'])).map(({ fields }) =>
    fields.map(String),
  );
  const hasName = ([vhost]: string[]): boolean =>
    vhost !== '-' && (!isAddress(vhost!) || /^[\d.]+:\d+$/.test(vhost!));
  const hasClient = ([, host]: string[]): boolean => isAddress(host!.split(' ')[0]!);
  return rows.some(hasName) && rows.some(hasClient) ? rows.length : 0;
}

export function recognizeAccessLog(lines: readonly RawRecord[]): Recognized | undefined {
  const afterTime = B.ascii('] "');
  if (!lines.some(({ text }) => B.includes(B.take(text, EVIDENCE), afterTime))) return undefined;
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
  if (!best || best.rows < REGULAR_ENOUGH * lines.length) return undefined;
  const hasMore = countRows(lines, best.dialect) < best.rows;
  return {
    dialect: hasMore ? { ...best.dialect, ragged: true } : best.dialect,
    message: `The lines are those of an access log${best.trait}${hasMore ? ', with more after the agent' : ''}.`,
  };
}

/**
 * Runs `readTable`. If the lines look like those of a web log, its error or a doubtful reason says that
 * they need a pattern.
 */
export function suspectingWebLog<T extends { dialect: Dialect; reasons: readonly Reason[] }>(
  sample: Sample,
  readTable: () => T,
): T {
  const isLog = (): boolean => {
    const lines = firstLines(sample, {}).filter((line) => !startsWithHash(line));
    return (
      lines.length > 0 &&
      lines.filter(({ text }) => LOGGED.test(String(B.take(text, EVIDENCE)))).length >=
        REGULAR_ENOUGH * lines.length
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
    const advice = "Give the server's own pattern to logFormat.";
    const both = rowProblem(code, `${problem}. ${OTHER_FORMAT}`, 'format', advice);
    throw errorOf({ ...both, line, offset, column, text });
  }
}
