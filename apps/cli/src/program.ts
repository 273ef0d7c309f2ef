// Defines the command line. Each command's code is loaded only when it runs, which keeps start-up short.
import { Command, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import type { ConvertOptions } from './convert/options.js';
import type { CountOptions } from './count/command.js';
import type { DumpOptions } from './dump.js';
import { choice, format, integer, maxLineLength, raw } from './flags.js';
import type { InspectOptions } from './inspect/command.js';
import { defineSelect } from './select/flags.js';
import { defineStats } from './stats/flags.js';
import { printError, printText } from './output/terminal.js';

export function createProgram(): Command {
  const program = new Command('bytestring')
    .description('Fast, strict tools for text and data files.')
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: printText,
      outputError: (message) =>
        printError(
          message
            .replace(/^error: /, '')
            .replace('\n(', ' (')
            .trim(),
        ),
    })
    .addHelpText('after', '\nExample:\n  bytestring stats measurements.csv');
  if (process.platform === 'win32')
    program.hook('preAction', async (_, command) =>
      (await import('./input/wildcards.js')).expandWildcards(command),
    );

  const addCommand = (name: string, description: string, example: string): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExample:\n  bytestring ${name} ${example}`);
  const addFileCommand: typeof addCommand = (...args) =>
    addCommand(...args).argument(
      '[file]',
      'the file to read; omit it or use - to read standard input',
    );
  const addMultiFileCommand: typeof addCommand = (...args) =>
    addCommand(...args).argument(
      '[files...]',
      'the files to read; omit them or use - to read standard input',
    );

  defineStats(
    addMultiFileCommand(
      'stats',
      'Group the rows of a table or log by a key column, and print the count, min, mean, max and sum of a value column.',
      'sales.csv --key city --value amount --format json',
    ),
  );

  defineSelect(
    addMultiFileCommand(
      'select',
      'Filter rows and print the chosen columns as a table, CSV, TSV, JSON Lines or JSON.',
      'app.jsonl --where "level>=50" --column time --column msg --format csv',
    ),
  );

  addMultiFileCommand(
    'count',
    'Count lines, words and bytes, as wc does in the C locale.',
    '--lines access.log',
  )
    .option('-l, --lines', 'count lines (LF bytes)')
    .option('-w, --words', 'count words, which are separated by ASCII whitespace')
    .option('-c, --bytes', 'count bytes')
    .addOption(raw())
    .addOption(format('text', 'json'))
    .action(async (files: string[], options: CountOptions) =>
      (await import('./count/command.js')).count(files, options),
    );

  addFileCommand(
    'inspect',
    'Report the likely encoding, line ends, first invalid byte, and the columns of a table or log.',
    'export.csv',
  )
    .addOption(raw())
    .addOption(maxLineLength())
    .addOption(format('text', 'json'))
    .action(async (file: string | undefined, options: InspectOptions) =>
      (await import('./inspect/command.js')).inspect(file, options),
    );

  addFileCommand(
    'convert',
    'Change the encoding, line ends or byte order mark.',
    'export.csv --from windows-1252 --newline lf --in-place',
  )
    .option(
      '-f, --from <label>',
      "the input's encoding (default: detected from the byte order mark, otherwise utf-8)",
    )
    .option('-t, --to <label>', "the output's encoding (default: utf-8)")
    .addOption(
      choice('--newline <style>', 'convert every LF, CRLF and CR to this line end', [
        'keep',
        'lf',
        'crlf',
        'cr',
      ]).default('keep'),
    )
    .addOption(
      choice(
        '--bom <action>',
        'what to do with the byte order mark; by default, the same as iconv',
        ['keep', 'add', 'strip'],
      ),
    )
    .addOption(
      choice('--on-error <action>', 'what to do with input that cannot be converted', [
        'fail',
        'replace',
        'ignore',
      ]).default('fail'),
    )
    .option(
      '-o, --output <file>',
      'write to this file, replacing it only once the output is complete',
    )
    .addOption(
      new Option('--in-place', 'replace the input file once the output is complete').conflicts(
        'output',
      ),
    )
    .action(async (file: string | undefined, options: ConvertOptions) =>
      (await import('./convert/command.js')).convert(file, options),
    );

  addFileCommand(
    'dump',
    'Show bytes in hex and as characters.',
    'image.png --offset 0x10 --length 64',
  )
    .option('-s, --offset <bytes>', 'start at this byte offset', integer(0), 0)
    .option('-n, --length <bytes>', 'show at most this many bytes', integer(0))
    .addOption(format('text', 'json'))
    .action(async (file: string | undefined, options: DumpOptions) =>
      (await import('./dump.js')).dump(file, options),
    );

  return program;
}
