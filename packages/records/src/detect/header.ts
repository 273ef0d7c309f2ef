// Finds the header of a table. It is the first row, unless there is evidence that the lines above another row
// are a title or comments.
import { nameFinder } from '../scan/layout.js';
import { SAMPLE_ROWS } from './sample.js';
import {
  couldBeHeader,
  fits,
  isColumnOfNumbers,
  isNumber,
  type Row,
  startsWithHash,
  type Table,
  usualWidth,
  widthOf,
} from './table.js';

/** A file that starts with this many lines without a delimiter has one column. */
const MAX_TITLE_ROWS = 10;

export interface Header {
  readonly table: Table;
  readonly row: Row;
}

/** Returns the first row that has all of `names` under any delimiter. */
export function findByNames(
  tables: readonly Table[],
  names: readonly string[],
): Header | undefined {
  for (let i = 0, seen = 0; names.length > 0 && seen < SAMPLE_ROWS; i++) {
    let isCounted = false;
    for (const table of tables) {
      const row = table.at(i);
      if (!row) continue;
      const find = nameFinder(row.fields.map((field) => field.replaceAll('""', '"')));
      // Below the first row, a name could also be a value.
      if (names.every((name) => find(name).length > 0) && (i === 0 || couldBeHeader(row)))
        return { table, row };
      isCounted ||= !startsWithHash(row);
    }
    if (isCounted) seen++;
    else if (!tables.some((table) => table.at(i))) break;
  }
  return undefined;
}

/** `Sales, by city` is a sentence, if the row below it has no spaces after its delimiters. */
function isSentence({ delimiter }: Table, row: Row, below: Row): boolean {
  const isSpaced = ({ text }: Row): boolean =>
    text
      .split(delimiter)
      .slice(1)
      .every((part) => part.startsWith(' '));
  return (
    row.text.includes(`${delimiter} `) && isSpaced(row) && !isSpaced(below) && couldBeHeader(below)
  );
}

/** Returns whether the first row is plainly no title, so that the rest of the sample is not needed. */
export function startsClearly(table: Table): boolean {
  if (table.syntax.header !== true) return true;
  const [first, second] = table.body(2);
  if (!first || !second) return true;
  if (widthOf(first) > 1)
    return (
      fits(second, widthOf(first)) &&
      second.extent <= first.extent &&
      !isSentence(table, first, second)
    );
  return (
    isNumber(second.text) ||
    table
      .body(MAX_TITLE_ROWS)
      .every(({ text }) => !/[,;\t|]/.test(text) && table.delimiter.length === 1)
  );
}

function isOverNumbers(table: Table, row: Row): boolean {
  const rows = table.body();
  const below = rows.slice(rows.indexOf(row) + 1);
  return (
    couldBeHeader(row) &&
    row.fields.some((field, at) => field && !isNumber(field) && isColumnOfNumbers(below, at))
  );
}

/** Returns the row below a title, if there is evidence of one. */
function belowTitle(table: Table): Row | undefined {
  const rows = table.body();
  const width = usualWidth(rows.filter((row) => widthOf(row) > 1));
  const extent = Math.max(...rows.filter((row) => widthOf(row) === width).map((row) => row.extent));
  const isFull = (row: Row, i: number): boolean =>
    (row.extent >= extent || (widthOf(row) === width && 2 * row.extent > extent)) &&
    !(rows[i + 1] && isSentence(table, row, rows[i + 1]!)) &&
    (row.extent <= width || table.syntax.ragged !== false);
  const header = rows.find(isFull);
  const title = header ? rows.slice(0, rows.indexOf(header)) : [];
  if (!header || title.length === 0 || !couldBeHeader(header)) return undefined;
  // In a ragged table, a short first row may well be the header.
  if (table.syntax.ragged && title[0]!.extent > 1) return undefined;
  const isPadded = title.every((row) => row.extent === 1 && widthOf(row) > 1);
  const gapBelow = (row: Row): number =>
    rows[rows.indexOf(row) + 1]!.record.line - row.record.line - row.record.scan.lineEnds;
  const hasEmptyRow = gapBelow(title.at(-1)!) > (header === rows.at(-1) ? 1 : gapBelow(header));
  return isPadded || hasEmptyRow || isOverNumbers(table, header) ? header : undefined;
}

/** Returns the header, or the first row of a table that has none. */
export function findFirstRow(table: Table): Row | undefined {
  const row = (startsClearly(table) ? undefined : belowTitle(table)) ?? table.body(1)[0];
  if (!row || widthOf(row) < 2) return table.at(0);
  const hashRows = table.above(row);
  if (hashRows.length === 0 || !hashRows.every(startsWithHash)) return row;

  // A line that starts with `#` and has the width of the table may be its header, or its first row.
  const hasComments = hashRows.some((each) => !fits(each, row.extent));
  const candidate = hashRows.at(hasComments ? -1 : 0)!;
  const isComment =
    (!fits(candidate, row.extent) && widthOf(candidate) !== widthOf(row)) ||
    (candidate.text.startsWith('# ') &&
      (hasComments
        ? couldBeHeader(row) || table.syntax.header !== true
        : table.syntax.header === true && isOverNumbers(table, row)));
  return isComment ? row : candidate;
}
