// Flags and argument parsers that several commands share.
import { InvalidArgumentError, Option } from 'commander';

export function integer(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(
      `Use a whole number ${max < Number.MAX_SAFE_INTEGER ? `from ${min} to ${max}` : `of at least ${min}`}.`,
    );
  };
}

export const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);

export const format = (...choices: string[]): Option =>
  choice('--format <format>', 'the output format', choices).default(choices[0]);

export const maxLineLength = (): Option =>
  new Option('--max-line-length <bytes>', 'fail if a line is longer than this')
    .argParser(integer(1, 2 ** 28))
    .default(2 ** 26, '64 MiB');

export const raw = (): Option => new Option('--raw', 'do not decompress gzip or zstd input');

const DIALECT_NAMES = [
  'access-log',
  'extended-log',
  'json-array',
  'json-lines',
  'logfmt',
  'syslog',
] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** The flags that describe delimited text. They conflict with `--dialect` and `--log-format`. */
const DELIMITED_TEXT_FLAGS = ['delimiter', 'quote', 'escape', 'header'];

export const dialect = (): Option =>
  choice('--dialect <name>', 'the input format, if it is not delimited text (default: detected)', [
    ...DIALECT_NAMES,
  ]).conflicts(DELIMITED_TEXT_FLAGS);

export const root = (): Option =>
  new Option('--root <pointer>', 'the array to read within a JSON object, such as /data').conflicts(
    [...DELIMITED_TEXT_FLAGS, 'logFormat'],
  );

export const formulas = (): Option =>
  choice(
    '--formulas <action>',
    'what to do with CSV or TSV text that a spreadsheet would run as a formula',
    ['escape', 'keep'],
  ).default('escape');

export const logFormat = (): Option =>
  new Option(
    '--log-format <pattern>',
    "the pattern of a log: nginx's log_format, Apache's LogFormat, or your own such as '$date $time $level $message'",
  ).conflicts([...DELIMITED_TEXT_FLAGS, 'dialect']);
