// The command line. Each command's code is loaded only when it runs, which keeps start-up short.
import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import type { ConvertOptions } from './convert.js';
import type { CountOptions } from './count.js';
import type { DumpOptions } from './dump.js';
import type { InspectOptions } from './inspect.js';
import type { StatsOptions } from './stats/options.js';
import { printError, printText } from './terminal.js';

const MAX_THREADS = 256;

function integer(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      `Give a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}.`,
    );
  };
}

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

const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);

const format = (...choices: string[]): Option =>
  choice('--format <format>', 'how to print the result', choices).default(choices[0]);

const maxLineLength = (): Option =>
  new Option('--max-line-length <bytes>', 'refuse a longer line')
    .argParser(integer(1, 2 ** 28))
    .default(2 ** 26, '64 MiB');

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

  const command = (name: string, description: string, example: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('[file]', 'the file to read; standard input if it is - or missing')
      .addHelpText('after', `\nExample:\n  bytestring ${name} ${example}`);

  command(
    'stats',
    'Group a delimited file by a key, with count, min, mean, max and sum of a value.',
    'sales.csv --key city --value amount --format json',
  )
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
    .action(async (file: string | undefined, options: StatsOptions) =>
      (await import('./stats/command.js')).stats(file, options),
    );

  command(
    'count',
    'Count lines, words and bytes, as wc does in the C locale.',
    '--lines access.log',
  )
    .option('-l, --lines', 'count LF bytes')
    .option('-w, --words', 'count runs between ASCII whitespace')
    .option('-c, --bytes', 'count bytes')
    .addOption(format('text', 'json'))
    .action(async (file: string | undefined, options: CountOptions) =>
      (await import('./count.js')).count(file, options),
    );

  command(
    'inspect',
    'Report the likely encoding, line ends, longest line and first invalid byte.',
    'export.csv',
  )
    .addOption(maxLineLength())
    .addOption(format('text', 'json'))
    .action(async (file: string | undefined, options: InspectOptions) =>
      (await import('./inspect.js')).inspect(file, options),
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
    .option('-t, --to <label>', "the output's encoding", 'utf-8')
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
      (await import('./convert.js')).convert(file, options),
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
