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
