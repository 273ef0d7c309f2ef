import { type Command, InvalidArgumentError, Option } from 'commander';
import { choice, format, integer } from '../flags.js';
import { addReadingFlags, column, columns, where } from '../input/flags.js';
import type { Column } from '../input/options.js';
import type { StatsOptions } from './options.js';

const MAX_THREADS = 256;
const SORTS = ['key', 'count', 'min', 'mean', 'max', 'sum'];

function keys(text: string, earlier?: Column[]): Column[] {
  if (earlier?.length === 0 || (earlier && text === 'none'))
    throw new InvalidArgumentError('Use either columns or "none", not both.');
  return text === 'none' ? [] : columns(text, earlier);
}

function onlyColumn(text: string, earlier?: Column): Column {
  if (earlier === undefined || earlier === column(text)) return column(text);
  throw new InvalidArgumentError('Give only one column.');
}

function interval(text: string): string {
  if (/^[1-9]\d{0,4}[smhd]$/.test(text)) return text;
  throw new InvalidArgumentError('Use a whole number followed by s, m, h or d, such as 5m.');
}

function percentiles(text: string, earlier: number[] = []): number[] {
  const added = text.split(',').map((each) => Number(/^ *p?(\d+(\.\d+)?) *$/.exec(each)?.[1]));
  if (added.every((percent) => percent <= 100)) return [...new Set([...earlier, ...added])];
  throw new InvalidArgumentError('Use numbers from 0 to 100, separated by commas.');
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
    .optionsGroup('Calculation options:')
    .option(
      '-k, --by <column>',
      'a column to group by, as a number (starting at 1) or a name such as city or req.url; can be repeated; "none" gives one total (default: 1)',
      keys,
    )
    .option('--key <column>', 'the same as --by', (text) => {
      command.setOptionValue('by', keys(text, command.opts<StatsOptions>().by?.slice()));
    })
    .option(
      '-v, --value <column>',
      'the column of numbers to summarize, as a number or a name (default: the second of two)',
      onlyColumn,
    )
    .option('--count', 'only count the rows')
    .addOption(where())
    .addOption(
      choice('--totals <action>', 'what to do with a row that starts with Total', ['skip', 'keep']),
    )
    .option(
      '--every <interval>',
      'group by time interval before any other key, such as 30s, 5m, 1h or 1d',
      interval,
    )
    .option(
      '--time <column>',
      'the time column for --every (default: time, timestamp, ts, @timestamp or date)',
      column,
    )
    .addOption(
      new Option('--percentiles <list>', 'add exact percentiles, such as 50,95,99')
        .argParser(percentiles)
        .conflicts('count'),
    )
    .optionsGroup('Output options:')
    .option(
      '--sort <by>',
      `sort by key in ascending order, or by a statistic in descending order: ${SORTS.join(', ')} or a percentile such as p95`,
      sort,
      'key',
    )
    .option('--reverse', 'reverse the sort order')
    .option(
      '--top <count>',
      'print only this many groups, from the start of the sort order',
      integer(0),
    )
    .option('--chart', 'draw a bar beside each row of the table')
    .addOption(format('table', 'json', 'csv', 'tsv'));
  addReadingFlags(command)
    .option(
      '--threads <count>',
      'the maximum number of threads (default: based on the file size and CPU cores)',
      integer(1, MAX_THREADS),
    )
    .action(async (files: string[], options: StatsOptions) =>
      (await import('./command.js')).stats(files, options),
    );
}
