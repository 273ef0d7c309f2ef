import { type Command, InvalidArgumentError } from 'commander';
import { choice, format, integer, maxLineLength } from '../flags.js';
import type { StatsOptions } from './options.js';

const MAX_THREADS = 256;

function column(text: string): number | string {
  return /^-?\d*$/.test(text) ? integer(1)(text) : text;
}

function delimiter(text: string): string {
  const char = text === 'tab' || text === '\\t' ? '\t' : text;
  if (/^[\0-\x7f]$/.test(char) && !'"\r\n'.includes(char)) return char;
  throw new InvalidArgumentError(
    'Give one ASCII character that is not a quote or a line end, or "tab".',
  );
}

export function defineStats(command: Command): void {
  command
    .option('-k, --key <column>', 'the key: a number from 1, or a header name', column, 1)
    .option('-v, --value <column>', 'the value: a number from 1, or a header name', column, 2)
    .option(
      '-d, --delimiter <char>',
      'between fields (default: comma, semicolon, tab or pipe)',
      delimiter,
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
    .option('--skip-lines <count>', 'pass over this many lines first', integer(0), 0)
    .option('--skip-invalid', 'go on past bad rows, and say how many there were')
    .option(
      '--threads <count>',
      'how many threads at most (default: by size and cores)',
      integer(1, MAX_THREADS),
    )
    .addOption(maxLineLength())
    .addOption(format('table', 'json', 'csv'))
    .action(async (files: string[], options: StatsOptions) =>
      (await import('./command.js')).stats(files[0], options),
    );
}
