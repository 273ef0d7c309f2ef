// The two layouts that only `sniff` detects: columns that are separated by whitespace, and a list of numbers that
// has commas but no header.
import type { Dialect } from '../dialect.js';
import { hasInnocentCommas, tablesOf } from '../detect/delimiter.js';
import { findByNames } from '../detect/header.js';
import { logLike } from '../detect/other-input.js';
import type { Finding } from '../detect/reasons.js';
import { MIN_MATCHING_SHARE, type Sample } from '../detect/sample.js';
import { namesOf } from '../detect/style.js';
import {
  isColumnOfNumbers,
  isNumber,
  type Row,
  Table,
  usualWidth,
  widthOf,
} from '../detect/table.js';
import { errorOf, rowProblem } from '../errors.js';
import { nameFinder } from '../scan/layout.js';

const hasComma = ({ text }: Row): boolean => text.includes(',');

/** Lines that are all numbers are one column if some line has no comma, or is like `$1,200`. */
function isListOfNumbers(rows: readonly Row[]): boolean {
  return (
    rows.some(hasComma) &&
    rows.every(({ text }) => isNumber(text)) &&
    rows.some((row) => !hasComma(row) || /^-?\p{Sc}\s?\d+,\d{3}\b/u.test(row.text))
  );
}

/** Ordinary text is full of spaces, so most rows must also have the same width, and a number. */
function hasColumns(table: Table): boolean {
  const rows = table.body();
  const width = usualWidth(rows);
  const regular = rows.filter((row) => widthOf(row) === width);
  return (
    width > 1 &&
    regular.length >= MIN_MATCHING_SHARE * (rows.length - 1) &&
    !rows.slice(-2).every(({ text }) => isNumber(text)) &&
    regular[0]!.fields.some((_, at) => isColumnOfNumbers(rows.slice(Number(rows.length > 1)), at))
  );
}

/**
 * Returns whether the first row has all the wanted `names`, or else whether the first two rows have the same number of
 * fields under one of the usual delimiters, and could be nothing but a table.
 */
export function startsAsTable(sample: Sample, dialect: Dialect, names: readonly string[]): boolean {
  return tablesOf(sample, dialect).some((table) => {
    const [first] = table.body(1);
    if (!first || widthOf(first) < 2) return false;
    const find = nameFinder(namesOf(first));
    if (names.length > 0) return names.every((name) => find(name).length > 0);
    const hasDecimalComma =
      table.delimiter === ',' &&
      /\d,\d/.test(first.text) &&
      (/\s/.test(first.text) || isNumber(first.text));
    const [, second] = table.body(2);
    return !hasDecimalComma && widthOf(second) === widthOf(first) && !logLike(second!.text);
  });
}

export function findSeparator(
  sample: Sample,
  dialect: Dialect,
  names: readonly string[],
): Finding | undefined {
  if (dialect.delimiter !== undefined || startsAsTable(sample, dialect, names)) return undefined;
  const tables = tablesOf(sample, dialect);
  const rows = tables[0]!.body();
  if (isListOfNumbers(rows))
    return { options: { delimiter: '\t' }, message: 'Each line is one number.' };
  if (findByNames(tables, names)) return undefined;

  const spaced = new Table(sample, dialect, 'whitespace');
  const splitsMost = (table: Table): boolean =>
    2 * table.body().filter((row) => widthOf(row) > 1).length >= rows.length;
  const hasDecimalCommas = spaced
    .body()
    .every(({ fields }) =>
      fields.every((field) => hasInnocentCommas(field) && !field.endsWith(',')),
    );
  if (tables.some((table) => splitsMost(table) && !(table.delimiter === ',' && hasDecimalCommas)))
    return undefined;
  if (names.length > 0 ? !findByNames([spaced], names) : !hasColumns(spaced)) return undefined;
  if (rows.every(hasComma)) {
    const problem = 'the delimiter could be "," or whitespace';
    throw errorOf({
      ...rows[0]!.record.place,
      ...rowProblem('AMBIGUOUS_VALUE', problem, 'delimiter', 'Set delimiter to choose one.'),
    });
  }
  return {
    options: { delimiter: 'whitespace' },
    message: 'Runs of spaces and tabs separate the fields.',
  };
}

/**
 * With whitespace, a header may differ from the rows by one field. R writes no name for the names of its rows,
 * and the `#` of `# name value` is a field of its own.
 */
export function findUnevenHeader(sample: Sample, dialect: Dialect): Finding | undefined {
  if (!/^( |whitespace)$/.test(dialect.delimiter ?? '') || (dialect.header ?? true) !== true)
    return undefined;
  const table = new Table(sample, dialect, dialect.delimiter!);
  const [first, ...data] = table.body();
  if (!first) return undefined;
  const headerAt = ({ record: { line } }: Row, header: string[]): Finding => ({
    options: { header, skipLines: line },
    message: `Line ${line} names the columns.`,
  });
  if (first.fields.some(isNumber)) {
    const comment = table.above(first).at(-1);
    const isHeader = comment?.fields[0] === '#' && widthOf(comment) === widthOf(first) + 1;
    return isHeader ? headerAt(comment, namesOf(comment).slice(1)) : undefined;
  }
  // The extra field could also be a note at the end, so the rows must end in a number or start with a quote.
  const hasRowName = (row: Row): boolean =>
    widthOf(row) === widthOf(first) + 1 &&
    (row.text.startsWith('"') || isNumber(row.fields.at(-1)) || row.fields.at(-1) === 'NA');
  return data.length > 0 && data.every(hasRowName)
    ? headerAt(first, ['', ...namesOf(first)])
    : undefined;
}
