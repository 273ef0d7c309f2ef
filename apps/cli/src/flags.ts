// What the flags of several commands share.
import { InvalidArgumentError, Option } from 'commander';

export function integer(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      `Give a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}.`,
    );
  };
}

export const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);

export const format = (...choices: string[]): Option =>
  choice('--format <format>', 'how to print the result', choices).default(choices[0]);

export const maxLineLength = (): Option =>
  new Option('--max-line-length <bytes>', 'refuse a longer line')
    .argParser(integer(1, 2 ** 28))
    .default(2 ** 26, '64 MiB');

export const raw = (): Option =>
  new Option('--raw', 'read gzip as it is stored, without unpacking');

const DIALECT_NAMES = ['access-log', 'extended-log', 'json-lines', 'logfmt'] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** The flags that describe delimited text, which a format replaces. */
const DELIMITED = ['delimiter', 'quote', 'escape', 'header'];

export const dialect = (): Option =>
  choice('--dialect <name>', 'the format, if it is not delimited text (default: detected)', [
    ...DIALECT_NAMES,
  ]).conflicts(DELIMITED);

export const logFormat = (): Option =>
  new Option(
    '--log-format <pattern>',
    "nginx's log_format or Apache's LogFormat for this log",
  ).conflicts([...DELIMITED, 'dialect']);
