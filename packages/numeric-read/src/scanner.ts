import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkByte, checkBytes, checkSize, delimiterByte } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';
import { bigFixed, fixed } from './lexers/fixed.js';
import { lexDouble, lexFloat } from './lexers/floats.js';
import { type Input, isSpace } from './lexers/input.js';
import * as lex from './lexers/integers.js';
import { type NumberFormat, type Syntax, syntaxOf } from './lexers/syntax.js';
import { failure, inputOf, restOf } from './outcomes.js';
import { IDLE, type ReadAhead } from './simd/read-ahead.js';

function outside(offset: number, length: number): ByteStringError {
  const message = `Offset ${checkSize(offset, 0, 'offset')} is past the end of ${length} bytes.`;
  return new ByteStringError('OUT_OF_RANGE', message, { offset });
}

/** Shows V8 that a call gave a number. Otherwise it boxes the other branch's result too. */
const unboxed = (value: number): number => value * 1;

/**
 * Reads numbers in order, with no object for each. A read that fails throws with the offset, or
 * gives `undefined` from its `try` twin, and consumes nothing.
 *
 * @example
 * const scanner = new Scanner(utf8('3 4.5\n'));
 * scanner.int(); // => 3
 * scanner.skipSpace().double(); // => 4.5
 * scanner.skipSpace().done; // => true
 */
export class Scanner {
  /** @internal */
  declare private readonly input: Input;
  /** @internal */
  declare private origin: number;
  /** @internal */
  declare private readonly format: NumberFormat | undefined;
  /** @internal */
  declare private readonly syntax: Syntax;

  /** @internal */
  declare private ahead: ReadAhead;

  constructor(bytes: ByteString, format?: NumberFormat) {
    this.input = inputOf(bytes, 'Scanner');
    this.origin = this.input.at;
    this.format = format;
    this.syntax = syntaxOf(format);
    this.ahead = IDLE;
  }

  /** Starts again on other bytes, so that one scanner can serve every line of a file. */
  reset(bytes: ByteString): this {
    const { input } = this;
    input.data = unsafeData(checkBytes(bytes, 'reset'));
    this.origin = input.at = input.reach = unsafeStart(bytes);
    input.end = input.at + bytes.length;
    if (this.ahead !== IDLE) this.ahead.restart(input.at);
    return this;
  }

  /** How many bytes have been read. Set it to go back or to jump. */
  get offset(): number {
    return this.input.at - this.origin;
  }

  set offset(offset: number) {
    const { input, origin } = this;
    if (!Number.isInteger(offset) || offset < 0 || origin + offset > input.end)
      throw outside(offset, input.end - origin);
    input.at = input.reach = origin + offset;
  }

  /** Whether no bytes are left. */
  get done(): boolean {
    return this.input.at === this.input.end;
  }

  /** The bytes that are left, without reading them. */
  rest(): ByteString {
    return restOf(this.input);
  }

  /** Passes over ASCII whitespace, line ends included. */
  skipSpace(): this {
    const { input } = this;
    const { data, end } = input;
    let { at } = input;
    while (at < end && data[at]! <= 0x20 && isSpace(data[at]!)) at++;
    input.at = at;
    return this;
  }

  /** Passes over `count` bytes. */
  skip(count: number): this {
    this.offset += checkSize(count, 0, 'skip');
    return this;
  }

  /** Passes over the next byte if it is `byte`, and tells whether it was. */
  accept(byte: number): boolean {
    const { input } = this;
    const found = checkByte(byte, 'accept') === input.data[input.at] && input.at < input.end;
    if (found) input.at++;
    return found;
  }

  /** The bytes before the next `delimiter`, a byte or an ASCII character, which is consumed too; `undefined` without one. */
  until(delimiter: number | string): ByteString | undefined {
    const { input } = this;
    const { data, at, end } = input;
    const byte =
      typeof delimiter === 'number'
        ? checkByte(delimiter, 'until')
        : delimiterByte(delimiter, 'until');
    let stop = at;
    while (stop < end && data[stop] !== byte) stop++;
    if (stop === end) return undefined;
    input.at = stop + 1;
    return unsafeFromParts(data, at, stop - at);
  }

  /** As `readInt`. */
  int(): number {
    // Adding zero turns -0 into 0.
    return this.ahead.take(this.input, false)
      ? this.ahead.taken + 0
      : unboxed(this.lexed(lex.int(this.input)) ?? this.refuse('a safe integer'));
  }
  /** As `int`, or `undefined`. */
  tryInt(): number | undefined {
    return this.ahead.take(this.input, false)
      ? this.ahead.taken + 0
      : this.lexed(lex.int(this.input));
  }

  /** As `readInt8`. */
  int8(): number {
    return lex.int8(this.input) ?? this.refuse('an int8');
  }
  /** As `int8`, or `undefined`. */
  tryInt8(): number | undefined {
    return lex.int8(this.input);
  }

  /** As `readInt16`. */
  int16(): number {
    return lex.int16(this.input) ?? this.refuse('an int16');
  }
  /** As `int16`, or `undefined`. */
  tryInt16(): number | undefined {
    return lex.int16(this.input);
  }

  /** As `readInt32`. */
  int32(): number {
    return lex.int32(this.input) ?? this.refuse('an int32');
  }
  /** As `int32`, or `undefined`. */
  tryInt32(): number | undefined {
    return lex.int32(this.input);
  }

  /** As `readInt64`. */
  int64(): bigint {
    return lex.int64(this.input) ?? this.refuse('an int64');
  }
  /** As `int64`, or `undefined`. */
  tryInt64(): bigint | undefined {
    return lex.int64(this.input);
  }

  /** As `readInteger`. */
  integer(): bigint {
    return lex.integer(this.input) ?? this.refuse('an integer');
  }
  /** As `integer`, or `undefined`. */
  tryInteger(): bigint | undefined {
    return lex.integer(this.input);
  }

  /** As `readWord`. */
  word(): number {
    return lex.word(this.input) ?? this.refuse('an unsigned safe integer');
  }
  /** As `word`, or `undefined`. */
  tryWord(): number | undefined {
    return lex.word(this.input);
  }

  /** As `readWord8`. */
  word8(): number {
    return lex.word8(this.input) ?? this.refuse('a word8');
  }
  /** As `word8`, or `undefined`. */
  tryWord8(): number | undefined {
    return lex.word8(this.input);
  }

  /** As `readWord16`. */
  word16(): number {
    return lex.word16(this.input) ?? this.refuse('a word16');
  }
  /** As `word16`, or `undefined`. */
  tryWord16(): number | undefined {
    return lex.word16(this.input);
  }

  /** As `readWord32`. */
  word32(): number {
    return lex.word32(this.input) ?? this.refuse('a word32');
  }
  /** As `word32`, or `undefined`. */
  tryWord32(): number | undefined {
    return lex.word32(this.input);
  }

  /** As `readWord64`. */
  word64(): bigint {
    return lex.word64(this.input) ?? this.refuse('a word64');
  }
  /** As `word64`, or `undefined`. */
  tryWord64(): bigint | undefined {
    return lex.word64(this.input);
  }

  /** As `readNatural`. */
  natural(): bigint {
    return lex.natural(this.input) ?? this.refuse('an unsigned integer');
  }
  /** As `natural`, or `undefined`. */
  tryNatural(): bigint | undefined {
    return lex.natural(this.input);
  }

  /** As `readDecimal`. */
  decimal(): number {
    return lex.decimal(this.input) ?? this.refuse('a decimal safe integer');
  }
  /** As `decimal`, or `undefined`. */
  tryDecimal(): number | undefined {
    return lex.decimal(this.input);
  }

  /** As `readBigDecimal`. */
  bigDecimal(): bigint {
    return lex.bigDecimal(this.input) ?? this.refuse('a decimal integer');
  }
  /** As `bigDecimal`, or `undefined`. */
  tryBigDecimal(): bigint | undefined {
    return lex.bigDecimal(this.input);
  }

  /** As `readHexadecimal`. */
  hexadecimal(): number {
    return lex.hexadecimal(this.input) ?? this.refuse('a hex safe integer');
  }
  /** As `hexadecimal`, or `undefined`. */
  tryHexadecimal(): number | undefined {
    return lex.hexadecimal(this.input);
  }

  /** As `readBigHexadecimal`. */
  bigHexadecimal(): bigint {
    return lex.bigHexadecimal(this.input) ?? this.refuse('a hex integer');
  }
  /** As `bigHexadecimal`, or `undefined`. */
  tryBigHexadecimal(): bigint | undefined {
    return lex.bigHexadecimal(this.input);
  }

  /** As `readOctal`. */
  octal(): number {
    return lex.octal(this.input) ?? this.refuse('an octal safe integer');
  }
  /** As `octal`, or `undefined`. */
  tryOctal(): number | undefined {
    return lex.octal(this.input);
  }

  /** As `readBigOctal`. */
  bigOctal(): bigint {
    return lex.bigOctal(this.input) ?? this.refuse('an octal integer');
  }
  /** As `bigOctal`, or `undefined`. */
  tryBigOctal(): bigint | undefined {
    return lex.bigOctal(this.input);
  }

  /** As `readDouble`. */
  double(): number {
    return this.ahead.take(this.input, true)
      ? this.ahead.taken
      : unboxed(this.lexed(lexDouble(this.input, this.syntax)) ?? this.refuse('a double'));
  }
  /** As `double`, or `undefined`. */
  tryDouble(): number | undefined {
    return this.ahead.take(this.input, true)
      ? this.ahead.taken
      : this.lexed(lexDouble(this.input, this.syntax));
  }

  /** As `readFloat`. */
  float(): number {
    return lexFloat(this.input, this.syntax) ?? this.refuse('a float');
  }
  /** As `float`, or `undefined`. */
  tryFloat(): number | undefined {
    return lexFloat(this.input, this.syntax);
  }

  /** As `readFixed`. */
  fixed(scale: number): number {
    return (
      fixed(scale, this.format)(this.input) ?? this.refuse(`a fixed-point number of scale ${scale}`)
    );
  }
  /** As `fixed`, or `undefined`. */
  tryFixed(scale: number): number | undefined {
    return fixed(scale, this.format)(this.input);
  }

  /** As `readBigFixed`. */
  bigFixed(scale: number): bigint {
    return (
      bigFixed(scale, this.format)(this.input) ??
      this.refuse(`a fixed-point number of scale ${scale}`)
    );
  }
  /** As `bigFixed`, or `undefined`. */
  tryBigFixed(scale: number): bigint | undefined {
    return bigFixed(scale, this.format)(this.input);
  }

  /** @internal */
  private lexed(value: number | undefined): number | undefined {
    const { point, grouping } = this.syntax;
    if (!grouping) this.ahead = this.ahead.recover(this.input, point);
    return value;
  }

  /** @internal */
  private refuse(type: string): never {
    throw failure(this.input, this.offset, type);
  }
}
