import type { Source, SourceSync } from '@bytestring/line-io';
import { type Columns, listColumns } from '../../columns.js';
import { assemblerOf } from '../../core/convert/assembler.js';
import { sliceOf } from '../../core/convert/converters.js';
import type { Dialect } from '../../dialect.js';
import { Items, ItemsSync } from './iterators.js';
import { parseColumns } from './records.js';
import { converted, goodRanges, type Reading, Run } from './runs.js';

/** Some records, as an array for each column. The arrays are the caller's own. */
export interface ColumnBatch<C extends Columns> {
  /** How many records there are. It is never 0. */
  readonly length: number;
  /** A `Float64Array` for `int` and `double`, with NaN for a missing value; otherwise an array. */
  readonly columns: { readonly [Name in keyof C]: NonNullable<C[Name]['~types']>['batch'] };
}

function reading<C extends Columns>(
  source: Source,
  columns: C,
  dialect: Dialect,
): Reading<ColumnBatch<C>> {
  const listed = listColumns(columns);
  const [parser, convert] = parseColumns(source, listed, dialect);
  const itself = assemblerOf((batch: ColumnBatch<C>) => batch);
  return {
    parser,
    *runsOf(block) {
      const values = convert(block);
      for (const [from, to] of goodRanges(block, parser)) {
        const arrays = listed.map(({ name }, i) => [name, sliceOf(values[i]!, from, to)] as const);
        const batch = { length: to - from, columns: Object.fromEntries(arrays) };
        yield new Run(block, converted(batch as unknown as ColumnBatch<C>, itself), 0, 1);
      }
    },
  };
}

/**
 * The records in batches, as they arrive, with no object for each. Where one batch ends and the next
 * begins depends on the chunks.
 */
export function columnBatches<C extends Columns>(
  source: Source,
  columns: C,
  dialect: Dialect = {},
): AsyncIterableIterator<ColumnBatch<C>> {
  return new Items(source, reading(source, columns, dialect));
}

/**
 * As `columnBatches`, without waiting for a promise.
 *
 * @example
 * const [batch] = columnBatchesSync(utf8('x,y\n1,a\n2.5,b\n'), { x: double(), y: text() });
 * batch?.columns; // => { x: Float64Array.of(1, 2.5), y: ['a', 'b'] }
 */
export function columnBatchesSync<C extends Columns>(
  source: SourceSync,
  columns: C,
  dialect: Dialect = {},
): IterableIterator<ColumnBatch<C>> {
  return new ItemsSync(source, reading(source, columns, dialect));
}
