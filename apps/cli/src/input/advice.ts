// The library's errors and notices refer to its options. This module rewords them to refer to the
// command's flags.
import { isByteStringError } from '@bytestring/bytes-core';
import type { Dialect, Notice, RecordError, Summary } from '@bytestring/records';
import { DataError, UsageError } from '../errors.js';

type Advice = Partial<Record<keyof Dialect, string>>;

export const LOG_FORMAT_ADVICE =
  "Pass the log's nginx log_format or Apache LogFormat pattern with --log-format PATTERN.";

const BAD_ROW_ADVICE: Advice = {
  decimal: 'Check --decimal.',
  delimiter: 'Check --delimiter.',
  encoding: 'Specify the encoding with --encoding.',
  quote: 'If a quote is part of the text, write it twice, or use --escape or --quote none.',
  ragged: 'If a field contains the delimiter, put the field in quotes.',
};

const FAILURE_ADVICE: Advice = {
  ...BAD_ROW_ADVICE,
  delimiter: 'Specify the delimiter with --delimiter.',
  maxRecordLength: 'Check the quotes and line ends, or raise --max-line-length.',
};

const DECIMAL_ADVICE: Partial<Record<RecordError['code'], string>> = {
  AMBIGUOUS_VALUE:
    'Use --decimal comma if the comma starts a fraction, or --decimal point if it groups thousands.',
  INVALID_SYNTAX: 'Specify the decimal mark with --decimal point or --decimal comma.',
  TRAILING_INPUT:
    'If it is one number, put it in quotes. If it is two fields, use --decimal point.',
};

const sentences = (...all: (string | undefined)[]): string => all.filter(Boolean).join(' ');

/**
 * Looks up the advice for an error or notice. If the delimiter is a single space, the most likely cause
 * of a ragged row is padding.
 */
function lookUpAdvice(
  table: Advice,
  { option, code }: Partial<Pick<RecordError, 'option' | 'code'>>,
  given: Dialect,
): string | undefined {
  if (option === 'ragged' && code === 'TRAILING_INPUT') return undefined;
  if (given.delimiter === ' ' && (option === 'delimiter' || option === 'ragged'))
    return 'To treat consecutive spaces and tabs as one delimiter, use --delimiter whitespace.';
  return option && table[option];
}

/** Describes what is wrong with a row, without its line number. `given` is the dialect set by the flags. */
function badRowText(error: RecordError, given: Dialect): string {
  return sentences(`${error.problem}.`, lookUpAdvice(BAD_ROW_ADVICE, error, given));
}

/** Returns the notice about the rows that `--skip-invalid` skipped, with advice for the first of them. */
export function invalidRowsText(
  { message }: Notice,
  { invalid }: Pick<Summary, 'invalid'>,
  given: Dialect,
): string {
  return sentences(message, invalid && lookUpAdvice(BAD_ROW_ADVICE, invalid.first, given));
}

/** Returns the error with which a bad row stops the command. */
export function badRowError(error: RecordError, given: Dialect, isWebLog: boolean): DataError {
  const { line, lastLine = line, code, problem, column, option } = error;
  const errorAtLine = (text: string): DataError => new DataError(`Line ${line}: ${text}`);
  // `--skip-invalid` is not suggested here, because skipping such a row would skip every line after the
  // quote.
  if (code === 'UNEXPECTED_END' && option === 'quote')
    return errorAtLine(`${problem}. If quotes are plain text in this file, use --quote none.`);
  if (lastLine > line)
    return errorAtLine(
      `a quote opens here and runs to line ${lastLine}: ${badRowText(error, given)}`,
    );
  return errorAtLine(
    sentences(
      badRowText(error, given),
      problem.startsWith(`${error.text} is not a valid time`) ? 'Check --time-format.' : '',
      column !== undefined && option === 'onInvalid'
        ? 'If this marks a missing value, list it in --missing, along with any other markers in the file.'
        : '',
      isWebLog && column === undefined ? LOG_FORMAT_ADVICE : '',
      'Use --skip-invalid to skip bad rows, or --skip-lines to skip a title.',
    ),
  );
}

/** Rewords a record error in terms of the command's flags. Any other error is returned unchanged. */
export function translateError(error: unknown, given: Dialect): unknown {
  if (!isByteStringError(error) || !('problem' in error)) return error;
  const { code, line, problem, option, column } = error as RecordError;
  const failure = (advice?: string): string => sentences(`Line ${line}: ${problem}.`, advice);
  if (option === 'format') {
    // The library's advice about JSON mentions no option, so it suits the command too.
    const message = problem.includes('JSON Lines') ? error.message : failure(LOG_FORMAT_ADVICE);
    return code === 'OUT_OF_RANGE' ? new UsageError(message) : new DataError(message);
  }
  if (code === 'OUT_OF_RANGE')
    return typeof column === 'string'
      ? new UsageError(failure(option === 'encoding' ? FAILURE_ADVICE.encoding : undefined))
      : new DataError(
          `Line ${line}: the header has no column ${Number(column) + 1}. Check --delimiter.`,
        );
  if (code === 'AMBIGUOUS_VALUE' && column !== undefined)
    return new DataError(failure('Pass a column number to --key or --value.'));
  return new DataError(
    failure(
      option === 'decimal' ? DECIMAL_ADVICE[code] : lookUpAdvice(FAILURE_ADVICE, { option }, given),
    ),
  );
}

/** `dialect` is the dialect that the file was read with, and `given` is the part set by the flags. */
export function noticeText(notice: Notice, dialect: Dialect, given: Dialect): string {
  const advice: Advice = {
    comment:
      dialect.comment === '# ' || dialect.comment === undefined
        ? 'To skip lines that start with #, use --comment "#".'
        : 'To read such lines as data, use --comment none.',
    decimal: 'To specify the decimal mark, use --decimal comma or --decimal point.',
    delimiter:
      dialect.delimiter === ','
        ? 'Choose with --delimiter "," or --delimiter whitespace, or use --delimiter tab to read each line as one column.'
        : 'If that is wrong, use --delimiter.',
    encoding: given.encoding ? undefined : 'To specify the encoding, use --encoding.',
    format: LOG_FORMAT_ADVICE,
    header: dialect.header ? 'If it is data, use --no-header.' : 'If it is a header, use --header.',
    missing: given.missing ? undefined : 'To choose which values count as missing, use --missing.',
    quote: 'If quotes are plain text here, such as ditto marks, use --quote none.',
  };
  return sentences(notice.message, lookUpAdvice(advice, notice, given));
}
