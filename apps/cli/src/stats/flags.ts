import { type Command, InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { choice, format, formulas, integer } from '../flags.js';
import { column, columns } from '../input/column-flags.js';
import { addReadingFlags, where } from '../input/flags.js';
import type { Column } from '../input/options.js';
import type { StatsOptions } from './options.js';

const MAX_THREADS = 256;
const AGGREGATES = {
  sum: 'the sum',
  mean: 'the mean',
  min: 'the minimum',
  max: 'the maximum',
  distinct: 'the number of different values',
} as const;
/** The form of a figure's name, such as `mean`, `p95` or `sum_total`. */
const FIGURE = /^(count|min|mean|max|sum|distinct|p\d+(\.\d+)?)(_|$)/i;

function keys(text: string, earlier?: Column[]): Column[] {
  if (earlier?.length === 0 || (earlier && text === 'none'))
    throw new InvalidArgumentError('Use either columns or "none", not both.');
  return text === 'none' ? [] : columns(text, earlier);
}

function interval(text: string): string {
  if (/^[1-9]\d{0,4}([smhdwy]|mo)$/.test(text)) return text;
  throw new InvalidArgumentError(
    'Use a whole number followed by s, m (minutes), h, d, w, mo (months) or y, such as 5m.',
  );
}

function percentiles(text: string, earlier: number[] = []): number[] {
  const added = text.split(',').map((each) => Number(/^ *p?(\d+(\.\d+)?) *$/.exec(each)?.[1]));
  if (added.every((percent) => percent <= 100)) return [...new Set([...earlier, ...added])];
  throw new InvalidArgumentError('Use numbers from 0 to 100, separated by commas.');
}

function figure(text: string): string {
  if (text === 'key' || text === '' || FIGURE.test(text))
    return text.replace(/(?<=^p)[\d.]+/, (digits) => String(Number(digits)));
  throw new InvalidArgumentError(
    'Use key or a column of the output, such as count, min, mean, max, sum, p95 or sum_total.',
  );
}

/** The word after `--chart` is a file, unless it names a figure. */
const withChartValue = (args: readonly string[]): string[] =>
  args.map((arg, i) => {
    const next = args[i + 1] ?? '';
    return arg === '--chart' && (!FIGURE.test(next) || existsSync(next)) ? '--chart=' : arg;
  });

export function defineStats(command: Command): void {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => parseOptions(withChartValue(args));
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
      'a column of numbers to summarize, as a number or a name; can be repeated (default: the second of two)',
      columns,
    );
  for (const [statistic, description] of Object.entries(AGGREGATES)) {
    const help = `add ${description} of a column, as ${statistic}_COLUMN; can be repeated`;
    command.option(`--${statistic} <column>`, help, (text) => {
      const { aggregates = [] } = command.opts<StatsOptions>();
      command.setOptionValue('aggregates', [...aggregates, { statistic, column: column(text) }]);
    });
  }
  command
    .option('--count', 'only count the rows')
    .addOption(where())
    .addOption(
      choice('--totals <action>', 'what to do with a row that starts with Total', ['skip', 'keep']),
    )
    .option(
      '--every <interval>',
      'group by time interval before any other key, such as 30s, 5m, 1h, 1d, 1w, 3mo or 1y',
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
      'sort by key in ascending order, or in descending order by a column of the output, such as count, p95 or sum_total',
      figure,
      'key',
    )
    .option('--reverse', 'reverse the sort order')
    .option(
      '--top <count>',
      'print only this many groups, from the start of the sort order',
      integer(0),
    )
    .option(
      '--chart [figure]',
      'draw a bar beside each row of the table (default: for the figure of --sort)',
      figure,
    )
    .addOption(format('table', 'json', 'csv', 'tsv'))
    .addOption(formulas());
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
