// The flags of the commands that read records.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { choice, dialect, integer, logFormat, maxLineLength } from '../flags.js';
import type { Column, Test } from './options.js';

export function column(text: string): Column {
  if (/^name:(-?\d+|none)$/.test(text)) return text.slice('name:'.length);
  return /^-?\d*$/.test(text) ? integer(1)(text) : text;
}

export const columns = (text: string, earlier: Column[] = []): Column[] => [
  ...earlier,
  column(text),
];

function delimiter(text: string): string {
  const char = text === 'tab' || text === '\\t' ? '\t' : text;
  if (char === 'whitespace' || (/^[\0-\x7f]$/.test(char) && !'"\r\n'.includes(char))) return char;
  throw new InvalidArgumentError(
    'Give one ASCII character that is not a quote or a line end, "tab" or "whitespace".',
  );
}

function mark(text: string): string | false {
  if (text === 'none') return false;
  if (/^\S$/u.test(text)) return text;
  throw new InvalidArgumentError('Give one character that is not blank, or "none".');
}

const markers = (text: string, earlier: string[] = []): string[] =>
  text === 'none' ? earlier : [...earlier, ...text.split(',').map((marker) => marker.trim())];

function tests(text: string, earlier: Test[] = []): Test[] {
  const [, name, op, value] =
    /^\s*([^=<>~]*[^\s=<>~!])\s*(!=|<=|>=|=(?![=~])|<|>|~)\s*(\S.*)$/s.exec(text) ?? [];
  if (name && value) return [...earlier, { column: column(name), op: op as Test['op'], value }];
  throw new InvalidArgumentError(
    "Give a column, one of = != < <= > >= ~, and a value, such as 'status>=500'.",
  );
}

export const where = (): Option =>
  new Option(
    '--where <test>',
    "keep only the rows that pass, such as 'status>=500' or msg~timeout; repeatable",
  ).argParser(tests);

export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup('How to read:')
    .option(
      '-d, --delimiter <char>',
      'a character, tab or whitespace (default: detected)',
      delimiter,
    )
    .option('--quote <char>', 'what may enclose a field, or none (default: ")', mark)
    .option(
      '--escape <char>',
      'what makes a following quote plain text, or none (default: detected)',
      mark,
    )
    .option('--comment <char>', 'what starts a line to skip, or none (default: mostly #)', mark)
    .option(
      '--missing <list>',
      'what means no value, or none (default: NA,NULL and others)',
      markers,
    )
    .addOption(
      choice('--decimal <mark>', 'the decimal mark (default: what the values show)', [
        'point',
        'comma',
      ]),
    )
    .option('--encoding <label>', "the file's encoding (default: detected)")
    .option('--header', 'the first row is a header')
    .option('--no-header', 'the first row is data')
    .addOption(dialect())
    .addOption(logFormat())
    .option('--skip-lines <count>', 'pass over this many lines first', integer(0), 0)
    .option('--skip-invalid', 'go on past bad rows, and say how many there were')
    .option(
      '--zone <zone>',
      'where days begin, and the zone of times that name none (default: UTC)',
    )
    .option(
      '--time-format <format>',
      "unix, unix-ms or a pattern such as 'd.M.yyyy HH:mm' (default: detected)",
    )
    .addOption(maxLineLength());
}
