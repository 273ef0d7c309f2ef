// The flags of the commands that read records.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { choice, dialect, integer, logFormat, maxLineLength, root } from '../flags.js';
import type { WhereCondition } from './options.js';
import { parseCondition } from './where.js';

function delimiter(text: string): string {
  const char = text === 'tab' || text === '\\t' ? '\t' : text;
  if (char === 'whitespace' || (/^[\0-\x7f]$/.test(char) && !'"\r\n'.includes(char))) return char;
  throw new InvalidArgumentError(
    'Use "tab", "whitespace", or one ASCII character other than a double quote or a line end.',
  );
}

function charOrNone(text: string): string | false {
  if (text === 'none') return false;
  if (/^\S$/u.test(text)) return text;
  throw new InvalidArgumentError('Use one character other than whitespace, or "none".');
}

const markers = (text: string, earlier: string[] = []): string[] =>
  text === 'none' ? earlier : [...earlier, ...text.split(',').map((marker) => marker.trim())];

export const where = (): Option =>
  new Option(
    '--where <test>',
    "keep only the rows that pass a test, such as 'status>=500', 'country in NO,SE', msg~timeout (contains), 'path=~^/api/' (regular expression) or note= (missing); can be repeated",
  ).argParser((text, earlier: WhereCondition[] | undefined) => [
    ...(earlier ?? []),
    parseCondition(text),
  ]);

export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup('Input options:')
    .option(
      '-d, --delimiter <char>',
      'the field delimiter: one character, "tab" or "whitespace" (default: detected)',
      delimiter,
    )
    .option(
      '--quote <char>',
      'the character that encloses a quoted field, or "none" (default: ")',
      charOrNone,
    )
    .option(
      '--escape <char>',
      'the character that escapes a quote, or "none" (default: detected)',
      charOrNone,
    )
    .option(
      '--comment <char>',
      'the character that starts a comment line, or "none" (default: detected)',
      charOrNone,
    )
    .option(
      '--missing <list>',
      'comma-separated markers for a missing value, or "none" (default: NA,NULL and others)',
      markers,
    )
    .addOption(
      choice('--decimal <mark>', 'the decimal mark (default: detected)', ['point', 'comma']),
    )
    .option(
      '--encoding <label>',
      "the file's encoding (default: UTF-8, or that of its byte order mark)",
    )
    .option('--header', 'treat the first row as a header')
    .option('--no-header', 'treat the first row as data')
    .addOption(dialect())
    .addOption(root())
    .addOption(logFormat())
    .option('--container', "read a container's output from Docker's json-file log or a CRI log")
    .option(
      '--skip-lines <count>',
      'skip this many lines at the start (default: a title)',
      integer(0),
    )
    .option('--ragged', 'allow rows with more or fewer fields than the header')
    .option('--skip-invalid', 'skip bad rows and report how many there were')
    .option(
      '--zone <zone>',
      'the time zone for day boundaries and for times without a zone (default: UTC)',
    )
    .option(
      '--time-format <format>',
      "the format of times: unix, unix-ms, unix-us, unix-ns or a pattern such as 'd.M.yyyy HH:mm' (default: detected)",
    )
    .option(
      '--year <year>',
      'the year of the first line of a syslog whose times have none',
      integer(1000, 9998),
    )
    .addOption(maxLineLength());
}
