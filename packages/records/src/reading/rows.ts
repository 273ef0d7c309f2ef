import type { Source, SourceSync } from '@bytestring/line-io';
import type { Block } from '../blocks/block.js';
import { notText } from '../blocks/checks.js';
import { Parser } from '../blocks/parser.js';
import { decodeCells } from '../convert/strings.js';
import type { Dialect } from '../dialect.js';
import { forEach, forEachSync, type RecordCallback } from './for-each.js';
import { Items, ItemsSync } from './iterators.js';
import { byRow, type Reading } from './runs.js';
import { startOf } from './sources.js';

function stringRows(block: Block): (row: number) => string[] {
  const { rowEnds } = block.workspace;
  const firstCell = (row: number): number => (row > 0 ? rowEnds[row - 1]! : 0);
  let row = 0;
  const strings = decodeCells(block, 0, 1, block.cells, (cell) => {
    while (rowEnds[row]! <= cell) row++;
    const field = block.bytesOf(cell);
    const position = cell - firstCell(row);
    const column = block.layout.names?.[position] ?? position;
    block.reject(row, field, { ...notText(field, block.decoder.name), column });
  });
  return (each) => strings.slice(firstCell(each), rowEnds[each]);
}

function reading(source: Source, dialect: Dialect): Reading<string[]> {
  const selection = { wanted: undefined, dictionaries: 0 };
  return byRow(new Parser(dialect, selection, startOf(source)), stringRows);
}

/**
 * Calls `fn` with the fields of each data row and its line, and returns how many there were. The
 * dialect's `onHeader` gets the header.
 *
 * @example
 * const seen: (readonly string[])[] = [];
 * const keep = (row: readonly string[]) => seen.push(row);
 * forEachRowSync(utf8('a,b\n1,"x,y"\n'), keep, { onHeader: keep }); // => 1
 * seen; // => [['a', 'b'], ['1', 'x,y']]
 */
export function forEachRowSync(
  source: SourceSync,
  fn: RecordCallback<string[]>,
  dialect: Dialect = {},
): number {
  return forEachSync(source, reading(source, dialect), fn);
}

/** As `forEachRowSync`, for any source. If `fn` returns a promise, the next row waits for it. */
export async function forEachRow(
  source: Source,
  fn: RecordCallback<string[]>,
  dialect: Dialect = {},
): Promise<number> {
  return forEach(source, reading(source, dialect), fn);
}

/** The fields of each data row. The dialect's `onHeader` gets the header. */
export function rows(source: Source, dialect: Dialect = {}): AsyncIterableIterator<string[]> {
  return new Items(source, reading(source, dialect));
}

/**
 * As `rows`, without waiting for a promise.
 *
 * @example
 * [...rowsSync(utf8('a  b\n'), { delimiter: 'whitespace', header: false })]; // => [['a', 'b']]
 */
export function rowsSync(source: SourceSync, dialect: Dialect = {}): IterableIterator<string[]> {
  return new ItemsSync(source, reading(source, dialect));
}
