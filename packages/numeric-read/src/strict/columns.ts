import { type BytesLike, ByteStringError } from '@bytestring/bytes-core';
import {
  checkOptions,
  delimiterByte,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { lexDouble, lexFinite, lexFloat } from '../lexers/floats.js';
import { fail, type Input, isSpace, type Lexer, overflowCode } from '../lexers/input.js';
import { int } from '../lexers/integers.js';
import { FORMAT_OPTIONS, type NumberFormat, syntaxOf } from '../lexers/syntax.js';
import { lexError, inputOf, trailingInputError } from '../outcomes.js';

/** A typed array of numbers. */
export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array;

/** Options of `readInts` and `readDoubles`. */
export interface ColumnOptions<A> {
  /**
   * The byte or ASCII character between the fields of a line. With a delimiter, an empty field is an
   * error. Without one, any whitespace separates fields. Line ends always separate fields.
   */
  readonly delimiter?: number | string | undefined;
  /**
   * The array to fill. The result is a view of the filled part. By default, a new `Float64Array` is
   * created.
   */
  readonly into?: A | undefined;
}

const OPTIONS: OptionNames<ColumnOptions<unknown>> = { delimiter: true, into: true };

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/**
 * Returns the delimiter as a byte. A line end is treated as no delimiter, since it always separates
 * fields.
 */
function delimiterOf({ delimiter }: ColumnOptions<NumberArray>): number | undefined {
  const byte = delimiter === undefined ? undefined : delimiterByte(delimiter, 'delimiter');
  return byte !== undefined && isLineEnd(byte) ? undefined : byte;
}

/** Skips whitespace, and returns whether it included a line end. */
function skipSpace(input: Input, delimiter: number | undefined, acrossLines: boolean): boolean {
  const { data, end } = input;
  let sawLineEnd = false;
  for (; input.at < end; input.at++) {
    const byte = data[input.at]!;
    if (byte === delimiter || !isSpace(byte) || (isLineEnd(byte) && !acrossLines)) break;
    sawLineEnd ||= isLineEnd(byte);
  }
  return sawLineEnd;
}

function readAll<A extends NumberArray>(
  bytes: BytesLike,
  lex: Lexer<number>,
  caller: string,
  type: string,
  options: ColumnOptions<A>,
): A {
  const { into } = options;
  const delimiter = delimiterOf(options);
  const input = inputOf(bytes, caller);
  const offset = (): number => input.at - input.origin;
  let values: NumberArray = into ?? new Float64Array(64);
  let count = 0;

  skipSpace(input, delimiter, true);
  for (let expectsNumber = input.at < input.end; expectsNumber; count++) {
    const { at } = input;
    if (count === values.length) {
      if (into)
        throw new ByteStringError(
          'LIMIT_EXCEEDED',
          `The array of length ${count} is full at offset ${offset()}. Pass a longer array in the into option.`,
          { offset: offset() },
        );
      const larger = new Float64Array(2 * count);
      larger.set(values);
      values = larger;
    }
    const value = lex(input);
    if (value === undefined) throw lexError(input, offset(), type);
    values[count] = value;
    if (!Object.is(values[count], value)) {
      input.at = at;
      fail(input, overflowCode(value < 0));
      throw lexError(input, offset(), `this ${values[Symbol.toStringTag]}`);
    }

    const stop = input.at;
    const newLine = skipSpace(input, delimiter, true);
    expectsNumber = input.at < input.end;
    if (!expectsNumber || newLine || (delimiter === undefined && input.at > stop)) continue;
    if (input.data[input.at] !== delimiter) throw trailingInputError(input, offset());
    input.at++;
    skipSpace(input, delimiter, false);
  }
  return (into ? values.subarray(0, count) : values.slice(0, count)) as A;
}

/**
 * Reads all the integers in delimited input. An invalid field, or a value that the array cannot hold
 * exactly, throws an error with its offset.
 *
 * @example
 * readInts(utf8('1, 2\n3, 4\n'), { delimiter: ',' }); // => Float64Array.of(1, 2, 3, 4)
 */
export function readInts<A extends NumberArray = Float64Array>(
  bytes: BytesLike,
  options: ColumnOptions<A> = {},
): A {
  return readAll(bytes, int, 'readInts', 'an integer', checkOptions(options, OPTIONS, 'readInts'));
}

/**
 * Reads all the numbers in delimited input. Each is read as by `parseDouble`, or as by `parseFloat` if
 * `into` is a `Float32Array`.
 */
export function readDoubles<A extends Float64Array | Float32Array = Float64Array>(
  bytes: BytesLike,
  options: ColumnOptions<A> & NumberFormat = {},
): A {
  const names = { ...OPTIONS, ...FORMAT_OPTIONS };
  const { into, decimal, grouping, nonFinite } = checkOptions(options, names, 'readDoubles');
  const syntax = syntaxOf({ decimal, grouping, nonFinite });
  const delimiter = delimiterOf(options);
  if (
    delimiter === syntax.point ||
    (syntax.grouping?.length === 1 && delimiter === syntax.grouping.at(0))
  ) {
    throw invalidArgument(
      'readDoubles',
      'a delimiter other than the decimal mark or the grouping character',
      delimiter,
    );
  }
  const lex = into?.BYTES_PER_ELEMENT === 4 ? lexFloat : lexDouble;
  return readAll(
    bytes,
    (input) => lexFinite(input, syntax, lex),
    'readDoubles',
    'a number',
    options,
  );
}
