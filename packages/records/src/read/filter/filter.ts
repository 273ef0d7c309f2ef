// Drops the rows of a block that fail a condition, before they are converted to records.
import type { Field } from '../../column.js';
import type { Condition } from '../../dialect.js';
import type { Block } from '../../scan/block.js';
import { dropFlagged } from '../../scan/drop-rows.js';
import { MAX_ROWS } from '../../scan/kernel/memory-map.js';
import type { WantedColumn } from '../../scan/layout.js';
import type { Options } from '../../scan/options.js';
import { withWantedCells } from '../../scan/ragged.js';
import { type Comparison, EQUAL, GREATER, LESS, type Tested, UNORDERED } from './comparison.js';
import { operandsOf, patternOf, TESTS, valuesOf } from './conditions.js';
import { compareAmounts, findAmounts, findPlainDecimals } from './numbers.js';
import { findMissing, findPattern, findSubstring, findTexts } from './texts.js';
import { compareTimes, findTimes } from './times.js';

const PASSING: Readonly<Record<Condition['op'], readonly number[]>> = {
  '=': [EQUAL],
  '!=': [UNORDERED],
  in: [EQUAL],
  'not in': [UNORDERED],
  '~': [EQUAL],
  '!~': [UNORDERED],
  '=~': [EQUAL],
  '<': [LESS],
  '<=': [LESS, EQUAL],
  '>': [GREATER],
  '>=': [GREATER, EQUAL],
};

interface Test {
  readonly column: Field;
  readonly comparisons: readonly Comparison[];
  /** Has a bit for each outcome that fails. */
  readonly failing: number;
}

export const columnsIn = (where: readonly Condition[]): Field[] =>
  where.map(({ column }) => column);

/** The tested columns are optional, because a ragged row may lack a column that is only tested. */
export const wantedBy = (where: readonly Condition[]): WantedColumn[] =>
  where.map((condition) => {
    const kind = operandsOf(condition).find((operand) => operand.kind !== 'text')?.kind;
    const reads =
      kind === 'number' ? kind : kind === 'time' && !condition.format ? 'date' : undefined;
    const isUntyped = valuesOf(condition).includes('');
    return { field: condition.column, optional: true, isTested: true, reads, isUntyped };
  });

/** A string is compared as text first, and the number or time that it may hold is a second way to match. */
function equalitiesOf(tested: Tested): Comparison[] {
  const values = valuesOf(tested);
  const operands = operandsOf(tested);
  const texts = values.filter((value) => typeof value === 'string' && value !== '') as string[];
  const numbers = operands.filter((operand) => operand.kind === 'number');
  const times = operands.filter((operand) => operand.kind === 'time');
  const isLoose = texts.length > 0;
  return [
    isLoose && findTexts(tested, texts),
    numbers.length > 0 && (isLoose ? findPlainDecimals : findAmounts)(tested, numbers),
    times.length > 0 && findTimes(tested, times, isLoose),
    values.includes('') && findMissing(tested),
  ].filter((comparison) => comparison !== false);
}

function comparisonsOf(tested: Tested): Comparison[] {
  const test = TESTS[tested.op];
  if (test === 'equality') return equalitiesOf(tested);
  const operand = operandsOf(tested)[0]!;
  if (operand.kind === 'number') return [compareAmounts(tested, operand)];
  if (operand.kind === 'time') return [compareTimes(tested, operand)];
  return [
    test === 'pattern'
      ? findPattern(tested, patternOf(tested))
      : findSubstring(tested, operand.value),
  ];
}

/** The filter of one parser. The tested columns are that parser's wanted columns from index `first` on. */
export class Filter {
  private readonly tests: readonly Test[];
  private readonly fails = new Uint8Array(MAX_ROWS);
  private readonly outcomes = new Uint8Array(MAX_ROWS);

  constructor(where: readonly Condition[], first: number, options: Options) {
    this.tests = where.map((condition, i) => ({
      column: condition.column,
      comparisons: comparisonsOf({ ...condition, index: first + i, options }),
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

  private run({ column, comparisons, failing }: Test, block: Block): void {
    const { fails, outcomes } = this;
    outcomes.fill(UNORDERED, 0, block.rows);
    for (const compare of comparisons) compare(block, outcomes);
    const unread = [...block.problems.keys()].filter(
      (row) => !fails[row] && block.isBad(row, column),
    );
    for (let row = 0; row < block.rows; row++) fails[row]! |= (failing >> outcomes[row]!) & 1;
    for (const row of unread) fails[row] = 0;
  }
}
