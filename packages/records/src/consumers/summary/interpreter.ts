// The decisions that an aggregator delegates to the inference layer: how to read values and keys that the
// kernels do not handle.
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../../core/block.js';
import type { DecimalMark } from '../../core/convert/numerals.js';
import type { Format } from '../../core/format.js';
import type { Options } from '../../core/options.js';
import type { Notice, RowProblem } from '../../errors.js';
import type { Totals } from './totals.js';

export interface Interpreter<State = unknown> {
  /** The dialect's format and options, as the summary reads them. */
  readonly format: Format;
  readonly options: Options;
  /** The decimal mark, or `undefined` while the kernel may read only integers. */
  readonly mark: DecimalMark | undefined;
  /** What the interpreter has learned, as plain data. */
  readonly state: State;

  /** Called with each block before its rows are added. It may mark rows as bad, or drop them. */
  inspect(block: Block): void;
  /**
   * Reads a value that the kernel did not read. Returns NaN if the field is simply not a number, and a
   * problem if it is invalid for another reason. `isLiteral` means that the format has the field as a
   * number literal, whose decimal mark is always a point.
   */
  readValue(block: Block, row: number, field: ByteString, isLiteral: boolean): number | RowProblem;
  /** Converts a key that is not ASCII to UTF-8. Returns `undefined` if the key is not valid. */
  readKey(block: Block, row: number, key: ByteString): ByteString | undefined;
  /** Called with the group of each row before the values are added. It may hold back rows to add later. */
  deferRows(ids: Int32Array, groups: number): void;

  /** Returns whether the state of a later part of the file is consistent with this interpreter's state. */
  agreesWith(later: State): boolean;
  /**
   * Merges in the state of a later part of the file. `ids` maps that part's group ids to the ids here,
   * and `groups` is the total number of groups.
   */
  merge(later: State, ids: Int32Array, groups: number, linesBefore: number): void;
  /** Adds the deferred rows to `totals`. Throws if the input as a whole is ambiguous. */
  finish(totals: Totals, groups: number): { notices: Notice[]; unit: string | undefined };
}
