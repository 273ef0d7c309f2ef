import type { Command } from 'commander';
import { format, formulas, integer } from '../flags.js';
import { addReadingFlags, where } from '../input/flags.js';
import { columns } from '../input/column-flags.js';
import type { SelectOptions } from './options.js';

export function defineSelect(command: Command): void {
  command
    .optionsGroup('Output options:')
    .option(
      '-c, --column <columns>',
      'columns to print, by number (starting at 1) or by name, such as time,req.url; can be repeated (default: all)',
      columns,
    )
    .addOption(where())
    .option('-n, --limit <count>', 'stop after this many rows', integer(0))
    .addOption(format('table', 'csv', 'tsv', 'jsonl', 'json'))
    .option(
      '--infer-types',
      'write a column as JSON numbers or booleans if its first 1,000 rows are',
    )
    .addOption(formulas());
  addReadingFlags(command)
    .option('-f, --follow', 'go on reading as the file grows or is rotated')
    .action(async (files: string[], options: SelectOptions) =>
      (await import('./command.js')).select(files, options),
    );
}
