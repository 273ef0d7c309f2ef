// The library's errors and notices name options. Here they get the flags that set those.
import { isByteStringError } from '@bytestring/bytes-core';
import type { Dialect, Notice, RecordError, Summary } from '@bytestring/records';
import { BadData, BadUsage } from '../errors.js';

type Advice = Partial<Record<keyof Dialect, string>>;

export const LOG_FORMAT_ADVICE =
  "Give nginx's log_format or Apache's LogFormat for this log with --log-format PATTERN.";

const FOR_BAD_ROWS: Advice = {
  decimal: 'Check --decimal.',
  delimiter: 'Check --delimiter.',
  encoding: 'Name the encoding with --encoding.',
  quote: 'Double a quote that is part of the text, or use --escape or --quote none.',
  ragged: 'Put a field that holds the delimiter in quotes.',
};

const FOR_FAILURES: Advice = {
  ...FOR_BAD_ROWS,
  delimiter: 'Say which with --delimiter.',
  maxRecordLength: 'Check its quotes and the line ends, or raise --max-line-length.',
};

const FOR_DECIMALS: Partial<Record<RecordError['code'], string>> = {
  AMBIGUOUS_VALUE:
    'Use --decimal comma if the comma starts a fraction, or --decimal point if it groups thousands.',
  INVALID_SYNTAX: 'Say which is right with --decimal point or --decimal comma.',
  TRAILING_INPUT: 'Put it in quotes, or confirm two fields with --decimal point.',
};

const sentences = (...all: (string | undefined)[]): string => all.filter(Boolean).join(' ');

/** With one space as the delimiter, the likeliest cause of a misfit is padding. */
function adviceIn(
  table: Advice,
  { option, code }: Partial<Pick<RecordError, 'option' | 'code'>>,
  given: Dialect,
): string | undefined {
  if (option === 'ragged' && code === 'TRAILING_INPUT') return undefined;
  if (given.delimiter === ' ' && (option === 'delimiter' || option === 'ragged'))
    return 'To take a run of blanks for one, use --delimiter whitespace.';
  return option && table[option];
}

/** What is wrong with a row, without its line. `given` is what the flags said. */
function badRowText(error: RecordError, given: Dialect): string {
  return sentences(`${error.problem}.`, adviceIn(FOR_BAD_ROWS, error, given));
}

/** The notice of the rows that `--skip-invalid` left out, with advice on the first. */
export function invalidRowsText(
  { message }: Notice,
  { invalid }: Pick<Summary, 'invalid'>,
  given: Dialect,
): string {
  return sentences(message, invalid && adviceIn(FOR_BAD_ROWS, invalid.first, given));
}

/** The error that a bad row ends the command with. */
export function refusalOf(error: RecordError, given: Dialect, isWebLog: boolean): BadData {
  const { line, lastLine = line, code, problem, column, option } = error;
  const refusal = (text: string): BadData => new BadData(`Line ${line}: ${text}`);
  // Skipping such a row would skip every line since the quote.
  if (code === 'UNEXPECTED_END' && option === 'quote')
    return refusal(`${problem}. If quotes are plain text in this file, use --quote none.`);
  if (lastLine > line)
    return refusal(`a quote opens here and runs to line ${lastLine}: ${badRowText(error, given)}`);
  return refusal(
    sentences(
      badRowText(error, given),
      problem.includes('is not a valid time') ? 'Check --time-format.' : '',
      column !== undefined && option === 'onInvalid'
        ? 'If it means no value, list it in --missing, with any others that the file has.'
        : '',
      isWebLog && column === undefined ? LOG_FORMAT_ADVICE : '',
      'Use --skip-invalid to go on past bad rows, or --skip-lines for a title.',
    ),
  );
}

/** An error of the library in the command's terms. Any other stays as it is. */
export function translated(error: unknown, given: Dialect): unknown {
  if (!isByteStringError(error) || !('problem' in error)) return error;
  const { code, line, problem, option, column } = error as RecordError;
  const failure = (advice?: string): string => sentences(`Line ${line}: ${problem}.`, advice);
  if (option === 'format') {
    // The library's advice on JSON names no option, and so suits the command too.
    const message = problem.includes('JSON Lines') ? error.message : failure(LOG_FORMAT_ADVICE);
    return code === 'OUT_OF_RANGE' ? new BadUsage(message) : new BadData(message);
  }
  if (code === 'OUT_OF_RANGE')
    return typeof column === 'string'
      ? new BadUsage(failure(option === 'encoding' ? FOR_FAILURES.encoding : undefined))
      : new BadData(
          `Line ${line}: the header has no column ${Number(column) + 1}. Check --delimiter.`,
        );
  if (code === 'AMBIGUOUS_VALUE' && column !== undefined)
    return new BadData(failure('Give a number to --key or --value.'));
  return new BadData(
    failure(option === 'decimal' ? FOR_DECIMALS[code] : adviceIn(FOR_FAILURES, { option }, given)),
  );
}

/** `dialect` is what the file was read as, and `given` what the flags said. */
export function noticeText(notice: Notice, dialect: Dialect, given: Dialect): string {
  const advice: Advice = {
    comment:
      dialect.comment === '# ' || dialect.comment === undefined
        ? 'To skip them, use --comment "#".'
        : 'To keep them, use --comment none.',
    decimal: 'To be sure, use --decimal comma or --decimal point.',
    delimiter:
      dialect.delimiter === ','
        ? 'Say which with --delimiter ",", --delimiter whitespace, or for one column --delimiter tab.'
        : 'If that is wrong, use --delimiter.',
    encoding: given.encoding ? undefined : 'To name the encoding, use --encoding.',
    format: LOG_FORMAT_ADVICE,
    header: dialect.header ? 'If it is data, use --no-header.' : 'If it is a header, use --header.',
    missing: given.missing ? undefined : '--missing sets what counts as missing.',
    quote: 'If quotes are plain text here, such as ditto marks, use --quote none.',
  };
  return sentences(notice.message, adviceIn(advice, notice, given));
}
