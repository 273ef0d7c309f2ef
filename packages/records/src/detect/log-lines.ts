// Tells a line of some log from a row of a table.
import { errorOf, type Place, rowProblem } from '../errors.js';

/** This much of a line is searched. */
export const SEARCHED_LENGTH = 4096;

/** The time, the stream, and tags of which the first is `P` for a partial line or `F` for a full one. */
export const CRI_HEADER = /^\d{4}-\d\d-\d\dT\S+ (stdout|stderr) ([PF])(?::\S*)?(?: |$)/;

/** A request line or a time as web servers write them. After a delimiter other than a pipe, it is more likely a field. */
const WEB_LOG_FIELD =
  /^[^\t]*?(?<![^ |])("?[A-Z]+ (\/|\w+:\/\/)\S* HTTP\/\d|\[\d\d?\/[A-Z][a-z]{2}\/\d{4}:\d\d)[^\t]*$/;

export const LEVELS = 'TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|CRITICAL|FATAL';

let patterns: { readonly sure: RegExp; readonly possible: RegExp } | undefined;

function compile(): NonNullable<typeof patterns> {
  const word = String.raw`[^\s,;|]+`;
  const noDelimiter = String.raw`[^\t,;|"]{0,80}?`;
  const time = String.raw`^${noDelimiter}(\d\d:\d\d:\d\d|\b\d{6} \d{6}\b|\b1\d{9}\b)`;
  const signs = [
    String.raw`${time}${noDelimiter}\b(${LEVELS})\b[\]: -]+[\p{L}[]`,
    // Python and Java have a comma before the milliseconds, and Windows has one after the time.
    String.raw`${time}(,\d{3}\]?[ :-]+[\p{L}[]|, \p{L}+ {2})`,
    String.raw`^\[(?=[^\]]*\d\d:\d\d:\d\d)[^\]]+\] [\p{L}[]`,
    String.raw`^\[?(${LEVELS})[\]: -]+[\p{L}[]${word}[ :]`,
  ];
  return {
    sure: new RegExp(signs.join('|'), 'u'),
    possible: new RegExp(String.raw`${time}[^\s,;|]*( +${word}){3}`),
  };
}

/** Returns whether a line has a time and a level, or another mark that no row of a table has. */
export function isSurelyLog(line: string): boolean {
  const text = line.slice(0, SEARCHED_LENGTH);
  // Most tables have a header without a space, which settles it before any pattern is compiled.
  if (!/[ :]/.test(text)) return false;
  return (
    CRI_HEADER.test(text) || WEB_LOG_FIELD.test(text) || (patterns ??= compile()).sure.test(text)
  );
}

/** Returns whether several words follow a time, before any delimiter. */
export const isPossiblyLog = (line: string): boolean =>
  isSurelyLog(line) || (patterns ??= compile()).possible.test(line);

/** Returns the error for a log that no dialect is known to read. */
export function unknownLog(line: string, place: Place): Error {
  if (CRI_HEADER.test(line)) {
    const advice = 'Wrap the source in containerOutput().';
    const problem = rowProblem(
      'INVALID_SYNTAX',
      "the lines are a container's log in the CRI format",
      undefined,
      advice,
    );
    return errorOf({ ...problem, ...place, reason: 'container-log' });
  }
  const problem = WEB_LOG_FIELD.test(line.slice(0, SEARCHED_LENGTH))
    ? "the lines look like a web server's log, but not in the common or combined format"
    : 'the lines look like a log, but not of a known format';
  const advice =
    "Pass its pattern to logFormat, as in logFormat('$date $time $level $message'), or set delimiter if it is a table.";
  return errorOf({
    ...rowProblem('INVALID_SYNTAX', problem, 'format', advice),
    ...place,
    reason: 'unknown-log',
  });
}
