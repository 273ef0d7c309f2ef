import type { Source, SourceSync } from '@bytestring/line-io';
import type { Columns } from '../column.js';
import type { Block } from '../scan/block.js';
import { assemblerOf } from './assembler.js';
import { sliceOf } from '../columns/converters.js';
import type { Parser } from '../scan/parser.js';
import type { Dialect } from '../dialect.js';
import { ColumnPlanner, type Plan } from './column-plan.js';
import { FULL_ENGINE } from './full-engine.js';
import { Items, ItemsSync } from './iterators.js';
import { converted, goodRanges, type Pipeline, Run } from './runs.js';
import { startOf } from './sources.js';

/** A batch of records, as one array for each column. The caller owns the arrays and may keep them. */
export interface ColumnBatch<C extends Columns> {
  /** How many records there are. It is never 0. */
  readonly length: number;
  /** A `Float64Array` for `int`, `double`, `money` and `timestamp`, with NaN for a missing value; otherwise an array. */
  readonly columns: { readonly [Name in keyof C]: NonNullable<C[Name]['~types']>['batch'] };
}

const IDENTITY = /* @__PURE__ */ assemblerOf((batch: unknown) => batch);

function* batchesOf<Batch>(block: Block, plan: Plan, parser: Parser): Generator<Run<Batch>> {
  const values = plan.convert(block);
  for (const [from, to] of goodRanges(block, parser)) {
    const arrays = plan.columns.map(
      ({ name }, i) => [name, sliceOf(values[i]!, from, to)] as const,
    );
    const batch = { length: to - from, columns: Object.fromEntries(arrays) };
    yield new Run(block, converted(batch, IDENTITY), 0, 1) as Run<Batch>;
  }
}

function batchPipeline<C extends Columns>(
  source: Source,
  columns: C,
  dialect: Dialect,
): Pipeline<ColumnBatch<C>> {
  const planner = new ColumnPlanner(columns, FULL_ENGINE.converterFor);
  const parser = FULL_ENGINE.parserFor(dialect, planner.selection, startOf(source));
  return {
    parser,
    runsOf: (block) => batchesOf(block, planner.planFor(block.layout, parser.options), parser),
  };
}

/**
 * Iterates over the records in batches as they arrive, without creating an object for each record. The
 * boundaries between batches depend on the source's chunks.
 */
export function columnBatches<C extends Columns>(
  source: Source,
  columns: C,
  dialect: Dialect = {},
): AsyncIterableIterator<ColumnBatch<C>> {
  return new Items(source, batchPipeline(source, columns, dialect));
}

/**
 * The synchronous version of `columnBatches`.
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
  return new ItemsSync(source, batchPipeline(source, columns, dialect));
}
