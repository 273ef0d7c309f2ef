// Chooses the delimiter of a table whose column names are not known.
import type { Dialect } from '../dialect.js';
import { errorOf, excerpt, rowProblem } from '../errors.js';
import { DELIMITERS } from '../formats/delimited/syntax.js';
import { BARE } from '../scan/kernel/memory-map.js';
import { startsClearly } from './header.js';
import type { Finding } from './reasons.js';
import { MIN_MATCHING_SHARE, type Sample } from './sample.js';
import { isNumber, type Row, Table, usualWidth, widthOf } from './table.js';

export const delimitersFor = ({ delimiter, quote, escape }: Dialect): string[] =>
  delimiter === undefined
    ? DELIMITERS.filter((each) => each !== quote && each !== escape)
    : [delimiter];

export const tablesOf = (sample: Sample, dialect: Dialect): Table[] =>
  delimitersFor(dialect).map((delimiter) => new Table(sample, dialect, delimiter));

/** Excel names the delimiter in a first line such as `sep=;`. */
export function declaredDelimiter(firstLine: string, dialect: Dialect): Finding | undefined {
  const declared = /^("?)sep=([^"\w\s]|\t)\1$/i.exec(firstLine)?.[2];
  if (!declared) return undefined;
  const { delimiter = declared, skipLines = 1 } = dialect;
  return {
    options: { skipLines, delimiter },
    message: `Line 1 names ${excerpt(declared)} as the delimiter.`,
  };
}

/** The wrong delimiter cuts through quoted fields, which leaves quotes in the middle of others. */
const hasStrayQuote = ({ fields, record, isBroken }: Row): boolean =>
  isBroken ||
  fields.some((field, i) => record.scan.fields[i]!.kind === BARE && field.includes('"'));

/** Returns whether every comma in a field is part of a number, or has a space after it as in a sentence. */
export const hasInnocentCommas = (field: string): boolean =>
  !/,(?! )/.test(field) || isNumber(field);

function countRegularRows(table: Table): number {
  const split = table.body().filter((row) => widthOf(row) > 1);
  const width = usualWidth(split);
  return split.filter((row) => widthOf(row) === width).length;
}

type Score = (table: Table, rivals: readonly Table[]) => number;

/** Each score decides among the tables that the scores before it have left equal. */
const TIE_BREAKS: readonly Score[] = [
  (table) => -table.body().filter(hasStrayQuote).length,
  (table, rivals) =>
    -Number(
      table.delimiter === ',' &&
        rivals.some(
          (rival) =>
            rival !== table && rival.body().every(({ fields }) => fields.every(hasInnocentCommas)),
        ) &&
        !table.body().every(({ fields }) => fields.every((field) => !/[;|\t](?! )/.test(field))),
    ),
  countRegularRows,
  (table) => Number(table.delimiter === '\t'),
  (table) => usualWidth(table.body()),
];

function best(tables: readonly Table[], score: Score, share = 1): Table[] {
  const scores = tables.map((table) => score(table, tables));
  return tables.filter((_, i) => scores[i]! >= share * Math.max(...scores));
}

/** Returns the table of the delimiter that fits best. Throws `AMBIGUOUS_VALUE` if two fit equally well. */
export function chooseTable(tables: readonly Table[]): Table {
  if (tables.length === 1) return tables[0]!;
  const splitting = tables.filter((table) => widthOf(table.body(1)[0]) > 1);
  const [only = tables[0]!, other] = best(
    splitting,
    (table) => -Number(hasStrayQuote(table.body(1)[0]!)),
  );
  if (!other && startsClearly(only)) return only;

  const regular = best(tables, countRegularRows, MIN_MATCHING_SHARE);
  if (countRegularRows(regular[0]!) === 0) return tables[0]!;
  const [first, second] = TIE_BREAKS.reduce((left, score) => best(left, score), regular) as [
    Table,
    Table?,
  ];
  const [row, ...below] = first.body();
  // The name of a single column may have a delimiter in it, and so may its values.
  if (
    below.length > (second ? 0 : 1) &&
    below.every((each) => widthOf(each) === 1) &&
    !splitting.includes(tables[0]!)
  )
    return tables[0]!;
  if (!second || splitting.length === 0) return first;
  const problem = `the delimiter could be ${excerpt(first.delimiter)} or ${excerpt(second.delimiter)}`;
  throw errorOf({
    ...row!.record.place,
    ...rowProblem('AMBIGUOUS_VALUE', problem, 'delimiter', 'Set delimiter to choose one.'),
  });
}
