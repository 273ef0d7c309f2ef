import type { Source } from '@bytestring/line-io';
import type { Columns, NamedColumn, RecordOf } from '../../columns.js';
import type { Assembler } from '../../core/convert/assembler.js';
import type { Values } from '../../core/convert/column-type.js';
import type { converterFor } from '../../core/convert/converters.js';
import type { Start } from '../../core/format.js';
import type { Backend, Parser, Selection } from '../../core/parser.js';
import type { Dialect } from '../../dialect.js';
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
    if (current?.plan !== plan) current = { plan, assembler: engine.assemblerFor(plan.columns) };
    return converted(plan.convert(block), current.assembler as Assembler<Values[], RecordOf<C>>);
  });
}
