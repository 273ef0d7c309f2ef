// Refuses input that is not delimited text in UTF-8, and says what it is.
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { errorOf, excerpt, rowProblem } from '../errors.js';
import { isUtf8 } from '../scan/strings.js';
import { isSurelyLog, unknownLog } from './log-lines.js';
import { type Row, startsWithHash, type Table } from './table.js';

const ONLY_BINARY = /[^\0\t -\xff]/;

function refuse(
  start: ByteString,
  problem: string,
  option: 'encoding' | undefined,
  advice: string,
): never {
  throw errorOf({
    line: 1,
    offset: 0,
    text: excerpt(start),
    ...rowProblem('INVALID_ENCODING', problem, option, advice),
  });
}

export function checkIsNotGzip(start: ByteString): void {
  if (start.at(0) === 0x1f && start.at(1) === 0x8b)
    refuse(start, 'the input is gzip data', undefined, 'Wrap the source in decompressed().');
}

/** Throws if the first line has the zero bytes of UTF-16 or UTF-32. */
export function checkIsText(firstLine: ByteString): void {
  // A log that was truncated while it was open starts with a run of zeros.
  const text = latin1String(firstLine).replace(/^\0{4,}/, '');
  const zeros = text.split('\0').length - 1;
  if (zeros > 0 && (5 * zeros >= 2 * text.length || ONLY_BINARY.test(text) || !isUtf8(firstLine)))
    refuse(
      firstLine,
      'the input has zero bytes, as binary data has, and UTF-16 without a byte order mark',
      'encoding',
      'If it is text, set encoding, most likely to "utf-16le".',
    );
}

/** For each log format: how its first line starts, and its dialect. */
const LOGS = [
  [/^[\s\p{Cc}]*\{\s*"[^]*\}\s*$/u, 'JSON Lines', 'jsonLines'],
  [/^\s*\[\s*(\{\s*("|$)|$)/, 'a JSON array', 'jsonArray()'],
  [
    /^[^\s,;|]+ [^\t[]*\[\d\d?\/\w{3}\/\d{4}:[^\]]*\] "/,
    "a web server's log",
    'accessLog, or logFormat(pattern),',
  ],
  [/^[\w.@-]+=("[^"]*"|[^\s,;|]*) [\w.@-]+=/, 'logfmt', 'logfmt'],
  [/^#(Fields: |fields\t)/, 'a log with named fields', 'extendedLog'],
  [/^<\d{1,3}>1 |^(<\d{1,3}>)?[A-Z][a-z]{2} [ \d]\d [\d:]{8} \S+ [^\s,;|]+: /, 'syslog', 'syslog'],
] as const;

/** Returns the log format that a line seems to have, if any. */
export const logLike = (line: string): (typeof LOGS)[number] | undefined =>
  LOGS.find(([start]) => start.test(line));

/** Throws if the table starts like a log. */
export function checkIsNoLog(table: Table): void {
  const check = ({ text, record }: Row): void => {
    const [, name, dialect] = logLike(text) ?? [];
    if (!name) return;
    const advice = `Pass ${dialect} as the dialect, or set delimiter if it is a table.`;
    const problem = rowProblem('INVALID_SYNTAX', `the input looks like ${name}`, 'format', advice);
    throw errorOf({ ...problem, ...record.place, reason: 'other-format' });
  };
  for (const row of table) {
    check(row);
    if (startsWithHash(row)) continue;
    // One such line could be a title.
    if (isSurelyLog(row.text) && isSurelyLog((table.body(2)[1] ?? row).text))
      throw unknownLog(row.text, row.record.place);
    return;
  }
}
