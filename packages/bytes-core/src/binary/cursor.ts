import { ByteStringError } from '../errors/byte-string-error.js';
import type { ByteString } from '../type/byte-string.js';
import { FixedWidthCursor } from './fixed-width-cursor.js';
import {
  bigSignedValue,
  bigUnsignedValue,
  INT32,
  INT64,
  MAX_VARINT_SIZE,
  protobufValue,
  type Range,
  SAFE,
  signedValue,
  unsignedValue,
  unzigzag,
  type VarintValue,
  varintSize,
  WORD64,
  zigzagValue,
} from './leb128.js';

/**
 * Reads binary values in order. The methods have the same names as the `ByteWriter` methods that write
 * those values. If too few bytes remain, a method throws `UNEXPECTED_END`, and its `try` variant
 * returns `undefined`. Both throw for a varint that is too large. A read that fails consumes nothing.
 *
 * @example
 * const cursor = new Cursor(hex('0102ac02'));
 * cursor.word16BE(); // => 258
 * cursor.varint(); // => 300
 * cursor.tryWord8(); // => undefined
 */
export class Cursor extends FixedWidthCursor {
  /** The same as `word8`. */
  declare uint8: () => number;
  /** The same as `tryWord8`. */
  declare tryUint8: () => number | undefined;
  /** The same as `word16BE`. */
  declare uint16BE: () => number;
  /** The same as `tryWord16BE`. */
  declare tryUint16BE: () => number | undefined;
  /** The same as `word16LE`. */
  declare uint16LE: () => number;
  /** The same as `tryWord16LE`. */
  declare tryUint16LE: () => number | undefined;
  /** The same as `word24BE`. */
  declare uint24BE: () => number;
  /** The same as `tryWord24BE`. */
  declare tryUint24BE: () => number | undefined;
  /** The same as `word24LE`. */
  declare uint24LE: () => number;
  /** The same as `tryWord24LE`. */
  declare tryUint24LE: () => number | undefined;
  /** The same as `word32BE`. */
  declare uint32BE: () => number;
  /** The same as `tryWord32BE`. */
  declare tryUint32BE: () => number | undefined;
  /** The same as `word32LE`. */
  declare uint32LE: () => number;
  /** The same as `tryWord32LE`. */
  declare tryUint32LE: () => number | undefined;
  /** The same as `word48BE`. */
  declare uint48BE: () => number;
  /** The same as `tryWord48BE`. */
  declare tryUint48BE: () => number | undefined;
  /** The same as `word48LE`. */
  declare uint48LE: () => number;
  /** The same as `tryWord48LE`. */
  declare tryUint48LE: () => number | undefined;
  /** The same as `word64BE`. */
  declare uint64BE: () => bigint;
  /** The same as `tryWord64BE`. */
  declare tryUint64BE: () => bigint | undefined;
  /** The same as `word64LE`. */
  declare uint64LE: () => bigint;
  /** The same as `tryWord64LE`. */
  declare tryUint64LE: () => bigint | undefined;

  static {
    const methods = this.prototype as unknown as Record<string, unknown>;
    for (const width of '8 16BE 16LE 24BE 24LE 32BE 32LE 48BE 48LE 64BE 64LE'.split(' ')) {
      for (const [alias, name] of [
        ['uint', 'word'],
        ['tryUint', 'tryWord'],
      ] as const)
        Object.defineProperty(methods, alias + width, {
          value: methods[name + width],
          writable: true,
          configurable: true,
        });
    }
  }

  /** Reads an unsigned LEB128 integer, up to 2^53 - 1. */
  varint(): number {
    const word = this.shortVarint();
    return word >= 0 ? word : this.longVarint();
  }
  /** Like `varint`, but returns `undefined` if too few bytes remain. */
  tryVarint(): number | undefined {
    // Four bytes fit in integer arithmetic, and cannot overflow.
    const { data, end } = this;
    for (let { at } = this, word = 0, shift = 0; at < end && shift < 28; shift += 7) {
      const byte = data[at++]!;
      word |= (byte & 0x7f) << shift;
      if (byte >= 0x80) continue;
      this.at = at;
      return word;
    }
    return this.anyVarint(unsignedValue, SAFE);
  }

  /** Reads a signed LEB128 integer, which must be a safe integer. For the zigzag encoding, use `zigzag`. */
  signedVarint(): number {
    return this.trySignedVarint() ?? this.throwUnexpectedEnd('a varint');
  }
  /** Like `signedVarint`, but returns `undefined` if too few bytes remain. */
  trySignedVarint(): number | undefined {
    return this.anyVarint(signedValue, SAFE);
  }

  /** Reads an unsigned LEB128 integer of up to 64 bits. */
  varint64(): bigint {
    return this.tryVarint64() ?? this.throwUnexpectedEnd('a varint');
  }
  /** Like `varint64`, but returns `undefined` if too few bytes remain. */
  tryVarint64(): bigint | undefined {
    return this.anyVarint(bigUnsignedValue, WORD64);
  }

  /** Reads a signed LEB128 integer of up to 64 bits. */
  signedVarint64(): bigint {
    return this.trySignedVarint64() ?? this.throwUnexpectedEnd('a varint');
  }
  /** Like `signedVarint64`, but returns `undefined` if too few bytes remain. */
  trySignedVarint64(): bigint | undefined {
    return this.anyVarint(bigSignedValue, INT64);
  }

  /** Reads a safe integer in the zigzag encoding, which protobuf uses for `sint32` and `sint64`. */
  zigzag(): number {
    const word = this.shortVarint();
    return word >= 0 ? unzigzag(word) : this.longZigzag();
  }
  /** Like `zigzag`, but returns `undefined` if too few bytes remain. */
  tryZigzag(): number | undefined {
    return this.anyVarint(zigzagValue, SAFE);
  }

  /** Reads a 64-bit integer in the zigzag encoding. */
  zigzag64(): bigint {
    return this.tryZigzag64() ?? this.throwUnexpectedEnd('a varint');
  }
  /** Like `zigzag64`, but returns `undefined` if too few bytes remain. */
  tryZigzag64(): bigint | undefined {
    const word = this.tryVarint64();
    return word === undefined ? undefined : (word >> 1n) ^ -(word & 1n);
  }

  /** Reads protobuf's `int32` or an enum, where a negative number takes ten bytes. */
  protobufInt32(): number {
    return this.tryProtobufInt32() ?? this.throwUnexpectedEnd('a varint');
  }
  /** Like `protobufInt32`, but returns `undefined` if too few bytes remain. */
  tryProtobufInt32(): number | undefined {
    const word = this.shortVarint();
    const value = word >= 0 ? word : this.anyVarint(protobufValue, INT32);
    return value === undefined ? undefined : Number(value);
  }

  /** Reads protobuf's `int64`, where a negative number takes ten bytes. */
  protobufInt64(): bigint {
    return this.tryProtobufInt64() ?? this.throwUnexpectedEnd('a varint');
  }
  /** Like `protobufInt64`, but returns `undefined` if too few bytes remain. */
  tryProtobufInt64(): bigint | undefined {
    return this.anyVarint(protobufValue, INT64);
  }

  /** Reads a length as a varint, then reads and returns that many bytes. */
  countedBytes(): ByteString {
    return this.tryCountedBytes() ?? this.throwUnexpectedEnd('a count and that many bytes');
  }
  /** Like `countedBytes`, but returns `undefined` if too few bytes remain. */
  tryCountedBytes(): ByteString | undefined {
    const { at } = this;
    const count = this.tryVarint();
    const bytes = count === undefined ? undefined : this.tryBytes(count);
    if (bytes === undefined) this.at = at;
    return bytes;
  }

  /**
   * Reads a length as a varint, then runs `parse` on that many bytes as `within` does. This is how protobuf
   * nests a message.
   *
   * @example
   * new Cursor(hex('02ac02')).counted((inner) => inner.varint()); // => 300
   */
  counted<T>(parse: (cursor: this) => T): T {
    const { at } = this;
    const count = this.varint();
    if (this.lacks(count)) this.throwCutSection(at, count);
    return this.section(at, this.at + count, parse);
  }

  /** @internal */
  private longVarint(): number {
    return this.tryVarint() ?? this.throwUnexpectedEnd('a varint');
  }

  /** @internal */
  private longZigzag(): number {
    return this.tryZigzag() ?? this.throwUnexpectedEnd('a varint');
  }

  /**
   * Reads a varint of one or two bytes. For any other, it consumes nothing and returns -1. This is all that
   * is inlined into a parser, where the engine's budget is small.
   * @internal
   */
  private shortVarint(): number {
    const { data, at, end } = this;
    if (at === end) return -1;
    const first = data[at]!;
    if (first < 0x80) {
      this.at = at + 1;
      return first;
    }
    if (at + 1 === end || data[at + 1]! >= 0x80) return -1;
    this.at = at + 2;
    return (first & 0x7f) | (data[at + 1]! << 7);
  }

  /** @internal */
  private anyVarint<T extends number | bigint>(
    valueOf: VarintValue<T>,
    range: Range,
  ): T | undefined {
    const { data, at, end } = this;
    const size = varintSize(data, at, end);
    if (size === 0) return void this.runShort(end - at + 1);
    if (size > MAX_VARINT_SIZE) throw this.overflow('TOO_LARGE', range);
    const value = valueOf(data, at, size);
    if (value > range.max) throw this.overflow('TOO_LARGE', range);
    if (value < range.min) throw this.overflow('TOO_SMALL', range);
    this.at = at + size;
    return value;
  }

  /** @internal */
  private overflow(code: 'TOO_LARGE' | 'TOO_SMALL', { name }: Range): ByteStringError {
    const offset = this.offsetOf(this.at);
    const message = `The varint at offset ${offset} does not fit in ${name}.`;
    return new ByteStringError(code, message, { offset });
  }

  /** @internal */
  private throwCutSection(before: number, count: number): never {
    this.at = before;
    this.throwUnexpectedEnd(`a count and ${count} bytes`);
  }
}
