import type { Source } from '@bytestring/line-io';
import type { Columns, NamedColumn, RecordOf } from '../column.js';
import { type Assembler, assemblerOf } from './assembler.js';
import type { Values } from '../columns/column-type.js';
import type { converterFor } from '../columns/converters.js';
import { orderMarker } from '../columns/order.js';
import type { Start } from '../scan/format.js';
import type { Backend, Parser, Selection } from '../scan/parser.js';
import type { Dialect } from '../dialect.js';
import { ColumnPlanner, type Plan } from './column-plan.js';
import { byRow, converted, type Pipeline } from './runs.js';
import { startOf } from './sources.js';

/** The parts of a reader that differ between the main entry and `/csv`. */
export interface Engine {
  readonly backend: Backend;
  parserFor(dialect: Dialect, selection: Selection, start: Start): Parser;
  readonly converterFor: typeof converterFor;
  assemblerFor(columns: readonly NamedColumn[]): Assembler<Values[], object>;
}

function assemblerFor(
  engine: Engine,
  { columns }: Plan,
  hasFileOrder: boolean,
): Assembler<Values[], object> {
  const assembler = engine.assemblerFor(columns);
  const mark = hasFileOrder ? orderMarker(columns.map(({ name }) => name)) : undefined;
  return mark ? assemblerOf((data, row) => mark(assembler.at(data, row))) : assembler;
}

export function recordPipeline<C extends Columns>(
  engine: Engine,
  source: Source,
  columns: C,
  dialect: Dialect,
): Pipeline<RecordOf<C>> {
  const planner = new ColumnPlanner(columns, engine.converterFor);
  const parser = engine.parserFor(dialect, planner.selection, startOf(source));
  let current: { plan: Plan; assembler: Assembler<Values[], object> } | undefined;
  return byRow(parser, (block) => {
    const plan = planner.planFor(block.layout, parser.options);
    if (current?.plan !== plan)
      current = { plan, assembler: assemblerFor(engine, plan, block.layout.others !== undefined) };
    return converted(plan.convert(block), current.assembler as Assembler<Values[], RecordOf<C>>);
  });
}
