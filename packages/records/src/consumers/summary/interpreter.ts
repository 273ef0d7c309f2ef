// What a tally leaves to the layer above it: how to read values and keys that are not plain.
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../../core/block.js';
import type { Mark } from '../../core/convert/numerals.js';
import type { Format } from '../../core/format.js';
import type { Options } from '../../core/options.js';
import type { Notice, RowProblem } from '../../errors.js';
import type { Totals } from './totals.js';

export interface Interpreter<State = unknown> {
  /** The dialect's format and options, as the summary reads them. */
  readonly format: Format;
  readonly options: Options;
  /** The decimal mark, or `undefined` while the kernel may read only integers. */
  readonly mark: Mark | undefined;
  /** What it has learned, as plain data. */
  readonly state: State;

  /** Sees each block first, and may refuse or drop rows. */
  review(block: Block): void;
  /**
   * A value that the kernel did not read, or why it has none. That is NaN if it is simply not a number.
   * `isLiteral` says that the format has it as a number, whose mark is then a point.
   */
  readValue(block: Block, row: number, field: ByteString, isLiteral: boolean): number | RowProblem;
  /** A key that is not ASCII, as UTF-8; or `undefined` if it is not valid. */
  readKey(block: Block, row: number, key: ByteString): ByteString | undefined;
  /** Sees the group of each row before the values are added, and may take some rows to add later. */
  deferRows(ids: Int32Array, groups: number): void;

  /** Whether the state of a later part of the file agrees with its own. */
  agreesWith(later: State): boolean;
  /** Adds that state. `ids` has the group here of each of the part's, and there are `groups` in all. */
  absorb(later: State, ids: Int32Array, groups: number, linesBefore: number): void;
  /** Adds the deferred rows to `totals`. It throws if the input as a whole is ambiguous. */
  finish(totals: Totals, groups: number): { notices: Notice[]; unit: string | undefined };
}
