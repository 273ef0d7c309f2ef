// Decides whether a sample has a header, and which row that is.
import * as B from '@bytestring/bytes-core';
import { QUOTE } from '../../core/ascii.js';
import { layoutOf } from '../../core/layout.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { decodeLenient } from '../../core/convert/numerals.js';
import type { Dialect } from '../../dialect.js';
import { rowProblem, errorOf, excerpt } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { namesIn, NOT_FOUND, type Candidate } from './delimiter.js';
import type { Explain } from './reasons.js';
import { countFilled, namesOf, type Row, usualWidth } from './sample.js';

/** Matches a cell that is meant as a value, although it is not a valid number. */
const BROKEN_VALUE =
  /^([+\-\u2212$\u20ac\xa3]*[.,]?\d|(nan|-?inf(inity)?|n\/?a|null|none|[-?*]+|#.*[!?a])$)/i;

/** A period or a date, which often names a column: `2023 Q1`, `2023-01` or `1/22/20`. */
const PERIOD =
  /^((19|20)\d\d([-/ _]?[QHWM]\d\d?|[-/ ](\d\d?|\d{4}|\p{L}{3,}\.?)([-/ ]\d\d?)?)|\d\d?([-/.])\d\d?\6(\d\d){1,2}|\d\d?\/(19|20)\d\d|\d\d?[- ]\p{L}{3,}[- ]\d{2,4})$/iu;

const MIN_RECURRING_SHARE = 0.8;

const sameKeys = ({ keys }: Candidate, a: Row, b: Row): boolean =>
  keys.length > 0 && keys.every((key) => b.fields[key] && a.fields[key]?.equals(b.fields[key]));

/**
 * Returns the row with the most non-empty fields above the first number, if it looks like column names.
 * Any rows above it are a title.
 */
function aboveNumbers(candidate: Candidate, missing: readonly string[]): Row | undefined {
  const { delimiter, rows, numeric, keys, value } = candidate;
  const leading = rows
    .slice(0, numeric[0] && rows.indexOf(numeric[0]))
    .filter(({ fields }) => fields[value]?.length);
  const fullest = Math.max(...leading.map(countFilled));
  const [first, second] = leading.filter((row) => countFilled(row) === fullest);
  const isValue = (text: string): boolean =>
    (BROKEN_VALUE.test(text) && !PERIOD.test(text)) || missing.includes(text);
  const looksLikeHeader = (row: Row): boolean =>
    keys.every((key) => row.fields[key]) &&
    !isValue(decodeLenient(row.fields[value]!)) &&
    !numeric.some((other) => sameKeys(candidate, row, other));
  if (!first || !looksLikeHeader(first)) return undefined;
  // "Sales, by city" is a title that happens to contain the delimiter.
  const hasSpaceAfterDelimiter = ({ text }: Row): boolean =>
    B.includes(text, B.utf8(`${delimiter} `));
  return hasSpaceAfterDelimiter(first) &&
    second &&
    !hasSpaceAfterDelimiter(second) &&
    looksLikeHeader(second)
    ? second
    : first;
}

/**
 * For a sample without numbers: returns the first row of the usual width that is not just a title padded
 * with empty fields.
 */
function firstFullRow({ rows }: Candidate): Row | undefined {
  const width = usualWidth(rows);
  const regular = rows.filter(({ fields }) => fields.length === width);
  return regular.find((row) => countFilled(row) >= Math.min(width, 2)) ?? regular[0];
}

/** Returns whether only the first row's value is a year, as in `country,2023,2024`. */
function startsWithYear({ rows, numeric, value }: Candidate): boolean {
  const years = numeric.filter(({ fields }) =>
    /^(19|20)\d\d$/.test(B.toStringLossy(fields[value] ?? B.empty)),
  );
  return numeric.length > 1 && years.length === 1 && years[0] === rows[0];
}

/** Returns whether the first row counts up, as in `shop,1,2,3`, and at most half of the others do. */
function startsWithSeries({ rows }: Candidate): boolean {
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

/**
 * Returns whether `row` looks like data, judging by its keys. Without numbers, the only sign of a header
 * is that its key does not occur again.
 */
function looksLikeData(candidate: Candidate, row: Row): boolean {
  const { rows, keys } = candidate;
  const recurs = (one: Row): boolean =>
    rows.some((other) => other !== one && sameKeys(candidate, one, other));
  const isList = keys.length > 0 && row.fields.length === 1;
  // A file with one column seldom has a header, so there the first row counts as a header only if nearly
  // all other keys recur.
  return recurs(row) || (isList && rows.filter(recurs).length < MIN_RECURRING_SHARE * rows.length);
}

function namedHeader({ rows, named }: Candidate, query: CheckedQuery): Row {
  if (named) return named;
  const likeliest = rows.find((row) => countFilled(row) > 1) ?? rows[0];
  const names = likeliest ? namesOf(likeliest) : [];
  const wanted = namesIn(query).map((field) => ({ field, optional: false }));
  const problem = layoutOf({ names, width: names.length }, wanted, false);
  // The name exists, although its row has too few fields to be a header for both keys and a value.
  if (!('problem' in problem)) return likeliest!;
  if (likeliest && (!B.isValidUtf8(likeliest.text) || B.includes(likeliest.text, 0))) {
    const text = `the header is not UTF-8, and in the assumed encoding, ${problem.problem}`;
    const unread = rowProblem(
      problem.code,
      text,
      'encoding',
      "Set encoding to the file's encoding.",
    );
    throw errorOf({ ...problem, ...unread, ...likeliest.place });
  }
  throw errorOf({ ...problem, line: 1, offset: 0, text: '""', ...likeliest?.place });
}

function statedHeader(candidate: Candidate, missing: readonly string[]): Row | undefined {
  const { rows, keys, value } = candidate;
  if (value === NOT_FOUND) return firstFullRow(candidate);
  return (
    aboveNumbers(candidate, missing) ??
    rows.find(({ fields }) => fields.length > Math.max(value, ...keys))
  );
}

/** Finds a header as pandas writes it, with a name for every column except that of the row numbers. */
function unnamedIndex({ rows: [first], numeric, value }: Candidate): Row | undefined {
  if (!first || numeric.length === 0 || first.fields[value]?.length !== 0) return undefined;
  return countFilled(first) === first.fields.length - 1 && !first.fields.some(isQuantity)
    ? first
    : undefined;
}

function guessedHeader(
  candidate: Candidate,
  query: CheckedQuery,
  missing: readonly string[],
  explain: Explain,
): Row | undefined {
  const { rows, value, numeric } = candidate;
  const hasValue = query.value !== undefined;
  const named = value === NOT_FOUND ? undefined : aboveNumbers(candidate, missing);
  const unproven = value === NOT_FOUND ? firstFullRow(candidate) : unnamedIndex(candidate);
  const header =
    named ?? (hasValue || (unproven && looksLikeData(candidate, unproven)) ? undefined : unproven);
  if (header) {
    const name = named ? excerpt(decodeLenient(named.fields[value]!)) : '';
    const evidence = hasValue
      ? `with ${name} as the name of the value column`
      : `since ${name} is above a column of numbers`;
    const why = name ? evidence : 'though there is no column of numbers to confirm it';
    explain('header', `Line ${header.place.line} is treated as a header, ${why}.`, true);
  } else if (rows[0]) {
    // If the query has a value, a header that is read as data becomes a bad row, so it needs no warning.
    const doubtful =
      startsWithYear(candidate) ||
      startsWithSeries(candidate) ||
      (!hasValue && numeric[0] !== rows[0]);
    explain('header', `Line ${rows[0].place.line} is treated as data.`, doubtful);
  }
  return header;
}

/** Returns the header row, if any. `header: true` in the dialect means that the file is known to have one. */
export function findHeader(
  candidate: Candidate,
  query: CheckedQuery,
  { header: stated, missing = [] }: Dialect,
  explain: Explain,
): Row | undefined {
  if (namesIn(query).length === 0)
    return stated
      ? statedHeader(candidate, missing)
      : guessedHeader(candidate, query, missing, explain);
  const header = namedHeader(candidate, query);
  // A name that is a small number could just as well be a value in a data row.
  const doubtful =
    namesIn(query).every((name) => /^\d{1,3}$/.test(name)) && !startsWithSeries(candidate);
  if (!stated)
    explain('header', `Line ${header.place.line} has the requested column names.`, doubtful);
  return header;
}

/**
 * R writes a name in front of each row, but no header field for those names. With whitespace as the
 * delimiter, the extra field could also be a note at the end, so the rows must end in a number or start
 * with a quote.
 */
export function headerWithoutRowNames({ delimiter, rows }: Candidate): Row | undefined {
  const [first, ...data] = rows;
  if (!first || data.length === 0 || (delimiter !== 'whitespace' && delimiter !== ' '))
    return undefined;
  const isNamed = ({ fields, text }: Row): boolean =>
    fields.length === first.fields.length + 1 &&
    (text.at(0) === QUOTE ||
      isQuantity(fields.at(-1)!) ||
      B.toStringLossy(fields.at(-1)!) === 'NA');
  return !first.fields.some(isQuantity) && data.every(isNamed) ? first : undefined;
}
