import type { Command } from 'commander';
import { choice, format, integer } from '../flags.js';
import { addReadingFlags, columns, where } from '../input/flags.js';
import type { SelectOptions } from './options.js';

export function defineSelect(command: Command): void {
  command
    .optionsGroup('What to print:')
    .option(
      '-c, --column <column>',
      'a number from 1, or a name such as req.url; repeatable (default: all)',
      columns,
    )
    .addOption(where())
    .option('-n, --limit <count>', 'stop after this many rows', integer(0))
    .addOption(format('table', 'csv', 'tsv', 'jsonl', 'json'))
    .addOption(
      choice('--formulas <action>', 'for text that a spreadsheet would run, in csv and tsv', [
        'escape',
        'keep',
      ]).default('escape'),
    );
  addReadingFlags(command).action(async (files: string[], options: SelectOptions) =>
    (await import('./command.js')).select(files, options),
  );
}
