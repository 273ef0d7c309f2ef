// How a sample writes its fields and its numbers.
import type { ByteString } from '@bytestring/bytes-core';
import { isNumeric, type Mark, marksOf, plainNumber } from '../../core/convert/numerals.js';
import type { Dialect } from '../../dialect.js';
import { shown } from '../../errors.js';
import type { Explain } from './reasons.js';
import type { Row } from './sample.js';

/** Whether blanks stand around numbers or quotes, or in every row. `rows` were read without `trim`. */
export function hasPadding(rows: readonly Row[], explain: Explain): boolean {
  const padded = rows.map(({ fields }) =>
    fields.filter((field) => /^[ \t]|[ \t]$/.test(String(field))),
  );
  const needsTrim = (field: ByteString): boolean =>
    isNumeric(field) || /^[ \t]+"/.test(String(field));
  const isHabit = rows.length > 1 && padded.every(({ length }) => length > 0);
  const row = isHabit ? rows[0] : rows.find((_, i) => padded[i]!.some(needsTrim));
  if (row) explain('trim', `Line ${row.place.line} has blanks around a field.`);
  return row !== undefined;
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
  const only = (mark: Mark): typeof numbers =>
    numbers.filter(({ marks }) => marks.join('') === mark);
  const cite = ({ field, line }: (typeof numbers)[number]): string =>
    `${shown(field)} on line ${line}`;
  const [points, commas] = [only('.'), only(',')];
  const decimal = given.decimal ?? (commas.length > points.length ? ',' : '.');
  const [evidence] = decimal === ',' ? commas : points;
  const marked = numbers.find(({ field }) => /[.,]/.test(String(field)));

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
  if (grouped && given.grouping === undefined) explain('grouping', `${cite(grouped)} is grouped.`);
  return { decimal: decimal === ',' ? decimal : undefined, grouping: grouped && true };
}
