// Which delimiter a sample has. The evidence is numbers: the right one leaves them whole.
import * as B from '@bytestring/bytes-core';
import { nameFinder } from '../../core/layout.js';
import type { Field } from '../../columns.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { rowProblem, errorOf, shown } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { namesOf, type Row, usualWidth } from './sample.js';

/** In a tie, the one that is less often mere text comes first. */
export const DELIMITERS = ['\t', '|', ';', ','];

export const COMMA = 0x2c;
/** Without a value column to go by, a delimiter must split about as many rows alike as the best. */
export const REGULAR_ENOUGH = 0.8;
export const NOWHERE = -1;

/** How the sample reads under one delimiter. */
export interface Reading {
  readonly delimiter: string;
  readonly rows: readonly Row[];
  /** The row that has the query's names. */
  readonly named: Row | undefined;
  /** The positions of the query's columns. Without a `value`, that is the most numeric column. */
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

/** So many columns are tried for numbers. */
const SEARCHED_COLUMNS = 32;

function mostNumeric(rows: readonly Row[]): number {
  const width = usualWidth(rows);
  const regular = rows.filter(({ fields }) => fields.length >= width);
  const counts = Array.from(
    { length: Math.min(width, SEARCHED_COLUMNS) },
    (_, position) => regular.filter((row) => hasNumberAt(row, position)).length,
  );
  const most = Math.max(0, ...counts);
  return most > 0 && 2 * most >= regular.length ? counts.lastIndexOf(most) : NOWHERE;
}

/** A name such as `3` is also found among the values. It is no header below a number in its column. */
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

export function readingOf(delimiter: string, rows: readonly Row[], query: CheckedQuery): Reading {
  const names = namesIn(query);
  const fewest = Math.min(query.by.length + Number(query.value !== undefined), 2);
  const hasNames = (row: Row): boolean => {
    const find = nameFinder(namesOf(row));
    return row.fields.length >= fewest && names.every((name) => find(name).length > 0);
  };
  const named = names.length > 0 ? unlessAmongData(rows.find(hasNames), rows, names) : undefined;
  const find = nameFinder(named ? namesOf(named) : []);
  const positionOf = (field: Field): number =>
    typeof field === 'number' ? field : (find(field)[0] ?? NOWHERE);

  const keys = query.by.map(positionOf);
  const value = query.value === undefined ? mostNumeric(rows) : positionOf(query.value);
  const numeric = rows.filter(
    (row) => keys.every((key) => row.fields[key]) && hasNumberAt(row, value),
  );
  return { delimiter, rows, named, keys, value, numeric };
}

export const splitRows = ({ rows }: Reading): number =>
  rows.filter(({ fields }) => fields.length > 1).length;

export function regularRows({ rows }: Reading): number {
  const width = usualWidth(rows.filter(({ fields }) => fields.length > 1));
  return rows.filter(({ fields }) => fields.length === width).length;
}

export const holdsCommas = ({ numeric, value }: Reading): boolean =>
  numeric.some(({ fields }) => B.includes(fields[value]!, COMMA));

function regularOnes(readings: readonly Reading[]): Reading[] {
  const best = Math.max(...readings.map(regularRows));
  const isList = readings.every((each) => each.numeric.length === 0 && usualWidth(each.rows) <= 1);
  const lacking = readings.filter((reading) => splitRows(reading) === 0);
  // In a list, a delimiter is part of the item.
  if (isList && lacking.length > 0) return lacking.slice(-1);
  return readings.filter((reading) => regularRows(reading) >= REGULAR_ENOUGH * best);
}

/** Throws `AMBIGUOUS_VALUE` if two fit as well. */
export function chooseReading(all: readonly Reading[], query: CheckedQuery): Reading {
  // With nothing to split, the default is as good as any.
  if (all.every((reading) => splitRows(reading) === 0)) return all.at(-1)!;
  const readings = query.value === undefined ? regularOnes(all) : all;
  const [best, second] = [...readings].sort(
    (a, b) =>
      b.numeric.length - a.numeric.length ||
      Number(Boolean(b.named)) - Number(Boolean(a.named)) ||
      splitRows(b) - splitRows(a),
  ) as [Reading, Reading?];

  // `a;1,5` splits at its comma too, but is a decimal comma, or a mistake that must not pass as one.
  const rival =
    best.delimiter === ',' && !best.named && splitRows(best) > 0
      ? readings.find((other) => other !== best && splitRows(other) >= splitRows(best))
      : undefined;
  if (rival && holdsCommas(rival)) return rival;

  const tied =
    second?.numeric.length === best.numeric.length && splitRows(second) === splitRows(best);
  const other =
    rival ?? (tied && !(second.delimiter === ',' && holdsCommas(best)) ? second : undefined);
  const evidence = best.numeric[0] ?? (query.value === undefined && !best.named && best.rows[0]);
  if (!other || !evidence) return best;
  const problem = `the delimiter could be ${shown(best.delimiter)} or ${shown(other.delimiter)}`;
  throw errorOf({
    ...evidence.place,
    ...rowProblem('AMBIGUOUS_VALUE', problem, 'delimiter', 'Say which with delimiter.'),
  });
}
