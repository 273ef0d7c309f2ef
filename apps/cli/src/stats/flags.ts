import { type Command, InvalidArgumentError, Option } from 'commander';
import { choice, dialect, format, integer, logFormat, maxLineLength } from '../flags.js';
import type { Column, StatsOptions } from './options.js';

const MAX_THREADS = 256;
const SORTS = ['key', 'count', 'min', 'mean', 'max', 'sum'];

function column(text: string): Column {
  if (/^name:(-?\d+|none)$/.test(text)) return text.slice('name:'.length);
  return /^-?\d*$/.test(text) ? integer(1)(text) : text;
}

const columns = (text: string, earlier: Column[] = []): Column[] => [...earlier, column(text)];

function keys(text: string, earlier?: Column[]): Column[] {
  if (earlier?.length === 0 || (earlier && text === 'none'))
    throw new InvalidArgumentError('Give either columns or "none".');
  return text === 'none' ? [] : columns(text, earlier);
}

function delimiter(text: string): string {
  const char = text === 'tab' || text === '\\t' ? '\t' : text;
  if (char === 'whitespace' || (/^[\0-\x7f]$/.test(char) && !'"\r\n'.includes(char))) return char;
  throw new InvalidArgumentError(
    'Give one ASCII character that is not a quote or a line end, "tab" or "whitespace".',
  );
}

function mark(text: string): string | false {
  if (text === 'none') return false;
  if (/^\S$/u.test(text)) return text;
  throw new InvalidArgumentError('Give one character that is not blank, or "none".');
}

const markers = (text: string, earlier: string[] = []): string[] =>
  text === 'none' ? earlier : [...earlier, ...text.split(',').map((marker) => marker.trim())];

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
    .optionsGroup('What to print:')
    .addOption(choice('--sort <by>', 'keys ascend, and figures descend', SORTS).default('key'))
    .option('--reverse', 'turn the order round')
    .option('--top <count>', 'print only the first groups', integer(0))
    .addOption(format('table', 'json', 'csv', 'tsv'))
    .optionsGroup('How to read:')
    .option(
      '-d, --delimiter <char>',
      'a character, tab or whitespace (default: detected)',
      delimiter,
    )
    .option('--quote <char>', 'what may enclose a field, or none (default: ")', mark)
    .option(
      '--escape <char>',
      'what makes a following quote plain text, or none (default: detected)',
      mark,
    )
    .option('--comment <char>', 'what starts a line to skip, or none (default: mostly #)', mark)
    .option(
      '--missing <list>',
      'what means no value, or none (default: NA,NULL and others)',
      markers,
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
    .addOption(dialect())
    .addOption(logFormat())
    .option('--skip-lines <count>', 'pass over this many lines first', integer(0), 0)
    .option('--skip-invalid', 'go on past bad rows, and say how many there were')
    .option(
      '--threads <count>',
      'how many threads at most (default: by size and cores)',
      integer(1, MAX_THREADS),
    )
    .addOption(maxLineLength())
    .action(async (files: string[], options: StatsOptions) =>
      (await import('./command.js')).stats(files, options),
    );
}
