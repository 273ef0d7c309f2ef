import type { Block } from '../../scan/block.js';
import type { GroupIndex } from '../group-index.js';
import type { Rows } from '../kernel-table.js';

/** What an aggregate computes. */
export type Statistic = 'count' | 'min' | 'mean' | 'max' | 'sum' | 'distinct' | 'percentile';

/** One column of a block. A row that is left out, or that has no value, has a negative id. */
export interface ColumnRows extends Rows {
  readonly block: Block;
  /** The column's index among the wanted columns. */
  readonly column: number;
}

/** Collects the values of one column for every group. No result may depend on the order of the values. */
export interface Accumulator<State> {
  add(rows: ColumnRows): void;
  /** Adds the state of another accumulator, whose group `i` is `ids[i]` here. */
  merge(ids: Int32Array, other: State): void;
  /** Returns plain data, which is stored as part of a summary. Nothing may be added afterwards. */
  finish(): State;
}

/** Returns one figure of a group, or `undefined` if the group has no values to compute it from. */
export type FigureReader = (id: number) => number | undefined;

export interface AccumulatorKind<State> {
  /** Whether the column is read as amounts. Otherwise the rows have no `values`, and are of any type. */
  readonly readsNumbers: boolean;
  create(index: GroupIndex): Accumulator<State>;
  /** Prepares a finished state of `groups` groups, and returns a function that reads its figures. */
  open(state: State, groups: number): (statistic: Statistic, percent: number) => FigureReader;
}
