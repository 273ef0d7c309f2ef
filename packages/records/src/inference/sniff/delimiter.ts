// Chooses the delimiter of a sample. The main evidence is numbers, which the right delimiter leaves
// intact.
import * as B from '@bytestring/bytes-core';
import { nameFinder } from '../../core/layout.js';
import type { Field } from '../../columns.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { rowProblem, errorOf, excerpt } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { namesOf, type Row, usualWidth } from './sample.js';

/** A tie goes to the earlier delimiter, which is less likely to occur in ordinary text. */
export const DELIMITERS = ['\t', '|', ';', ','];

export const COMMA = 0x2c;
/**
 * The share of rows that must match a guess. Without a value column, a delimiter is a candidate only if
 * its number of regular rows is at least this share of the best delimiter's.
 */
export const MIN_MATCHING_SHARE = 0.8;
export const NOT_FOUND = -1;

/** A candidate delimiter, and the sample as that delimiter splits it. */
export interface Candidate {
  readonly delimiter: string;
  readonly rows: readonly Row[];
  /** The row that has the query's column names. */
  readonly named: Row | undefined;
  /** The positions of the query's columns. If the query has no `value`, the most numeric column is used. */
  readonly keys: readonly number[];
  readonly value: number;
  /** The rows that have the keys, and a number as the value. */
  readonly numeric: readonly Row[];
}

export const namesIn = ({ by, value, every, where }: CheckedQuery): string[] =>
  [...by, value, every?.column, ...where.map(({ column }) => column)].filter(
    (field) => typeof field === 'string',
  );

export const hasNumberAt = ({ fields }: Row, position: number): boolean =>
  fields[position] !== undefined && isQuantity(fields[position]);

/** At most this many columns are searched for numbers. */
const SEARCHED_COLUMNS = 32;

function mostNumeric(rows: readonly Row[]): number {
  const width = usualWidth(rows);
  const regular = rows.filter(({ fields }) => fields.length >= width);
  const counts = Array.from(
    { length: Math.min(width, SEARCHED_COLUMNS) },
    (_, position) => regular.filter((row) => hasNumberAt(row, position)).length,
  );
  const max = Math.max(0, ...counts);
  return max > 0 && 2 * max >= regular.length ? counts.lastIndexOf(max) : NOT_FOUND;
}

/**
 * A column name such as `3` can also occur as a value. Returns `row`, unless an earlier row has a number
 * in that column, which shows that `row` is data.
 */
function unlessAmongData(
  row: Row | undefined,
  rows: readonly Row[],
  names: readonly string[],
): Row | undefined {
  if (!row || !names.every((name) => /^\d+$/.test(name))) return row;
  const position = namesOf(row).indexOf(names[0]!);
  return rows.slice(0, rows.indexOf(row)).some((above) => hasNumberAt(above, position))
    ? undefined
    : row;
}

export function candidateOf(
  delimiter: string,
  rows: readonly Row[],
  query: CheckedQuery,
): Candidate {
  const names = namesIn(query);
  const minFields = Math.min(query.by.length + Number(query.value !== undefined), 2);
  const hasNames = (row: Row): boolean => {
    const find = nameFinder(namesOf(row));
    return row.fields.length >= minFields && names.every((name) => find(name).length > 0);
  };
  const named = names.length > 0 ? unlessAmongData(rows.find(hasNames), rows, names) : undefined;
  const find = nameFinder(named ? namesOf(named) : []);
  const positionOf = (field: Field): number =>
    typeof field === 'number' ? field : (find(field)[0] ?? NOT_FOUND);

  const keys = query.by.map(positionOf);
  const value = query.value === undefined ? mostNumeric(rows) : positionOf(query.value);
  const numeric = rows.filter(
    (row) => keys.every((key) => row.fields[key]) && hasNumberAt(row, value),
  );
  return { delimiter, rows, named, keys, value, numeric };
}

export const countSplitRows = ({ rows }: Candidate): number =>
  rows.filter(({ fields }) => fields.length > 1).length;

export function countRegularRows({ rows }: Candidate): number {
  const width = usualWidth(rows.filter(({ fields }) => fields.length > 1));
  return rows.filter(({ fields }) => fields.length === width).length;
}

export const hasCommaInValues = ({ numeric, value }: Candidate): boolean =>
  numeric.some(({ fields }) => B.includes(fields[value]!, COMMA));

function mostRegular(candidates: readonly Candidate[]): Candidate[] {
  const best = Math.max(...candidates.map(countRegularRows));
  const isList = candidates.every(
    (each) => each.numeric.length === 0 && usualWidth(each.rows) <= 1,
  );
  const unsplit = candidates.filter((candidate) => countSplitRows(candidate) === 0);
  // In a file with one column, a delimiter character is part of the value.
  if (isList && unsplit.length > 0) return unsplit.slice(-1);
  return candidates.filter((candidate) => countRegularRows(candidate) >= MIN_MATCHING_SHARE * best);
}

/** Returns the best candidate. Throws `AMBIGUOUS_VALUE` if two fit equally well. */
export function chooseCandidate(all: readonly Candidate[], query: CheckedQuery): Candidate {
  // With nothing to split, the default is as good as any.
  if (all.every((candidate) => countSplitRows(candidate) === 0)) return all.at(-1)!;
  const candidates = query.value === undefined ? mostRegular(all) : all;
  const [best, second] = [...candidates].sort(
    (a, b) =>
      b.numeric.length - a.numeric.length ||
      Number(Boolean(b.named)) - Number(Boolean(a.named)) ||
      countSplitRows(b) - countSplitRows(a),
  ) as [Candidate, Candidate?];

  // `a;1,5` can be split at its comma too, but that comma is either a decimal mark, or a mistake that
  // must not go unnoticed.
  const rival =
    best.delimiter === ',' && !best.named && countSplitRows(best) > 0
      ? candidates.find((other) => other !== best && countSplitRows(other) >= countSplitRows(best))
      : undefined;
  if (rival && hasCommaInValues(rival)) return rival;

  const tied =
    second?.numeric.length === best.numeric.length &&
    countSplitRows(second) === countSplitRows(best);
  const other =
    rival ?? (tied && !(second.delimiter === ',' && hasCommaInValues(best)) ? second : undefined);
  const evidence = best.numeric[0] ?? (query.value === undefined && !best.named && best.rows[0]);
  if (!other || !evidence) return best;
  const problem = `the delimiter could be ${excerpt(best.delimiter)} or ${excerpt(other.delimiter)}`;
  throw errorOf({
    ...evidence.place,
    ...rowProblem('AMBIGUOUS_VALUE', problem, 'delimiter', 'Set delimiter to choose one.'),
  });
}
