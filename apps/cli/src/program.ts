// The command line. Each command's code is loaded only when it runs, which keeps start-up short.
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

  const described = (name: string, description: string, example: string): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExample:\n  bytestring ${name} ${example}`);
  const command: typeof described = (...about) =>
    described(...about).argument(
      '[file]',
      'the file to read; standard input if it is - or missing',
    );
  const commandOnFiles: typeof described = (...about) =>
    described(...about).argument('[files...]', 'the files to read; standard input for - or none');

  defineStats(
    commandOnFiles(
      'stats',
      'Group the rows of a table or a log by a key, with count, min, mean, max and sum of a value.',
      'sales.csv --key city --value amount --format json',
    ),
  );

  defineSelect(
    commandOnFiles(
      'select',
      'Print chosen columns of the rows that pass a filter, in any of five formats.',
      'app.jsonl --where level=error --column time --column msg --format csv',
    ),
  );

  commandOnFiles(
    'count',
    'Count lines, words and bytes, as wc does in the C locale.',
    '--lines access.log',
  )
    .option('-l, --lines', 'count LF bytes')
    .option('-w, --words', 'count runs between ASCII whitespace')
    .option('-c, --bytes', 'count bytes')
    .addOption(raw())
    .addOption(format('text', 'json'))
    .action(async (files: string[], options: CountOptions) =>
      (await import('./count/command.js')).count(files, options),
    );

  command(
    'inspect',
    'Report the likely encoding, line ends, first invalid byte, and any columns.',
    'export.csv',
  )
    .addOption(raw())
    .addOption(maxLineLength())
    .addOption(format('text', 'json'))
    .action(async (file: string | undefined, options: InspectOptions) =>
      (await import('./inspect/command.js')).inspect(file, options),
    );

  command(
    'convert',
    'Change the encoding, line ends or byte order mark.',
    'export.csv --from windows-1252 --newline lf --in-place',
  )
    .option(
      '-f, --from <label>',
      "the input's encoding (default: by its byte order mark, or utf-8)",
    )
    .option('-t, --to <label>', "the output's encoding (default: utf-8)")
    .addOption(
      choice('--newline <style>', 'what every LF, CRLF and CR becomes', [
        'keep',
        'lf',
        'crlf',
        'cr',
      ]).default('keep'),
    )
    .addOption(
      choice('--bom <action>', 'the byte order mark (default: as iconv treats it)', [
        'keep',
        'add',
        'strip',
      ]),
    )
    .addOption(
      choice('--on-error <action>', 'for what cannot be converted', [
        'fail',
        'replace',
        'ignore',
      ]).default('fail'),
    )
    .option('-o, --output <file>', 'replace this file atomically, instead of printing')
    .addOption(new Option('--in-place', 'replace the input atomically').conflicts('output'))
    .action(async (file: string | undefined, options: ConvertOptions) =>
      (await import('./convert/command.js')).convert(file, options),
    );

  command('dump', 'Show bytes in hex and as characters.', 'image.png --offset 0x10 --length 64')
    .option('-s, --offset <bytes>', 'where to start', integer(0), 0)
    .option('-n, --length <bytes>', 'how many bytes at most', integer(0))
    .addOption(format('text', 'json'))
    .action(async (file: string | undefined, options: DumpOptions) =>
      (await import('./dump.js')).dump(file, options),
    );

  return program;
}
