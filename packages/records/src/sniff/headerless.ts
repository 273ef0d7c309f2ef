// A reader expects a header, but an unknown file may have none. These rules look at its first row.
import { utf8 } from '@bytestring/bytes-core';
import { isMissingNumber } from '../columns/missing.js';
import type { Dialect } from '../dialect.js';
import type { Header } from '../detect/header.js';
import type { Finding } from '../detect/reasons.js';
import { MIN_MATCHING_SHARE } from '../detect/sample.js';
import { isColumnOfNumbers, isNumber, isYear, type Row } from '../detect/table.js';
import { errorOf, rowProblem } from '../errors.js';
import { optionsOf } from '../scan/options.js';

/** Matches a cell that is meant as a value, although it is not a valid number. */
const BROKEN_VALUE =
  /^([+\-\u2212$\u20ac\xa3]*[.,]?\d|(nan|-?inf(inity)?|n\/?a|null|none|[-?*]+|#.*[!?a])$)/i;
/** A period or a date, which often names a column: `2023 Q1`, `2023-01` or `1/22/20`. */
const PERIOD =
  /^((19|20)\d\d([-/ _]?[QHWM]\d\d?|[-/ ](\d\d?|\d{4}|\p{L}{3,}\.?)([-/ ]\d\d?)?)|\d\d?([-/.])\d\d?\6(\d\d){1,2}|\d\d?\/(19|20)\d\d|\d\d?[- ]\p{L}{3,}[- ]\d{2,4})$/iu;
/** A date, an address, a path or a URL, which a column of the same kind would not have as its name. */
const NOT_A_NAME = /^[\d/]|:\/\/|.@.+\./;

type Vote = 'header' | 'data' | 'either' | undefined;

function voteOf(cell: string, at: number, below: readonly Row[], { missing = [] }: Dialect): Vote {
  const column = below.map(({ fields }) => fields[at] ?? '');
  if (isYear(cell)) return column.every(isYear) ? 'data' : 'either';
  if (isNumber(cell)) return 'data';
  if (!isColumnOfNumbers(below, at))
    return NOT_A_NAME.test(cell) && column.some((each) => NOT_A_NAME.test(each))
      ? 'data'
      : undefined;
  // A column of row numbers often has no name.
  if (cell === '') return at === 0 ? 'header' : undefined;
  return (BROKEN_VALUE.test(cell) && !PERIOD.test(cell)) || missing.includes(cell)
    ? 'data'
    : 'header';
}

/** Returns whether three or more numbers count up, as in `shop,1,2,3`. */
function countsUp({ fields }: Row): boolean {
  const numbers = fields.filter((field) => /^\d+$/.test(field)).map(Number);
  return numbers.length > 2 && numbers.every((number, i) => number === numbers[0]! + i);
}

const shapeOf = ({ text }: Row): string =>
  text
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '0');

/** The first item of a list of words is its name only if it stands out: by its shape, or because the others recur. */
function judgeList(row: Row, below: readonly Row[], isForSummary: boolean): NonNullable<Vote> {
  const texts = below.map(({ text }) => text);
  if (texts.includes(row.text)) return isForSummary ? 'data' : 'either';
  const recurring = texts.filter((text) => texts.indexOf(text) !== texts.lastIndexOf(text));
  const standsOut =
    recurring.length >= MIN_MATCHING_SHARE * texts.length ||
    below.every((each) => shapeOf(each) !== shapeOf(row));
  return standsOut ? 'header' : 'either';
}

function judge(
  row: Row,
  below: readonly Row[],
  dialect: Dialect,
  isForSummary: boolean,
): NonNullable<Vote> {
  const votes = new Set(row.fields.map((cell, at) => voteOf(cell, at, below, dialect)));
  if (countsUp(row) && 2 * below.filter(countsUp).length <= below.length && below.length > 0)
    return 'either';
  if (votes.has('data')) return votes.has('header') ? 'either' : 'data';
  if (votes.has('either')) return votes.has('header') ? 'header' : 'either';
  if (row.fields.length === 1 && !votes.has('header')) return judgeList(row, below, isForSummary);
  const recurs = below.some(
    ({ fields, text }) => fields[0] === row.fields[0] && text.replace('\ufeff', '') !== row.text,
  );
  return recurs && row.fields[0] !== '' ? 'either' : 'header';
}

/** Returns the verdict if the first two rows of a table leave no doubt, so that a live source need not wait. */
function judgeAtOnce({ table, row }: Header, dialect: Dialect): Vote {
  const { fields } = row;
  const { missing = [] } = dialect;
  const options = optionsOf(dialect);
  const isWord = (cell: string): boolean =>
    !isNumber(cell) && !BROKEN_VALUE.test(cell) && !missing.includes(cell);
  if (fields.every((cell) => isWord(cell) && !NOT_A_NAME.test(cell))) return 'header';
  if (!fields.some(isNumber) || fields.some(isYear) || countsUp(row)) return undefined;
  const next = table.at(table.above(row).length + 1)?.fields ?? [];
  const isAlike = (cell: string, at: number): boolean =>
    isNumber(cell)
      ? isNumber(next[at])
      : cell !== '' && !isNumber(next[at]) && !isMissingNumber(utf8(next[at] ?? ''), options);
  return fields.every(isAlike) ? 'data' : undefined;
}

/**
 * Finds that the first row is data. Where it could also be a header, it is one, unless `isForSummary`: a
 * summary does not show its rows, so that is an error.
 */
export function findHeaderless(
  header: Header,
  dialect: Dialect,
  isForSummary: boolean,
): Finding | undefined {
  const { table, row } = header;
  const below = (): Row[] => table.body().filter(({ record }) => record.line > row.record.line);
  const verdict =
    (isForSummary ? undefined : judgeAtOnce(header, dialect)) ??
    judge(row, below(), dialect, isForSummary);
  const { line, text } = row.record.place;
  if (verdict === 'either' && isForSummary) {
    const problem = rowProblem(
      'AMBIGUOUS_VALUE',
      `${text} could be a header or a row`,
      'header',
      'Set header to true or false.',
    );
    throw errorOf({ ...problem, ...row.record.place });
  }
  return verdict === 'data'
    ? { options: { header: false }, message: `Line ${line} looks like a row.` }
    : undefined;
}
