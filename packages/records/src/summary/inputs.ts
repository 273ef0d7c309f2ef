// Reads the columns that a summary aggregates, and passes them to their accumulators.
import type { Field } from '../column.js';
import { AmountColumn } from '../columns/amount-column.js';
import { rejectCellsOfKind } from '../columns/cell-kinds.js';
import { missingTestFor } from '../columns/missing.js';
import { rejectInvalidText } from '../columns/text.js';
import type { RowProblem } from '../errors.js';
import type { Block } from '../scan/block.js';
import { ESCAPED, MAX_ROWS } from '../scan/kernel/memory-map.js';
import type { WantedColumn } from '../scan/layout.js';
import type { Options } from '../scan/options.js';
import type { Accumulator } from './accumulators/accumulator.js';
import type { GroupTable } from './group-table.js';
import { NO_GROUP } from './memory-map.js';
import { type Figure, type Plan, readsNumbers, ROWS, subjectId, VALUE } from './plan.js';

/** A column that is read in one way, and the figures that are computed from it. */
export interface Input {
  readonly wanted: WantedColumn;
  readonly figures: readonly Figure[];
}

/** `value` is the column that `VALUE` stands for. */
export function inputsOf({ figures }: Plan, value: Field | undefined): Input[] {
  const inputs = new Map<string, Input & { figures: Figure[] }>();
  for (const figure of figures) {
    const { of } = figure;
    if (of === ROWS) continue;
    const wanted: WantedColumn = {
      field: of === VALUE ? value! : of,
      optional: of !== VALUE,
      ...(readsNumbers(figure) ? { reads: 'number' } : { isUntyped: true }),
    };
    const id = JSON.stringify(wanted);
    inputs.set(id, { wanted, figures: [...(inputs.get(id)?.figures ?? []), figure] });
  }
  return [...inputs.values()];
}

/** Reads a block's column, and calls `onMissing` for each row without a value. The next column reuses the array. */
type Read = (block: Block, onMissing: (row: number) => void) => Float64Array;

function amountsOf(
  { wanted, figures }: Input,
  column: number,
  options: Options,
  table: GroupTable,
): Read {
  const amounts = new AmountColumn(column, { field: wanted.field, optional: true }, options, {
    notAnAmount: (problem: RowProblem) => problem,
    textAdvice: 'If it stands for a missing value, add it to missing.',
    isUnitFatal: true,
    units: table.units[subjectId(figures[0]!.of)]!,
  });
  return (block, onMissing) => {
    rejectCellsOfKind(block, column, wanted.field, ESCAPED, true);
    const values = amounts.read(block, onMissing);
    amounts.checkDigits(block, values);
    return values;
  };
}

function anyValuesOf(
  { wanted: { field }, figures }: Input,
  column: number,
  options: Options,
): Read {
  const isCompared = figures.some(({ statistic }) => statistic === 'distinct');
  const none = new Float64Array(0);
  return (block, onMissing) => {
    if (isCompared) {
      rejectCellsOfKind(block, column, field, ESCAPED, true);
      rejectInvalidText(block, column, field);
    }
    const isMissing = missingTestFor(field, block, options);
    const { rows, stride } = block;
    for (let row = 0, cell = block.cellOf(0, column); row < rows; row++, cell += stride)
      if (isMissing(cell)) onMissing(row);
    return none;
  };
}

/** One input, for the blocks of one parser. Every input is read before any is added, since each can find bad rows. */
export class InputColumn {
  readonly wanted: WantedColumn;
  /** The rows of the current block that have no value. */
  readonly missing: number[] = [];
  private values: Float64Array | undefined;
  private copy: Float64Array | undefined;
  private ids: Int32Array | undefined;
  private readonly readValues: Read;
  private readonly accumulators: readonly Accumulator<unknown>[];

  /** `column` is the input's index among the wanted columns. */
  constructor(
    input: Input,
    readonly column: number,
    options: Options,
    table: GroupTable,
  ) {
    this.wanted = input.wanted;
    this.readValues = (input.wanted.reads ? amountsOf : anyValuesOf)(input, column, options, table);
    this.accumulators = table.accumulatorsOf(input.figures);
  }

  read(block: Block): void {
    const { missing } = this;
    missing.length = 0;
    this.values = this.readValues(block, (row) => missing.push(row));
  }

  /** Copies the values that were read, before another column is. */
  keepValues({ rows }: Block): void {
    this.copy ??= new Float64Array(MAX_ROWS);
    this.copy.set(this.values!.subarray(0, rows));
    this.values = this.copy;
  }

  /** Adds the values that were read. `groups` has the group of each row. */
  add(block: Block, groups: Int32Array): void {
    const { missing, column } = this;
    let ids = groups;
    if (missing.length > 0) {
      ids = this.ids ??= new Int32Array(MAX_ROWS);
      ids.set(groups.subarray(0, block.rows));
      for (const row of missing) ids[row] = NO_GROUP;
    }
    const rows = { ids, values: this.values!, count: block.rows, block, column };
    for (const accumulator of this.accumulators) accumulator.add(rows);
  }
}
