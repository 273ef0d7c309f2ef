import type { Source, SourceSync } from '@bytestring/line-io';
import { type Block, cellAt } from '../scan/block.js';
import { text } from '../column.js';
import { assemblerOf, type RecordCallback } from './assembler.js';
import { MAX_GENERATED_COLUMNS, recordAssembler } from './generated-assembler.js';
import { decodeCells, textsBetween, withEscapedCells } from '../scan/strings.js';
import { TextColumn } from '../columns/text.js';
import type { Dialect } from '../dialect.js';
import { invalidEncoding } from '../errors.js';
import { parserFor } from './filter/parser.js';
import { forEach, forEachSync } from './for-each.js';
import { Items, ItemsSync } from './iterators.js';
import { byRow, type Converted, converted, type Pipeline } from './runs.js';
import { startOf } from './sources.js';

const fieldAt = ({ layout }: Block, position: number): string | number =>
  layout.names?.[position] ?? position;

/** Converts rows that may differ in length. All cells are converted as if they were one column. */
function convertAllCells(block: Block): Converted<string[]> {
  const { rowEnds } = block.workspace;
  const { positions, firstField = 0, width } = block.layout;
  const { stride } = block;
  const firstCell = (row: number): number =>
    (positions ? row * stride : (rowEnds[row - 1] ?? 0)) + firstField;
  const endCell = (row: number): number => (positions ? firstCell(row) + width : rowEnds[row]!);
  let row = 0;
  const texts = decodeCells(block, 0, 1, block.cells, (cell) => {
    while (row < block.rows - 1 && endCell(row) <= cell) row++;
    const field = block.bytesOf(cell);
    if (cell >= firstCell(row) && cell < endCell(row))
      block.reject(
        row,
        field,
        () => invalidEncoding(field, block.decoder.name),
        fieldAt(block, cell - firstCell(row)),
      );
  });
  return converted(
    withEscapedCells(texts, block, 0, 1, block.cells),
    assemblerOf((all, each) => textsBetween(all, firstCell(each), endCell(each))),
  );
}

/** Returns a converter for rows of equal length, which works a column at a time, as for records. */
function columnwiseConverter(first: Block): (block: Block) => Converted<string[]> {
  const { width, firstField = 0 } = first.layout;
  const positions = Array.from({ length: width }, (_, position) => position);
  const columns = positions.map(
    (position) => new TextColumn(cellAt(firstField + position), fieldAt(first, position)),
  );
  const named = positions.map((field) => ({ ...text(), name: '', field }));
  const assembler = recordAssembler<string[]>(named, true);
  return (block) =>
    converted(
      columns.map((column) => column.convert(block)),
      assembler,
    );
}

function rowPipeline(source: Source, dialect: Dialect): Pipeline<string[]> {
  const parser = parserFor(dialect, { wanted: undefined, dictionaries: Infinity }, startOf(source));
  let first: { width: number; convert: ReturnType<typeof columnwiseConverter> } | undefined;
  return byRow(parser, (block) => {
    const { isRagged, width } = block.layout;
    if (isRagged || width === 0 || width > MAX_GENERATED_COLUMNS) return convertAllCells(block);
    // Only the first width gets dictionaries, since few files have a second.
    first ??= { width, convert: columnwiseConverter(block) };
    return width === first.width ? first.convert(block) : convertAllCells(block);
  });
}

/**
 * Calls `fn` with the fields and the line number of each data row, and returns the number of rows. The
 * header is passed to the dialect's `onHeader`.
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
  return forEachSync(source, rowPipeline(source, dialect), fn);
}

/**
 * Like `forEachRowSync`, but accepts any source. If `fn` returns a promise, it is awaited before the next
 * row.
 *
 * @example
 * const widths: number[] = [];
 * await forEachRow(new Blob(['a,b\n1,2\n']), (row) => widths.push(row.length)); // => 1
 */
export async function forEachRow(
  source: Source,
  fn: RecordCallback<string[]>,
  dialect: Dialect = {},
): Promise<number> {
  return forEach(source, rowPipeline(source, dialect), fn);
}

/**
 * Iterates over the data rows, each as an array of strings. The header is passed to the dialect's
 * `onHeader`.
 *
 * @example
 * const all = [];
 * for await (const row of rows(new Blob(['a,b\n1,2\n']))) all.push(row);
 * all; // => [['1', '2']]
 */
export function rows(source: Source, dialect: Dialect = {}): AsyncIterableIterator<string[]> {
  return new Items(source, rowPipeline(source, dialect));
}

/**
 * The synchronous version of `rows`.
 *
 * @example
 * [...rowsSync(utf8('a  b\n'), { delimiter: 'whitespace', header: false })]; // => [['a', 'b']]
 */
export function rowsSync(source: SourceSync, dialect: Dialect = {}): IterableIterator<string[]> {
  return new ItemsSync(source, rowPipeline(source, dialect));
}
