// Decides whether a sample has a format other than delimited text.
import { toStringLossy } from '@bytestring/bytes-core';
import { TAB } from '../scan/ascii.js';
import type { RawRecord } from '../scan/raw-record.js';
import type { Dialect } from '../dialect.js';
import { directiveOf } from '../formats/extended-log/fields.js';
import { extendedLog } from '../formats/extended-log/index.js';
import { zeekDirectiveOf } from '../formats/extended-log/zeek.js';
import { logfmt } from '../formats/logfmt/index.js';
import { forEachPair } from '../formats/logfmt/pairs.js';
import { recognizeJsonDocument, recognizeJsonLines } from './json.js';
import { firstLines, startsWithHash } from './log-sample.js';
import type { Finding } from '../detect/reasons.js';
import type { Sample } from '../detect/sample.js';
import { startsAsTable } from './separators.js';
import { recognizeSyslog } from './syslog.js';
import { recognizeAccessLog } from './web-logs.js';

/** Recognizes one format. `lines` are the first lines that are not comments. */
type Recognizer = (lines: readonly RawRecord[], names: readonly string[]) => Finding | undefined;

const PLAIN_KEY = /^[\p{L}_@][\p{L}\p{N}_.@/ -]*$/u;

/**
 * A sample is logfmt if most lines start with a `key=value` pair and consist mainly of two or more pairs.
 * If one of the keys is wanted, one pair in a line is enough.
 */
const recognizeLogfmt: Recognizer = (lines, names) => {
  const keys = new Set<string>();
  const shapes = lines.map(({ text }) => {
    const arePairs: boolean[] = [];
    const problem = forEachPair(text, (key, _, hasEquals) => {
      if (arePairs.length > 1000) return;
      arePairs.push(hasEquals && PLAIN_KEY.test(toStringLossy(key)));
      if (hasEquals) keys.add(toStringLossy(key));
    });
    return problem ? [] : arePairs;
  });
  const hasNames = names.some((name) => keys.has(name));
  const fitting = shapes.filter((arePairs) => {
    const pairs = arePairs.filter(Boolean).length;
    return hasNames ? pairs > 0 : arePairs[0] && pairs > 1 && 2 * pairs > arePairs.length;
  });
  return 2 * fitting.length > lines.length - Number(lines.length > 1)
    ? { options: logfmt, message: 'The lines are key=value pairs.' }
    : undefined;
};

/** In the order in which they are tried. */
const RECOGNIZERS: readonly Recognizer[] = [
  recognizeJsonLines,
  recognizeAccessLog,
  recognizeSyslog,
  recognizeLogfmt,
];

function isFieldsDirective({ text }: RawRecord): boolean {
  if (zeekDirectiveOf(text)?.separator) return true;
  const { names, delimiter } = directiveOf(text) ?? {};
  // Delimiters other than a tab are too rare in Zeek's logs to distinguish the line from a comment or a
  // header.
  return names !== undefined && (delimiter === undefined || delimiter === TAB);
}

function recognizeLines(
  lines: readonly RawRecord[],
  names: readonly string[],
): Finding | undefined {
  for (const recognize of RECOGNIZERS) {
    const found = recognize(lines, names);
    if (found) return found;
  }
  return undefined;
}

/**
 * Returns the options for the sample's format, or `undefined` for delimited text. A first line that is a record of
 * some format decides, and so do the first two rows of a table. Only other input needs more of the sample.
 */
export function recognizeFormat(
  sample: Sample,
  given: Dialect,
  names: readonly string[],
): Finding | undefined {
  const start = firstLines(sample, given, 1);
  if (given.header !== false && !Array.isArray(given.header) && start.some(isFieldsDirective))
    return { options: extendedLog, message: 'A #Fields: line names the columns.' };
  if ((given.delimiter ?? given.header) !== undefined) return undefined;

  const takesComments = given.comment === undefined;
  const isRecord = (line: RawRecord): boolean =>
    !line.isComment && !(takesComments && startsWithHash(line));
  const recognizeIn = (
    all: readonly RawRecord[],
    wanted: readonly string[],
  ): Finding | undefined => {
    const lines = all.filter(isRecord);
    const found = lines.length > 0 ? recognizeLines(lines, wanted) : undefined;
    // No record of these formats starts with `#`.
    const comment = takesComments && lines.length < all.length ? { comment: '#' } : {};
    return found && { ...found, options: { ...found.options, ...comment } };
  };
  const first = start.find(isRecord);
  return (
    (first && recognizeJsonDocument(sample, first, names)) ??
    recognizeIn(start, []) ??
    (startsAsTable(sample, given, names)
      ? undefined
      : recognizeIn(firstLines(sample, given), names))
  );
}
