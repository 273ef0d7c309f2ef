// Drops the rows of a block that fail a condition, before they are converted to records.
import type { Field } from '../../column.js';
import type { Condition } from '../../dialect.js';
import type { Block } from '../../scan/block.js';
import { dropFlagged } from '../../scan/drop-rows.js';
import { MAX_ROWS } from '../../scan/kernel/memory-map.js';
import type { WantedColumn } from '../../scan/layout.js';
import type { Options } from '../../scan/options.js';
import { withWantedCells } from '../../scan/ragged.js';
import { type Comparison, comparisonOf, EQUAL, GREATER, LESS, UNORDERED } from './comparisons.js';
import { operandOf } from './conditions.js';

const PASSING: Readonly<Record<Condition['op'], readonly number[]>> = {
  '=': [EQUAL],
  '~': [EQUAL],
  '!=': [UNORDERED, LESS, GREATER],
  '<': [LESS],
  '<=': [LESS, EQUAL],
  '>': [GREATER],
  '>=': [GREATER, EQUAL],
};

interface Test {
  readonly column: Field;
  readonly compare: Comparison;
  /** Has a bit for each outcome that fails. */
  readonly failing: number;
}

export const columnsIn = (where: readonly Condition[]): Field[] =>
  where.map(({ column }) => column);

/** The tested columns are optional, because a ragged row may lack a column that is only tested. */
export const wantedBy = (where: readonly Condition[]): WantedColumn[] =>
  where.map((condition) => {
    const { kind } = operandOf(condition);
    const reads =
      kind === 'number' ? kind : kind === 'time' && !condition.format ? 'date' : undefined;
    return { field: condition.column, optional: true, isTested: true, reads };
  });

/** The filter of one parser. The tested columns are that parser's wanted columns from index `first` on. */
export class Filter {
  private readonly tests: readonly Test[];
  private readonly fails = new Uint8Array(MAX_ROWS);
  private readonly outcomes = new Uint8Array(MAX_ROWS);

  constructor(where: readonly Condition[], first: number, options: Options) {
    this.tests = where.map((condition, i) => ({
      column: condition.column,
      compare: comparisonOf(condition, first + i, options),
      failing: PASSING[condition.op].reduce((bits, outcome) => bits & ~(1 << outcome), -1),
    }));
  }

  /**
   * A row whose tested field cannot be read stays, as a bad row, unless it fails another test. A row that
   * could not be split into fields always stays.
   */
  apply(block: Block): void {
    const { rows, problems } = block;
    const fails = this.fails.fill(0, 0, rows);
    const unsplit = [...problems.keys()];
    withWantedCells(block, (regular) => this.tests.forEach((test) => this.run(test, regular)));
    for (const row of unsplit) fails[row] = 0;
    for (const row of problems.keys()) if (fails[row]) problems.delete(row);
    if (fails.subarray(0, rows).includes(1)) dropFlagged(block, fails);
  }

  private run({ column, compare, failing }: Test, block: Block): void {
    const { fails, outcomes } = this;
    compare(block, outcomes);
    const unread = [...block.problems.keys()].filter(
      (row) => !fails[row] && block.isBad(row, column),
    );
    for (let row = 0; row < block.rows; row++) fails[row]! |= (failing >> outcomes[row]!) & 1;
    for (const row of unread) fails[row] = 0;
  }
}
