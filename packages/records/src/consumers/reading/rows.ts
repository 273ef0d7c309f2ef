import type { Source, SourceSync } from '@bytestring/line-io';
import type { Block } from '../../core/block.js';
import type { Layout } from '../../core/layout.js';
import { text } from '../../columns.js';
import { assemblerOf, type RecordCallback } from '../../core/convert/assembler.js';
import { MAX_GENERATED_COLUMNS, recordAssembler } from '../../core/convert/generated-assembler.js';
import { decodeCells, textsBetween, withEscapedCells } from '../../core/convert/strings.js';
import { TextColumn } from '../../core/convert/text.js';
import type { Dialect } from '../../dialect.js';
import { invalidEncoding } from '../../errors.js';
import { parserFor } from '../filter/parsers.js';
import { forEach, forEachSync } from './for-each.js';
import { Items, ItemsSync } from './iterators.js';
import { byRow, type Converted, converted, type Pipeline } from './runs.js';
import { startOf } from './sources.js';

const fieldAt = ({ layout }: Block, position: number): string | number =>
  layout.names?.[position] ?? position;

/** Converts rows that may differ in length. All cells are converted as if they were one column. */
function convertAllCells(block: Block): Converted<string[]> {
  const { rowEnds } = block.workspace;
  const firstCell = (row: number): number => (row > 0 ? rowEnds[row - 1]! : 0);
  let row = 0;
  const texts = decodeCells(block, 0, 1, block.cells, (cell) => {
    while (rowEnds[row]! <= cell) row++;
    const field = block.bytesOf(cell);
    const column = fieldAt(block, cell - firstCell(row));
    block.reject(row, field, () => invalidEncoding(field, block.decoder.name), column);
  });
  return converted(
    withEscapedCells(texts, block, 0, 1, block.cells),
    assemblerOf((all, each) => textsBetween(all, firstCell(each), rowEnds[each]!)),
  );
}

/** Returns a converter for rows of equal length, which works a column at a time, as for records. */
function columnwiseConverter(first: Block): (block: Block) => Converted<string[]> {
  const positions = Array.from({ length: first.stride }, (_, position) => position);
  const columns = positions.map((position) => new TextColumn(position, fieldAt(first, position)));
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
  let first: { layout: Layout; convert: ReturnType<typeof columnwiseConverter> } | undefined;
  return byRow(parser, (block) => {
    const { layout, stride } = block;
    if (layout.isRagged || stride === 0 || stride > MAX_GENERATED_COLUMNS)
      return convertAllCells(block);
    // Only the first layout gets dictionaries, since few files have a second layout.
    first ??= { layout, convert: columnwiseConverter(block) };
    return layout === first.layout ? first.convert(block) : convertAllCells(block);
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
