// Detects how a sample writes its fields and its numbers.
import { ascii, type ByteString, includes, toStringLossy } from '@bytestring/bytes-core';
import { isNumeric, type DecimalMark, marksOf, plainNumber } from '../../core/convert/numerals.js';
import type { Dialect } from '../../dialect.js';
import { excerpt } from '../../errors.js';
import { DELIMITERS } from './delimiter.js';
import type { Explain } from './reasons.js';
import type { Row, Sample } from './sample.js';

/**
 * Returns whether spaces or tabs surround numbers or quoted fields, or some field in every row. `rows`
 * must have been read without `trim`.
 */
export function hasPadding(rows: readonly Row[], explain: Explain): boolean {
  const padded = rows.map(({ fields }) =>
    fields.filter((field) => /^[ \t]|[ \t]$/.test(toStringLossy(field))),
  );
  const needsTrim = (field: ByteString): boolean =>
    isNumeric(field) || /^[ \t]+"/.test(toStringLossy(field));
  const isAlwaysPadded = rows.length > 1 && padded.every(({ length }) => length > 0);
  const row = isAlwaysPadded ? rows[0] : rows.find((_, i) => padded[i]!.some(needsTrim));
  if (row) explain('trim', `Line ${row.place.line} has spaces or tabs around a field.`);
  return row !== undefined;
}

/**
 * Returns a backslash if, for some delimiter, treating it as the escape character fixes all broken
 * quotes.
 */
export function detectEscape(
  sample: Sample,
  dialect: Dialect,
  explain: Explain,
): string | undefined {
  const { quote = '"', delimiter: given } = dialect;
  if (quote !== '"' || given?.includes('\\') || !includes(sample.bytes, ascii('\\"')))
    return undefined;
  const isFixedByEscape = (delimiter: string): boolean => {
    const plain = { trim: true, ...dialect, delimiter };
    return (
      sample.countBadQuotes(plain) > 0 && sample.countBadQuotes({ ...plain, escape: '\\' }) === 0
    );
  };
  if (!(given === undefined ? DELIMITERS : [given]).some(isFixedByEscape)) return undefined;
  explain('escape', 'A backslash escapes the quotes within a field.');
  return '\\';
}

/** Returns whether some rows differ from the header in width, and only because of trailing delimiters. */
export function hasTrailingDelimiters(
  rows: readonly Row[],
  header: Row,
  explain: Explain,
): boolean {
  const width = header.fields.length;
  const raggedRows = rows.filter(({ fields }) => fields.length !== width);
  const differsByEmptyFields = ({ fields }: Row): boolean =>
    [...fields.slice(width), ...header.fields.slice(fields.length)].every(
      ({ length }) => length === 0,
    );
  if (!raggedRows[0] || !raggedRows.every(differsByEmptyFields)) return false;
  explain(
    'ragged',
    `Line ${raggedRows[0].place.line} and the header differ by a delimiter at the end.`,
  );
  return true;
}

export function detectNumbers(
  rows: readonly Row[],
  given: Dialect,
  explain: Explain,
): Pick<Dialect, 'decimal' | 'grouping'> {
  const numbers = rows.flatMap(({ fields, place: { line } }) =>
    fields
      .map((field) => ({ field, line, marks: marksOf(field) }))
      .filter(({ marks }) => marks.length > 0),
  );
  const only = (mark: DecimalMark): typeof numbers =>
    numbers.filter(({ marks }) => marks.join('') === mark);
  const cite = ({ field, line }: (typeof numbers)[number]): string =>
    `${excerpt(field)} on line ${line}`;
  const [points, commas] = [only('.'), only(',')];
  const decimal = given.decimal ?? (commas.length > points.length ? ',' : '.');
  const [evidence] = decimal === ',' ? commas : points;
  const marked = numbers.find(({ field }) => /[.,]/.test(toStringLossy(field)));

  if (given.decimal === undefined && evidence) {
    const mixed = points.length > 0 && commas.length > 0;
    explain('decimal', `${cite(evidence)} shows that the decimal mark is "${decimal}".`, mixed);
  } else if (given.decimal === undefined && marked) {
    explain('decimal', `${cite(marked)} could have either decimal mark.`, true);
    // Without grouping, `1,234` is a bad row that names both options.
    return {};
  }
  const grouped = numbers.find(
    ({ field, marks }) => marks.includes(decimal) && Number.isNaN(plainNumber(field, decimal)),
  );
  if (grouped && given.grouping === undefined)
    explain('grouping', `${cite(grouped)} has grouped digits.`);
  return { decimal: decimal === ',' ? decimal : undefined, grouping: grouped && true };
}
