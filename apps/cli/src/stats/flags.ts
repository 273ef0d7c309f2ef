import { type Command, InvalidArgumentError, Option } from 'commander';
import { format, integer } from '../flags.js';
import { addReadingFlags, column, columns, where } from '../input/flags.js';
import type { Column } from '../input/options.js';
import type { StatsOptions } from './options.js';

const MAX_THREADS = 256;
const SORTS = ['key', 'count', 'min', 'mean', 'max', 'sum'];

function keys(text: string, earlier?: Column[]): Column[] {
  if (earlier?.length === 0 || (earlier && text === 'none'))
    throw new InvalidArgumentError('Give either columns or "none".');
  return text === 'none' ? [] : columns(text, earlier);
}

function interval(text: string): string {
  if (/^[1-9]\d{0,4}[smhd]$/.test(text)) return text;
  throw new InvalidArgumentError('Give a whole number and s, m, h or d, such as 5m.');
}

function percentiles(text: string, earlier: number[] = []): number[] {
  const added = text.split(',').map((each) => Number(/^ *p?(\d+(\.\d+)?) *$/.exec(each)?.[1]));
  if (added.every((percent) => percent <= 100)) return [...new Set([...earlier, ...added])];
  throw new InvalidArgumentError('Give numbers from 0 to 100, with commas between them.');
}

function sort(text: string): string {
  if (SORTS.includes(text)) return text;
  if (/^p\d+(\.\d+)?$/.test(text)) return `p${Number(text.slice(1))}`;
  throw new InvalidArgumentError(
    `Allowed choices are ${SORTS.join(', ')}, and percentiles such as p95.`,
  );
}

export function defineStats(command: Command): void {
  command
    .optionsGroup('What to work out:')
    .option(
      '-k, --key <column>',
      'the key: a number from 1, or a name such as city or req.url (default: 1)',
      columns,
    )
    .addOption(
      new Option('--by <column>', 'a key, as often as there are keys; or none, for one total')
        .argParser(keys)
        .conflicts('key'),
    )
    .option('-v, --value <column>', 'the value, in the same way (default: 2)', columns)
    .option('--count', 'only count the rows')
    .addOption(where())
    .option('--every <interval>', 'group by time first: 30s, 5m, 1h, 1d and so on', interval)
    .option(
      '--time <column>',
      'the times for --every (default: time, timestamp, ts, @timestamp or date)',
      column,
    )
    .addOption(
      new Option('--percentiles <list>', 'add exact percentiles, such as 50,95,99')
        .argParser(percentiles)
        .conflicts('count'),
    )
    .optionsGroup('What to print:')
    .option(
      '--sort <by>',
      `${SORTS.join(', ')} or a percentile such as p95. Keys ascend, and figures descend`,
      sort,
      'key',
    )
    .option('--reverse', 'turn the order round')
    .option('--top <count>', 'print only the first groups', integer(0))
    .option('--chart', 'draw a bar beside each row of the table')
    .addOption(format('table', 'json', 'csv', 'tsv'));
  addReadingFlags(command)
    .option(
      '--threads <count>',
      'how many threads at most (default: by size and cores)',
      integer(1, MAX_THREADS),
    )
    .action(async (files: string[], options: StatsOptions) =>
      (await import('./command.js')).stats(files, options),
    );
}
