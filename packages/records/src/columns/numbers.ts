// Columns of numbers. The kernel reads ordinary decimals, and this module reads or rejects the rest.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { readDouble, readInt, readInteger } from '@bytestring/numeric-read';
import type { Block } from '../scan/block.js';
import type { WantedColumn } from '../scan/layout.js';
import {
  type DeferredProblem,
  type RowProblem,
  rowProblem,
  ON_INVALID_ADVICE,
  excerpt,
} from '../errors.js';
import { LITERAL, NONE } from '../scan/kernel/memory-map.js';
import type { ColumnBuffers } from '../scan/kernel/workspace.js';
import type { Options } from '../scan/options.js';
import { ambiguousNumber, markFor } from './decimal-mark.js';
import { isMissingNumber, unpadded } from './missing.js';
import {
  groupedNumber,
  type DecimalMark,
  MARKS,
  mayBeAmount,
  otherMark,
  plainNumber,
  ungrouped,
} from './numerals.js';
import { isPerAttempt, sumOfAttempts } from './upstream.js';

export type NumberKind = 'int' | 'integer' | 'double';

/** Returns the field's value if the whole field is a number, and otherwise `undefined`. */
type Read<T> = (field: ByteString, mark: DecimalMark) => T | undefined;

const READERS: Record<'int' | 'double', Read<number>> & { integer: Read<bigint> } = {
  int(field) {
    const read = readInt(field);
    return read?.rest.length === 0 ? read.value : undefined;
  },
  integer(field) {
    const read = readInteger(field);
    return read?.rest.length === 0 ? read.value : undefined;
  },
  double(field, mark) {
    const value = plainNumber(field, mark);
    return Number.isFinite(value) ? value : undefined;
  },
};

/** A spreadsheet or pandas may write 3 as `3.0`. Three zeros are left, since they could be a thousand. */
function withoutZeroFraction(field: ByteString, mark: DecimalMark): ByteString {
  const [, whole] =
    (mark === '.' ? /^(.*)\.00?$/ : /^(.*),00?$/).exec(B.toStringLossy(field)) ?? [];
  return whole === undefined ? field : B.utf8(whole);
}

const NAMES = { int: 'a safe integer', integer: 'an integer', double: 'a finite number' };

/**
 * Returns the error code that `parseDouble` or `parseInt` would report for a field. They are not called,
 * because their errors are too slow to create.
 */
function codeOf(field: ByteString, kind: NumberKind, decimal: DecimalMark): RowProblem['code'] {
  const read =
    kind === 'double'
      ? readDouble(field, decimal === '.' ? undefined : { decimal })
      : readInteger(field);
  if (!read) return field.length === 0 ? 'EMPTY_INPUT' : 'INVALID_SYNTAX';
  const value = Number(read.value);
  if (!(kind === 'double' ? Number.isFinite(value) : Number.isSafeInteger(value)))
    return value > 0 ? 'TOO_LARGE' : 'TOO_SMALL';
  return read.rest.length > 0 ? 'TRAILING_INPUT' : 'INVALID_SYNTAX';
}

/**
 * Explains why `whole` is not a number of the given kind, and suggests a fix. `field` is the part of it that
 * holds the digits.
 */
export function notANumber(
  whole: ByteString,
  kind: NumberKind,
  options: Options,
  otherwise = 'If it stands for a missing value, use optional() and add it to missing.',
  field = whole,
): RowProblem {
  const decimal = markFor(field, undefined, options) ?? '.';
  const code = codeOf(field, kind, decimal);
  const name = NAMES[kind];
  const problemWith = (option: RowProblem['option'], advice: string): RowProblem =>
    rowProblem(code, `${excerpt(whole)} is not ${name}`, option, advice);

  const reads: Read<unknown> = READERS[kind];
  if (isMissingNumber(field, options))
    return problemWith(undefined, 'To allow that, use optional().');
  if (!mayBeAmount(field)) return problemWith('onInvalid', `${otherwise} ${ON_INVALID_ADVICE}`);
  if (reads(unpadded(field), decimal) !== undefined)
    return problemWith('trim', 'To remove spaces and tabs around it, set trim.');
  if (kind === 'int' && READERS.integer(field, decimal) !== undefined)
    return problemWith(undefined, 'For integers of any size, use integer().');
  if (kind !== 'double' && READERS.double(field, decimal) !== undefined)
    return problemWith(undefined, 'For a fraction or an exponent, use double().');

  const other = otherMark(decimal);
  const byMark = kind === 'double' && !Number.isNaN(groupedNumber(field, other));
  const byGrouping = reads(ungrouped(field, decimal), decimal) !== undefined;
  const advice = [
    byMark && `If the decimal mark is "${other}", set decimal.`,
    byGrouping && 'If digits are grouped, set grouping.',
  ].filter(Boolean);
  if (advice.length > 0) return problemWith(byMark ? 'decimal' : 'grouping', advice.join(' '));
  return problemWith('onInvalid', `${otherwise} ${ON_INVALID_ADVICE}`);
}

export class NumberColumn {
  private buffers: ColumnBuffers | undefined;
  /**
   * The values of numeric missing-value markers such as `-999`. A field with such a value has its text
   * checked.
   */
  private readonly markerValues: readonly number[];
  private isPerAttempt: boolean | undefined;

  constructor(
    private readonly index: number,
    private readonly wanted: WantedColumn,
    private readonly options: Options,
  ) {
    this.markerValues = (wanted.optional ? (options.missing ?? []) : [])
      .flatMap((marker) => MARKS.map((mark) => plainNumber(marker, mark)))
      .filter((value) => !Number.isNaN(value));
  }

  /**
   * Returns the column's numbers, with NaN for a missing value or a bad row. The next block reuses the
   * array.
   */
  numbers(block: Block, kind: 'int' | 'double'): Float64Array {
    const values = this.convert(
      block,
      kind === 'double',
      (field, row) => this.read(block, row, field, kind) ?? NaN,
    );
    return this.copyValues(block, values);
  }

  /**
   * Copies a block's numbers to this column's own buffer, which converting the next column does not
   * overwrite.
   */
  copyValues(block: Block, values: Float64Array): Float64Array {
    const { numbers } = (this.buffers = block.workspace.buffersFor(block.rows, this.buffers));
    numbers.set(values.subarray(0, block.rows));
    return numbers;
  }

  integers(block: Block): (bigint | undefined)[] {
    const integers = new Array<bigint | undefined>(block.rows).fill(undefined);
    const small = this.convert(block, false, (field, row) => {
      integers[row] = this.read(block, row, field, 'integer');
      return NaN;
    });
    for (let row = 0; row < block.rows; row++)
      if (!Number.isNaN(small[row])) integers[row] = BigInt(small[row]!);
    return integers;
  }

  /**
   * Fills the workspace's `numbers`. The kernel reads integers, and with `takesFractions` also the fractions
   * that have one reading. `readOther` is called for each other field that is not a missing value.
   */
  convert(
    block: Block,
    takesFractions: boolean,
    readOther: (field: ByteString, row: number) => number,
    onMissing?: (row: number) => void,
  ): Float64Array {
    const { kernel, rows, stride, workspace } = block;
    const { markerValues, options } = this;
    const values = workspace.numbers;
    const first = block.cellOf(0, this.index);
    const mark = takesFractions
      ? (options.decimal ?? (options.pointMayGroup ? undefined : '.'))
      : undefined;
    if (kernel) {
      const readAll = kernel.readNumbers(first, stride, rows, mark?.charCodeAt(0) ?? NONE);
      if (readAll && markerValues.length === 0) return values;
    } else {
      values.fill(NaN, 0, rows);
    }

    for (let row = 0; row < rows; row++) {
      const value = values[row]!;
      if (!Number.isNaN(value) && (markerValues.length === 0 || !markerValues.includes(value)))
        continue;
      const field = this.fieldAt(block, row);
      values[row] = NaN;
      if (block.isBad(row, this.wanted.field)) continue;
      if (this.wanted.optional && isMissingNumber(field, options)) onMissing?.(row);
      else values[row] = readOther(field, row);
    }
    return values;
  }

  /** Returns a row's field, without any padding that the dialect allows, and with a list of attempts added up. */
  fieldAt(block: Block, row: number): ByteString {
    const { field: wanted } = this.wanted;
    this.isPerAttempt ??= isPerAttempt(
      typeof wanted === 'string' ? wanted : block.layout.names?.[wanted],
    );
    const whole = block.bytesOf(block.cellOf(row, this.index));
    const field = this.options.allowsPadding ? unpadded(whole) : whole;
    return this.isPerAttempt ? sumOfAttempts(field) : field;
  }

  /**
   * Returns whether a row's cell is a literal, such as a JSON number. The option `decimal` does not apply
   * to it.
   */
  isLiteral(block: Block, row: number): boolean {
    return block.workspace.kinds[block.cellOf(row, this.index)] === LITERAL;
  }

  reject(
    block: Block,
    row: number,
    field: ByteString,
    problem: RowProblem | DeferredProblem,
  ): void {
    block.reject(row, field, problem, this.wanted.field);
  }

  private read<Kind extends NumberKind>(
    block: Block,
    row: number,
    field: ByteString,
    kind: Kind,
  ): ReturnType<(typeof READERS)[Kind]> {
    const { options } = this;
    const decimal = this.isLiteral(block, row) ? '.' : markFor(field, undefined, options);
    if (!decimal) return this.reject(block, row, field, ambiguousNumber(field)) as never;
    const read = READERS[kind];
    let value = read(field, decimal);
    if (value === undefined && (options.grouping ?? options.infer))
      value = read(ungrouped(field, decimal), decimal);
    if (value === undefined && kind !== 'double' && decimal === '.')
      value = read(block.splitter.integerDigits?.(field) ?? B.empty, decimal);
    if (value === undefined && kind !== 'double' && options.infer)
      value = read(withoutZeroFraction(ungrouped(field, decimal), decimal), decimal);
    if (value === undefined)
      this.reject(block, row, field, () => notANumber(field, kind, this.options));
    return value as ReturnType<(typeof READERS)[Kind]>;
  }
}
