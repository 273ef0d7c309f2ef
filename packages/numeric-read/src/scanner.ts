import { type BytesLike, type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkByte,
  checkSize,
  delimiterLength,
  findDelimiter,
  Opaque,
  owned,
} from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';
import { bigFixed, fixed } from './lexers/fixed.js';
import { lexDouble, lexFloat } from './lexers/floats.js';
import { type Input, isSpace } from './lexers/input.js';
import * as lex from './lexers/integers.js';
import { type NumberFormat, type Syntax, syntaxOf } from './lexers/syntax.js';
import { lexError, inputOf, restOf } from './outcomes.js';
import { EMPTY_READ_AHEAD, type ReadAhead } from './simd/read-ahead.js';

function offsetError(offset: number, length: number): ByteStringError {
  const message = `Offset ${checkSize(offset, 0, 'offset')} is past the end of ${length} bytes.`;
  return new ByteStringError('OUT_OF_RANGE', message, { offset });
}

/** Tells V8 that a call returned a number. Without this, V8 also boxes the result of the other branch. */
const unboxed = (value: number): number => value * 1;

/**
 * Reads numbers one after another, without allocating an object for each. A read that fails consumes
 * nothing, and throws an error with the offset. Each read has a `try…` variant that returns `undefined`
 * instead.
 *
 * @example
 * const scanner = new Scanner(utf8('3 4.5\n'));
 * scanner.int(); // => 3
 * scanner.skipSpace().double(); // => 4.5
 * scanner.skipSpace().done; // => true
 */
export class Scanner extends Opaque {
  /** @internal */
  declare private readonly input: Input;
  /** @internal */
  declare private readonly format: NumberFormat | undefined;
  /** @internal */
  declare private readonly syntax: Syntax;

  /** @internal */
  declare private readAhead: ReadAhead;

  constructor(bytes: BytesLike, format?: NumberFormat) {
    super();
    this.input = inputOf(bytes, 'Scanner');
    this.format = format;
    this.syntax = syntaxOf(format);
    this.readAhead = EMPTY_READ_AHEAD;
  }

  /** Restarts the scanner on new bytes, so that one scanner can be reused for every line of a file. */
  reset(bytes: BytesLike): this {
    const { input } = this;
    const source = owned(bytes, 'reset');
    input.data = unsafeData(source);
    input.origin = input.at = input.reach = unsafeStart(source);
    input.end = input.at + source.length;
    if (this.readAhead !== EMPTY_READ_AHEAD) this.readAhead.restart(input.at);
    return this;
  }

  /** How many bytes have been read. Set it to move backwards or forwards. */
  get offset(): number {
    return this.input.at - this.input.origin;
  }

  set offset(offset: number) {
    const { input } = this;
    const { origin } = input;
    if (!Number.isInteger(offset) || offset < 0 || origin + offset > input.end)
      throw offsetError(offset, input.end - origin);
    input.at = input.reach = origin + offset;
  }

  /** Whether no bytes are left. */
  get done(): boolean {
    return this.input.at === this.input.end;
  }

  /** Returns the remaining bytes, without consuming them. */
  rest(): ByteString {
    return restOf(this.input);
  }

  /** Skips ASCII whitespace, including line ends. */
  skipSpace(): this {
    const { input } = this;
    const { data, end } = input;
    let { at } = input;
    while (at < end && data[at]! <= 0x20 && isSpace(data[at]!)) at++;
    input.at = at;
    return this;
  }

  /** Skips `count` bytes. */
  skip(count: number): this {
    this.offset += checkSize(count, 0, 'skip');
    return this;
  }

  /** Skips the next byte if it equals `byte`, and returns whether it did. */
  accept(byte: number): boolean {
    const { input } = this;
    const found = checkByte(byte, 'accept') === input.data[input.at] && input.at < input.end;
    if (found) input.at++;
    return found;
  }

  /**
   * Returns the bytes before the next `delimiter`, and consumes them and the delimiter. The delimiter is
   * a byte, bytes or an ASCII string. If it is not found, returns `undefined` and consumes nothing.
   */
  until(delimiter: number | string | BytesLike): ByteString | undefined {
    const { input } = this;
    const { data, at, end } = input;
    const stop = findDelimiter(data, at, end, delimiter);
    if (stop < 0) return undefined;
    input.at = stop + delimiterLength(delimiter);
    return unsafeFromParts(data, at, stop - at);
  }

  /** Reads the next number as `readInt` does, or throws. */
  int(): number {
    // Adding zero turns -0 into 0.
    return this.readAhead.take(this.input, false)
      ? this.readAhead.lastValue + 0
      : unboxed(this.afterLexing(lex.int(this.input)) ?? this.throwExpected('a safe integer'));
  }
  /** Like `int`, but returns `undefined` instead of throwing. */
  tryInt(): number | undefined {
    return this.readAhead.take(this.input, false)
      ? this.readAhead.lastValue + 0
      : this.afterLexing(lex.int(this.input));
  }

  /** Reads the next number as `readInt8` does, or throws. */
  int8(): number {
    return lex.int8(this.input) ?? this.throwExpected('an int8');
  }
  /** Like `int8`, but returns `undefined` instead of throwing. */
  tryInt8(): number | undefined {
    return lex.int8(this.input);
  }

  /** Reads the next number as `readInt16` does, or throws. */
  int16(): number {
    return lex.int16(this.input) ?? this.throwExpected('an int16');
  }
  /** Like `int16`, but returns `undefined` instead of throwing. */
  tryInt16(): number | undefined {
    return lex.int16(this.input);
  }

  /** Reads the next number as `readInt32` does, or throws. */
  int32(): number {
    return lex.int32(this.input) ?? this.throwExpected('an int32');
  }
  /** Like `int32`, but returns `undefined` instead of throwing. */
  tryInt32(): number | undefined {
    return lex.int32(this.input);
  }

  /** Reads the next number as `readInt64` does, or throws. */
  int64(): bigint {
    return lex.int64(this.input) ?? this.throwExpected('an int64');
  }
  /** Like `int64`, but returns `undefined` instead of throwing. */
  tryInt64(): bigint | undefined {
    return lex.int64(this.input);
  }

  /** Reads the next number as `readInteger` does, or throws. */
  integer(): bigint {
    return lex.integer(this.input) ?? this.throwExpected('an integer');
  }
  /** Like `integer`, but returns `undefined` instead of throwing. */
  tryInteger(): bigint | undefined {
    return lex.integer(this.input);
  }

  /** Reads the next number as `readWord` does, or throws. */
  word(): number {
    return lex.word(this.input) ?? this.throwExpected('an unsigned safe integer');
  }
  /** Like `word`, but returns `undefined` instead of throwing. */
  tryWord(): number | undefined {
    return lex.word(this.input);
  }

  /** Reads the next number as `readWord8` does, or throws. */
  word8(): number {
    return lex.word8(this.input) ?? this.throwExpected('a word8');
  }
  /** Like `word8`, but returns `undefined` instead of throwing. */
  tryWord8(): number | undefined {
    return lex.word8(this.input);
  }

  /** Reads the next number as `readWord16` does, or throws. */
  word16(): number {
    return lex.word16(this.input) ?? this.throwExpected('a word16');
  }
  /** Like `word16`, but returns `undefined` instead of throwing. */
  tryWord16(): number | undefined {
    return lex.word16(this.input);
  }

  /** Reads the next number as `readWord32` does, or throws. */
  word32(): number {
    return lex.word32(this.input) ?? this.throwExpected('a word32');
  }
  /** Like `word32`, but returns `undefined` instead of throwing. */
  tryWord32(): number | undefined {
    return lex.word32(this.input);
  }

  /** Reads the next number as `readWord64` does, or throws. */
  word64(): bigint {
    return lex.word64(this.input) ?? this.throwExpected('a word64');
  }
  /** Like `word64`, but returns `undefined` instead of throwing. */
  tryWord64(): bigint | undefined {
    return lex.word64(this.input);
  }

  /** Reads the next number as `readNatural` does, or throws. */
  natural(): bigint {
    return lex.natural(this.input) ?? this.throwExpected('an unsigned integer');
  }
  /** Like `natural`, but returns `undefined` instead of throwing. */
  tryNatural(): bigint | undefined {
    return lex.natural(this.input);
  }

  /** Reads the next number as `readDecimal` does, or throws. */
  decimal(): number {
    return lex.decimal(this.input) ?? this.throwExpected('a decimal safe integer');
  }
  /** Like `decimal`, but returns `undefined` instead of throwing. */
  tryDecimal(): number | undefined {
    return lex.decimal(this.input);
  }

  /** Reads the next number as `readBigDecimal` does, or throws. */
  bigDecimal(): bigint {
    return lex.bigDecimal(this.input) ?? this.throwExpected('a decimal integer');
  }
  /** Like `bigDecimal`, but returns `undefined` instead of throwing. */
  tryBigDecimal(): bigint | undefined {
    return lex.bigDecimal(this.input);
  }

  /** Reads the next number as `readHexadecimal` does, or throws. */
  hexadecimal(): number {
    return lex.hexadecimal(this.input) ?? this.throwExpected('a hex safe integer');
  }
  /** Like `hexadecimal`, but returns `undefined` instead of throwing. */
  tryHexadecimal(): number | undefined {
    return lex.hexadecimal(this.input);
  }

  /** Reads the next number as `readBigHexadecimal` does, or throws. */
  bigHexadecimal(): bigint {
    return lex.bigHexadecimal(this.input) ?? this.throwExpected('a hex integer');
  }
  /** Like `bigHexadecimal`, but returns `undefined` instead of throwing. */
  tryBigHexadecimal(): bigint | undefined {
    return lex.bigHexadecimal(this.input);
  }

  /** Reads the next number as `readOctal` does, or throws. */
  octal(): number {
    return lex.octal(this.input) ?? this.throwExpected('an octal safe integer');
  }
  /** Like `octal`, but returns `undefined` instead of throwing. */
  tryOctal(): number | undefined {
    return lex.octal(this.input);
  }

  /** Reads the next number as `readBigOctal` does, or throws. */
  bigOctal(): bigint {
    return lex.bigOctal(this.input) ?? this.throwExpected('an octal integer');
  }
  /** Like `bigOctal`, but returns `undefined` instead of throwing. */
  tryBigOctal(): bigint | undefined {
    return lex.bigOctal(this.input);
  }

  /** Reads the next number as `readDouble` does, or throws. */
  double(): number {
    return this.readAhead.take(this.input, true)
      ? this.readAhead.lastValue
      : unboxed(
          this.afterLexing(lexDouble(this.input, this.syntax)) ?? this.throwExpected('a double'),
        );
  }
  /** Like `double`, but returns `undefined` instead of throwing. */
  tryDouble(): number | undefined {
    return this.readAhead.take(this.input, true)
      ? this.readAhead.lastValue
      : this.afterLexing(lexDouble(this.input, this.syntax));
  }

  /** Reads the next number as `readFloat` does, or throws. */
  float(): number {
    return lexFloat(this.input, this.syntax) ?? this.throwExpected('a float');
  }
  /** Like `float`, but returns `undefined` instead of throwing. */
  tryFloat(): number | undefined {
    return lexFloat(this.input, this.syntax);
  }

  /** Reads the next number as `readFixed` does, or throws. */
  fixed(scale: number): number {
    return (
      fixed(scale, this.format)(this.input) ??
      this.throwExpected(`a fixed-point number of scale ${scale}`)
    );
  }
  /** Like `fixed`, but returns `undefined` instead of throwing. */
  tryFixed(scale: number): number | undefined {
    return fixed(scale, this.format)(this.input);
  }

  /** Reads the next number as `readBigFixed` does, or throws. */
  bigFixed(scale: number): bigint {
    return (
      bigFixed(scale, this.format)(this.input) ??
      this.throwExpected(`a fixed-point number of scale ${scale}`)
    );
  }
  /** Like `bigFixed`, but returns `undefined` instead of throwing. */
  tryBigFixed(scale: number): bigint | undefined {
    return bigFixed(scale, this.format)(this.input);
  }

  /** @internal */
  private afterLexing(value: number | undefined): number | undefined {
    const { point, grouping } = this.syntax;
    if (!grouping) this.readAhead = this.readAhead.resync(this.input, point);
    return value;
  }

  /** @internal */
  private throwExpected(type: string): never {
    throw lexError(this.input, this.offset, type);
  }
}
