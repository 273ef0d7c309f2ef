// The library's errors refer to its options. This module gives them advice that refers to the command's flags.
import { isByteStringError } from '@bytestring/bytes-core';
import type { Dialect, RecordError } from '@bytestring/records';
import { DataError, UsageError } from '../errors.js';
import { shellQuote } from '../output/wording.js';

type Problem = Pick<RecordError, 'code' | 'option' | 'reason' | 'pointer'>;

const LOG_FORMAT_ADVICE =
  "Describe a line with --log-format, as in --log-format '$date $time $level $message', or paste the pattern of nginx or Apache there.";

const ADVICE: Partial<Record<NonNullable<RecordError['option']>, string>> = {
  comment: 'Use --comment "#" to skip all lines that start with #, or --comment none to read them.',
  decimal: 'Specify the decimal mark with --decimal point or --decimal comma.',
  delimiter: 'Specify the delimiter with --delimiter.',
  encoding: 'Specify the encoding with --encoding.',
  maxRecordLength: 'Check the quotes and line ends, or raise --max-line-length.',
  quote: 'If a quote is part of the text, write it twice, or use --escape or --quote none.',
  ragged:
    'Put a field that contains the delimiter in quotes. If rows may differ in length, use --ragged.',
  year: 'Give the year of the first line with --year.',
  totals: 'Use --totals skip to leave such rows out, or --totals keep.',
};

const ADVICE_BY_REASON: Partial<Record<NonNullable<RecordError['reason']>, string>> = {
  'container-log': 'Read what the container wrote with --container.',
  'late-column':
    'List the columns with --column, use --format jsonl, or read from a file, whose columns are all found first.',
  'no-array': 'Give the JSON Pointer of the array with --root, such as --root /data.',
  'other-format':
    'Name the format with --dialect, or an array within a JSON object with --root, such as --root /data.',
  'repeated-name': 'Specify the column by its number.',
  time: "Specify the format with --time-format, such as 'd/M/yyyy'.",
  'unknown-log': `${LOG_FORMAT_ADVICE} If it is a table, use --delimiter.`,
};

export const sentences = (...all: (string | false | undefined)[]): string =>
  all.filter(Boolean).join(' ');

export const isRecordError = (error: unknown): error is RecordError =>
  isByteStringError(error) && 'problem' in error;

export function adviceFor(
  { code, option, reason, pointer }: Problem,
  { delimiter }: Dialect,
): string | undefined {
  if (reason === 'wrapped-array')
    return `Read that array with --root ${shellQuote(pointer!)}, or the object as one row with --dialect json-lines.`;
  if (reason && ADVICE_BY_REASON[reason]) return ADVICE_BY_REASON[reason];
  if (option === 'header')
    return code === 'AMBIGUOUS_VALUE' ? 'Use --header or --no-header.' : undefined;
  if (option === 'quote' && code !== 'INVALID_SYNTAX')
    return 'If quotes are plain text in this file, use --quote none.';
  // With one space as the delimiter, the most likely cause of a ragged row is padding.
  if (delimiter === ' ' && (option === 'delimiter' || option === 'ragged'))
    return 'To treat consecutive spaces and tabs as one delimiter, use --delimiter whitespace.';
  return option && ADVICE[option];
}

/** A row with broken quotes is never skipped, because it may contain other rows. */
export const isSkippable = ({ line, lastLine = line, code }: RecordError): boolean =>
  lastLine === line && code !== 'UNEXPECTED_END';

/** Returns the error with which a bad row stops the command. */
export function badRowError(error: RecordError, dialect: Dialect): DataError {
  const { line, lastLine = line, code, problem, column, option } = error;
  const span =
    lastLine > line && code !== 'UNEXPECTED_END'
      ? `a quote opens here and runs to line ${lastLine}: `
      : '';
  const text = sentences(
    `Line ${line}: ${span}${problem}.`,
    adviceFor(error, dialect),
    column !== undefined &&
      option === 'onInvalid' &&
      'If this marks a missing value, list it in --missing, along with any other markers in the file.',
    column === undefined && dialect.format?.name === 'log-pattern' && LOG_FORMAT_ADVICE,
    isSkippable(error) && 'Use --skip-invalid to skip bad rows, or --skip-lines to skip a title.',
  );
  return new DataError(text, [], { cause: error });
}

/** Rewords an error that stops the library's reading. */
export function translateError(error: RecordError, dialect: Dialect): Error {
  const { code, line, problem, reason, column } = error;
  const text = sentences(`Line ${line}: ${problem}.`, adviceFor(error, dialect));
  if (reason === 'absent-field')
    return new UsageError(`${problem[0]!.toUpperCase()}${problem.slice(1)}.`);
  if (code === 'OUT_OF_RANGE' && typeof column === 'number')
    return new DataError(`There is no column ${column + 1}. Check --delimiter.`);
  if (code === 'OUT_OF_RANGE' && reason !== 'late-column')
    return new UsageError(text, { cause: error });
  return new DataError(text, [], { cause: error });
}
