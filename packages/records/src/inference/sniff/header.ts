// Whether a sample has a header, and which row that is.
import * as B from '@bytestring/bytes-core';
import { QUOTE } from '../../core/ascii.js';
import { layoutOf } from '../../core/layout.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { looseText } from '../../core/convert/numerals.js';
import type { Dialect } from '../../dialect.js';
import { rowProblem, errorOf, shown } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { namesIn, NOWHERE, type Reading } from './delimiter.js';
import type { Explain } from './reasons.js';
import { filled, namesOf, type Row, usualWidth } from './sample.js';

/** A cell that is meant as a value, though it is not a number. */
const BROKEN_VALUE =
  /^([+\-\u2212$\u20ac\xa3]*[.,]?\d|(nan|-?inf(inity)?|n\/?a|null|none|[-?*]+|#.*[!?a])$)/i;

/** A period or a date, which often names a column: `2023 Q1`, `2023-01` or `1/22/20`. */
const PERIOD =
  /^((19|20)\d\d([-/ _]?[QHWM]\d\d?|[-/ ](\d\d?|\d{4}|\p{L}{3,}\.?)([-/ ]\d\d?)?)|\d\d?([-/.])\d\d?\6(\d\d){1,2}|\d\d?\/(19|20)\d\d|\d\d?[- ]\p{L}{3,}[- ]\d{2,4})$/iu;

const RECURRING = 0.8;

const sameKeys = ({ keys }: Reading, a: Row, b: Row): boolean =>
  keys.length > 0 && keys.every((key) => b.fields[key] && a.fields[key]?.equals(b.fields[key]));

/** The fullest row above the first number, if it reads as names. Whatever is above it is a title. */
function aboveNumbers(reading: Reading, missing: readonly string[]): Row | undefined {
  const { delimiter, rows, numeric, keys, value } = reading;
  const leading = rows
    .slice(0, numeric[0] && rows.indexOf(numeric[0]))
    .filter(({ fields }) => fields[value]?.length);
  const fullest = Math.max(...leading.map(filled));
  const [first, second] = leading.filter((row) => filled(row) === fullest);
  const isValue = (text: string): boolean =>
    (BROKEN_VALUE.test(text) && !PERIOD.test(text)) || missing.includes(text);
  const readsAsNames = (row: Row): boolean =>
    keys.every((key) => row.fields[key]) &&
    !isValue(looseText(row.fields[value]!)) &&
    !numeric.some((other) => sameKeys(reading, row, other));
  if (!first || !readsAsNames(first)) return undefined;
  // "Sales, by city" is a title that happens to hold the delimiter.
  const isProse = ({ text }: Row): boolean => B.includes(text, B.utf8(`${delimiter} `));
  return isProse(first) && second && !isProse(second) && readsAsNames(second) ? second : first;
}

/** With no number to go by: the first row of the usual width that is more than a padded title. */
function firstFullRow({ rows }: Reading): Row | undefined {
  const width = usualWidth(rows);
  const regular = rows.filter(({ fields }) => fields.length === width);
  return regular.find((row) => filled(row) >= Math.min(width, 2)) ?? regular[0];
}

/** Whether only the first row's value is a year, as in `country,2023,2024`. */
function startsWithYear({ rows, numeric, value }: Reading): boolean {
  const years = numeric.filter(({ fields }) => /^(19|20)\d\d$/.test(String(fields[value])));
  return numeric.length > 1 && years.length === 1 && years[0] === rows[0];
}

/** Whether the first row counts up, as in `shop,1,2,3`, and at most half of the others do. */
function startsWithSeries({ rows }: Reading): boolean {
  const countsUp = (row: Row): boolean => {
    const numbers = namesOf(row)
      .filter((name) => /^\d+$/.test(name))
      .map(Number);
    return numbers.length > 1 && numbers.every((number, i) => number === numbers[0]! + i);
  };
  return (
    rows.length > 1 && countsUp(rows[0]!) && 2 * rows.slice(1).filter(countsUp).length < rows.length
  );
}

/** With keys to count and no number to go by, a name is the key that does not come again. */
function isKeyLike(reading: Reading, row: Row): boolean {
  const { rows, keys } = reading;
  const recurs = (one: Row): boolean =>
    rows.some((other) => other !== one && sameKeys(reading, one, other));
  const isList = keys.length > 0 && row.fields.length === 1;
  // Lists seldom have a header, so there it must stand out from keys that all but always recur.
  return recurs(row) || (isList && rows.filter(recurs).length < RECURRING * rows.length);
}

function namedHeader({ rows, named }: Reading, query: CheckedQuery): Row {
  if (named) return named;
  const likeliest = rows.find((row) => filled(row) > 1) ?? rows[0];
  const names = likeliest ? namesOf(likeliest) : [];
  const wanted = namesIn(query).map((field) => ({ field, optional: false }));
  const problem = layoutOf({ names, width: names.length }, wanted, false);
  // A lone name is found, though it is too little for a header of keys and a value.
  if (!('problem' in problem)) return likeliest!;
  if (likeliest && (!B.isValidUtf8(likeliest.text) || B.includes(likeliest.text, 0))) {
    const text = `the header is not UTF-8, and in the encoding that is assumed, ${problem.problem}`;
    const unread = rowProblem(problem.code, text, 'encoding', "Set encoding to the file's.");
    throw errorOf({ ...problem, ...unread, ...likeliest.place });
  }
  throw errorOf({ ...problem, line: 1, offset: 0, text: '""', ...likeliest?.place });
}

function statedHeader(reading: Reading, missing: readonly string[]): Row | undefined {
  const { rows, keys, value } = reading;
  if (value === NOWHERE) return firstFullRow(reading);
  return (
    aboveNumbers(reading, missing) ??
    rows.find(({ fields }) => fields.length > Math.max(value, ...keys))
  );
}

/** As pandas writes one: names, but none for the column of row numbers. */
function unnamedIndex({ rows: [first], numeric, value }: Reading): Row | undefined {
  if (!first || numeric.length === 0 || first.fields[value]?.length !== 0) return undefined;
  return filled(first) === first.fields.length - 1 && !first.fields.some(isQuantity)
    ? first
    : undefined;
}

function guessedHeader(
  reading: Reading,
  query: CheckedQuery,
  missing: readonly string[],
  explain: Explain,
): Row | undefined {
  const { rows, value, numeric } = reading;
  const hasValue = query.value !== undefined;
  const named = value === NOWHERE ? undefined : aboveNumbers(reading, missing);
  const unproven = value === NOWHERE ? firstFullRow(reading) : unnamedIndex(reading);
  const header =
    named ?? (hasValue || (unproven && isKeyLike(reading, unproven)) ? undefined : unproven);
  if (header) {
    const why = named
      ? `with ${shown(looseText(named.fields[value]!))} as the value's name`
      : 'though no column of numbers shows it';
    explain('header', `Line ${header.place.line} is taken for a header, ${why}.`, true);
  } else if (rows[0]) {
    // A wanted value that is no number will be a bad row, and so needs no warning.
    const doubtful =
      startsWithYear(reading) || startsWithSeries(reading) || (!hasValue && numeric[0] !== rows[0]);
    explain('header', `Line ${rows[0].place.line} is taken for data.`, doubtful);
  }
  return header;
}

/** A `header` in the dialect says that the file is known to have one. */
export function findHeader(
  reading: Reading,
  query: CheckedQuery,
  { header: stated, missing = [] }: Dialect,
  explain: Explain,
): Row | undefined {
  if (namesIn(query).length === 0)
    return stated
      ? statedHeader(reading, missing)
      : guessedHeader(reading, query, missing, explain);
  const header = namedHeader(reading, query);
  // A small number is as likely a value in a row of data.
  const doubtful =
    namesIn(query).every((name) => /^\d{1,3}$/.test(name)) && !startsWithSeries(reading);
  if (!stated)
    explain('header', `Line ${header.place.line} has the names that are asked for.`, doubtful);
  return header;
}

/**
 * R writes a name in front of each row, but no title for those names. Between blanks, the extra field
 * could also be a note at the end, so the rows must end in a number or start with a quote.
 */
export function headerWithoutRowNames({ delimiter, rows }: Reading): Row | undefined {
  const [first, ...data] = rows;
  if (!first || data.length === 0 || (delimiter !== 'whitespace' && delimiter !== ' '))
    return undefined;
  const isNamed = ({ fields, text }: Row): boolean =>
    fields.length === first.fields.length + 1 &&
    (text.at(0) === QUOTE || isQuantity(fields.at(-1)!) || String(fields.at(-1)) === 'NA');
  return !first.fields.some(isQuantity) && data.every(isNamed) ? first : undefined;
}
