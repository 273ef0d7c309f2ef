import * as B from '@bytestring/bytes-core';
import type { Block } from '../block.js';
import type { FieldParser, NamedColumn } from '../../columns.js';
import { rowProblem, GO_ON, printable, shown } from '../../errors.js';
import { ESCAPED, NESTED, NULL } from '../kernel/memory-map.js';
import type { Options } from '../options.js';
import { forEachOfKind, rejectKind } from './cell-kinds.js';
import { type Converter, typeOf, type Values } from './column-type.js';
import { isMissingNumber, isMissingText } from './missing.js';
import { NumberColumn } from './numbers.js';
import { textsBetween } from './strings.js';
import { TextColumn } from './text.js';

/** Whether a column's values come as `Texts`. */
export const isTexts = ({ kind, optional }: NamedColumn): boolean => kind === 'text' && !optional;

/** A copy of the values of some rows. */
export function sliceOf(values: Values, from: number, to: number): Float64Array | unknown[] {
  return 'codes' in values ? textsBetween(values, from, to) : values.slice(from, to);
}

/** Why a parser refuses a text. With `isAsync` it refuses every text, by answering with a promise. */
interface Objection {
  readonly objection: string;
  readonly cause?: unknown;
  readonly isAsync?: boolean;
}

const objectionTo = (cause: unknown): Objection => ({
  objection: cause instanceof Error ? cause.message : String(cause),
  cause,
});

/** Zod also answers with a promise when a transform throws. Its own `safeParse` shows the real error. */
function objectionBehind(parser: FieldParser<unknown>, text: string): Objection {
  try {
    (parser as { safeParse?: (input: string) => unknown }).safeParse?.(text);
  } catch (cause) {
    const thrown = objectionTo(cause);
    if (!/async/i.test(thrown.objection)) return thrown;
  }
  const objection =
    'the parser answered with a promise, so it is asynchronous or one of its steps threw';
  return { objection, isAsync: true };
}

/** The value that `parser` makes of `text`, or its objection. */
export function validate(
  parser: FieldParser<unknown>,
  text: string,
): { value: unknown; objection?: undefined } | Objection {
  let result;
  try {
    result = parser['~standard'].validate(text);
  } catch (cause) {
    return objectionTo(cause);
  }
  if ('then' in result) {
    result.then(undefined, () => undefined);
    return objectionBehind(parser, text);
  }
  return result.issues
    ? { objection: result.issues.map(({ message }) => message).join('; ') }
    : { value: result.value };
}

function parsing(column: NamedColumn, index: number, options: Options): Converter {
  const texts = new TextColumn(index, column.field);
  return (block) =>
    texts.strings(block).map((text, row) => {
      const cell = block.cellOf(row, index);
      if (block.isBad(row) || (column.optional && isMissingText(block, cell, options)))
        return undefined;
      const result = validate(column.parser!, text);
      if (result.objection === undefined) return result.value;
      // The parser had its chance to read `NA` as a value.
      if (column.optional && !result.isAsync && isMissingNumber(block.bytesOf(cell), options))
        return undefined;
      const problem = `${shown(text)} is refused: ${printable(result.objection).replace(/\.$/, '')}`;
      block.reject(row, text, {
        ...(result.isAsync
          ? rowProblem(
              'INVALID_ARGUMENT',
              problem,
              undefined,
              'Give parsed() a synchronous parser.',
            )
          : rowProblem('CONVERSION_FAILED', problem, 'onInvalid', GO_ON)),
        fatal: result.isAsync,
        column: column.field,
        cause: result.cause,
      });
      return undefined;
    });
}

function copying(column: NamedColumn, index: number): (block: Block) => unknown[] {
  const texts = new TextColumn(index, column.field);
  return (block) =>
    Array.from({ length: block.rows }, (_, row) => {
      const cell = block.bytesOf(block.cellOf(row, index));
      if (block.decoder.transcodes && !B.isValidUtf8(cell)) texts.reject(block, row);
      return B.copy(cell);
    });
}

function textual(column: NamedColumn, index: number, options: Options): Converter {
  const texts = new TextColumn(index, column.field);
  if (isTexts(column)) return (block) => texts.convert(block);
  const convert: (block: Block) => unknown[] =
    column.kind === 'bytes' ? copying(column, index) : (block) => texts.strings(block);
  if (!column.optional) return convert;
  return (block) => {
    const values = convert(block);
    for (let row = 0; row < block.rows; row++)
      if (isMissingText(block, block.cellOf(row, index), options)) values[row] = undefined;
    return values;
  };
}

function builtIn(column: NamedColumn, index: number, options: Options): Converter {
  const { kind } = column;
  if (kind === 'text' || kind === 'bytes') return textual(column, index, options);
  if (kind === 'parsed') return parsing(column, index, options);
  const numbers = new NumberColumn(index, column, options);
  return (block) =>
    kind === 'int' || kind === 'double' ? numbers.numbers(block, kind) : numbers.integers(block);
}

/** `index` is the column's place among the wanted ones. */
export function converterFor(column: NamedColumn, index: number, options: Options): Converter {
  const type = typeOf(column);
  if (type) return type.converter(column, index, options);
  const convert = builtIn(column, index, options);
  const leastRefused = column.kind === 'bytes' ? ESCAPED : NESTED;
  return (block) => {
    forEachOfKind(block, index, leastRefused, (row, kind) => {
      if (kind < NULL || !column.optional) rejectKind(block, row, index, column.field);
    });
    return convert(block);
  };
}

export function countDictionaries(columns: readonly NamedColumn[]): number {
  return columns.filter(({ kind }) => ['text', 'parsed', 'custom'].includes(kind)).length;
}
