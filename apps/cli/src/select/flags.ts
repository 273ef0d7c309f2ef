import type { Command } from 'commander';
import { choice, format, integer } from '../flags.js';
import { addReadingFlags, where } from '../input/flags.js';
import { columns } from '../input/column-flags.js';
import type { SelectOptions } from './options.js';

export function defineSelect(command: Command): void {
  command
    .optionsGroup('Output options:')
    .option(
      '-c, --column <column>',
      'a column to print, by number (starting at 1) or by name, such as req.url; can be repeated (default: all)',
      columns,
    )
    .addOption(where())
    .option('-n, --limit <count>', 'stop after this many rows', integer(0))
    .addOption(format('table', 'csv', 'tsv', 'jsonl', 'json'))
    .addOption(
      choice(
        '--formulas <action>',
        'what to do with CSV or TSV text that a spreadsheet would run as a formula',
        ['escape', 'keep'],
      ).default('escape'),
    );
  addReadingFlags(command).action(async (files: string[], options: SelectOptions) =>
    (await import('./command.js')).select(files, options),
  );
}
