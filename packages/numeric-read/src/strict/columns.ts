import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { delimiterByte, invalidArgument } from '@bytestring/bytes-core/extend';
import { unsafeStart } from '@bytestring/bytes-core/unsafe';
import { lexDouble, lexFinite, lexFloat } from '../lexers/floats.js';
import { fail, type Input, isSpace, type Lexer, overflow } from '../lexers/input.js';
import { int } from '../lexers/integers.js';
import { type NumberFormat, syntaxOf } from '../lexers/syntax.js';
import { failure, inputOf, trailing } from '../outcomes.js';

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
   * The byte or ASCII character between the fields of a line; an empty field is then an error. Line ends always
   * separate, and without a delimiter so does any whitespace.
   */
  readonly delimiter?: number | string | undefined;
  /** The array to fill. The result is its filled part. By default a new `Float64Array` is made. */
  readonly into?: A | undefined;
}

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/** Line ends separate anyway. */
function delimiterOf({ delimiter }: ColumnOptions<NumberArray>): number | undefined {
  const byte = delimiter === undefined ? undefined : delimiterByte(delimiter, 'delimiter');
  return byte !== undefined && isLineEnd(byte) ? undefined : byte;
}

/** Passes over whitespace, and tells whether that held a line end. */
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
  bytes: ByteString,
  lex: Lexer<number>,
  type: string,
  options: ColumnOptions<A>,
): A {
  const { into } = options;
  const delimiter = delimiterOf(options);
  const input = inputOf(bytes, 'readInts');
  const offset = (): number => input.at - unsafeStart(bytes);
  let values: NumberArray = into ?? new Float64Array(64);
  let count = 0;

  skipSpace(input, delimiter, true);
  for (let expected = input.at < input.end; expected; count++) {
    const { at } = input;
    if (count === values.length) {
      if (into)
        throw new ByteStringError(
          'LIMIT_EXCEEDED',
          `The array of ${count} is full at offset ${offset()}.`,
          { offset: offset() },
        );
      const larger = new Float64Array(2 * count);
      larger.set(values);
      values = larger;
    }
    const value = lex(input);
    if (value === undefined) throw failure(input, offset(), type);
    values[count] = value;
    if (!Object.is(values[count], value)) {
      input.at = at;
      fail(input, overflow(value < 0));
      throw failure(input, offset(), `this ${values[Symbol.toStringTag]}`);
    }

    const stop = input.at;
    const newLine = skipSpace(input, delimiter, true);
    expected = input.at < input.end;
    if (!expected || newLine || (delimiter === undefined && input.at > stop)) continue;
    if (input.data[input.at] !== delimiter) throw trailing(input, offset());
    input.at++;
    skipSpace(input, delimiter, false);
  }
  return (into ? values.subarray(0, count) : values.slice(0, count)) as A;
}

/**
 * Every integer of delimited input. A bad field throws with its offset, and so does a value that
 * the array cannot hold exactly.
 *
 * @example
 * readInts(utf8('1, 2\n3, 4\n'), { delimiter: ',' }); // => Float64Array.of(1, 2, 3, 4)
 */
export function readInts<A extends NumberArray = Float64Array>(
  bytes: ByteString,
  options: ColumnOptions<A> = {},
): A {
  return readAll(bytes, int, 'an integer', options);
}

/** Every number of delimited input, each as `parseDouble` or, into a `Float32Array`, `parseFloat` reads it. */
export function readDoubles<A extends Float64Array | Float32Array = Float64Array>(
  bytes: ByteString,
  options: ColumnOptions<A> & NumberFormat = {},
): A {
  const syntax = syntaxOf(options);
  const { into } = options;
  const delimiter = delimiterOf(options);
  if (
    delimiter === syntax.point ||
    (syntax.grouping?.length === 1 && delimiter === syntax.grouping.at(0))
  ) {
    throw invalidArgument('readDoubles', 'a delimiter that is no part of a number', delimiter);
  }
  const lex = into?.BYTES_PER_ELEMENT === 4 ? lexFloat : lexDouble;
  return readAll(bytes, (input) => lexFinite(input, syntax, lex), 'a number', options);
}
