import type { Condition } from '../../dialect.js';
import type { Block } from '../../scan/block.js';
import type { Options } from '../../scan/options.js';

// How a field compares. A field that does not match, and a missing value, are `UNORDERED`.
export const UNORDERED = 0;
export const EQUAL = 1;
export const LESS = 2;
export const GREATER = 3;

/**
 * Sets `outcomes[row]` for each row, or at least for those that are `EQUAL`. The others start as `UNORDERED`.
 * A field that cannot be read makes its row bad.
 */
export type Comparison = (block: Block, outcomes: Uint8Array) => void;

/** A tested column. `index` is its index among the wanted columns. */
export interface Tested extends Condition {
  readonly index: number;
  readonly options: Options;
}
