import { type ByteString, preview } from '../type/byte-string.js';
import { delimiterBytes } from '../text/delimiter.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { indexOf } from '../search/index.js';
import {
  bigVarintValue,
  MAX_VARINT_SIZE,
  signedValue,
  unsignedValue,
  varintSize,
  zigzagValue,
} from './leb128.js';
import { OddWidthCursor } from './odd-width-cursor.js';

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
export class Cursor extends OddWidthCursor {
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
    return this.orThrow(this.tryVarint(), 'a varint');
  }
  /** Like `varint`, but returns `undefined` if too few bytes remain. */
  tryVarint(): number | undefined {
    return this.safeVarint(unsignedValue);
  }

  /** Reads a signed LEB128 integer, which must be a safe integer. For the zigzag encoding, use `zigzag`. */
  signedVarint(): number {
    return this.orThrow(this.trySignedVarint(), 'a varint');
  }
  /** Like `signedVarint`, but returns `undefined` if too few bytes remain. */
  trySignedVarint(): number | undefined {
    return this.safeVarint(signedValue);
  }

  /** Reads an unsigned LEB128 integer of up to 64 bits. */
  varint64(): bigint {
    return this.orThrow(this.tryVarint64(), 'a varint');
  }
  /** Like `varint64`, but returns `undefined` if too few bytes remain. */
  tryVarint64(): bigint | undefined {
    return this.bigVarint(false);
  }

  /** Reads a signed LEB128 integer of up to 64 bits. */
  signedVarint64(): bigint {
    return this.orThrow(this.trySignedVarint64(), 'a varint');
  }
  /** Like `signedVarint64`, but returns `undefined` if too few bytes remain. */
  trySignedVarint64(): bigint | undefined {
    return this.bigVarint(true);
  }

  /** Reads a safe integer in the zigzag encoding, which protobuf uses for `sint32` and `sint64`. */
  zigzag(): number {
    return this.orThrow(this.tryZigzag(), 'a varint');
  }
  /** Like `zigzag`, but returns `undefined` if too few bytes remain. */
  tryZigzag(): number | undefined {
    return this.safeVarint(zigzagValue);
  }

  /** Reads a 64-bit integer in the zigzag encoding. */
  zigzag64(): bigint {
    return this.orThrow(this.tryZigzag64(), 'a varint');
  }
  /** Like `zigzag64`, but returns `undefined` if too few bytes remain. */
  tryZigzag64(): bigint | undefined {
    const word = this.tryVarint64();
    return word === undefined ? undefined : (word >> 1n) ^ -(word & 1n);
  }

  /** Reads a length as a varint, then reads and returns that many bytes. */
  countedBytes(): ByteString {
    return this.orThrow(this.tryCountedBytes(), 'a count and that many bytes');
  }
  /** Like `countedBytes`, but returns `undefined` if too few bytes remain. */
  tryCountedBytes(): ByteString | undefined {
    const before = this.position;
    const count = this.tryVarint();
    const bytes = count === undefined ? undefined : this.tryBytes(count);
    if (bytes === undefined) this.position = before;
    return bytes;
  }

  /** Reads the bytes before the next NUL. The NUL is consumed, but is not part of the result. */
  nulTerminated(): ByteString {
    return this.orThrow(this.tryNulTerminated(), 'bytes that end in NUL');
  }
  /** Like `nulTerminated`, but returns `undefined` if there is no NUL. */
  tryNulTerminated(): ByteString | undefined {
    return this.tryUntil(0);
  }

  /**
   * Reads the bytes before the next `delimiter`, which may be a byte, a byte string or an ASCII string.
   * The delimiter is consumed, but is not part of the result.
   *
   * @example
   * new Cursor(utf8('+OK\r\n')).until('\r\n'); // => utf8('+OK')
   */
  until(delimiter: number | string | ByteString): ByteString {
    const bytes = this.tryUntil(delimiter);
    if (bytes) return bytes;
    throw this.unexpectedEnd(`bytes that end in ${preview(delimiterBytes(delimiter, 'until'))}`);
  }
  /** Like `until`, but returns `undefined` if the delimiter is not found. */
  tryUntil(delimiter: number | string | ByteString): ByteString | undefined {
    const needle = delimiterBytes(delimiter, 'until');
    const end = indexOf(this.source, needle, this.position);
    if (end < 0 && this.lacks(this.remaining + 1)) return undefined;
    const bytes = this.bytes(end - this.position);
    this.position += needle.length;
    return bytes;
  }

  /** @internal */
  private orThrow<T>(value: T | undefined, needed: string): T {
    if (value === undefined) throw this.unexpectedEnd(needed);
    return value;
  }

  /** @internal */
  private safeVarint(valueOf: typeof unsignedValue): number | undefined {
    const size = varintSize(this.source, this.position);
    if (size === 0 && this.lacks(this.remaining + 1)) return undefined;
    const value = size > MAX_VARINT_SIZE ? Infinity : valueOf(this.source, this.position, size);
    if (!Number.isSafeInteger(value)) throw this.overflow(value < 0, 'a safe integer');
    this.position += size;
    return value;
  }

  /** @internal */
  private bigVarint(signed: boolean): bigint | undefined {
    const size = varintSize(this.source, this.position);
    if (size === 0 && this.lacks(this.remaining + 1)) return undefined;
    if (size > MAX_VARINT_SIZE) throw this.overflow(false, '64 bits');
    const value = bigVarintValue(this.source, this.position, size, signed);
    const fitted = signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
    if (fitted !== value) throw this.overflow(value < 0n, '64 bits');
    this.position += size;
    return value;
  }

  /** @internal */
  private overflow(negative: boolean, typeName: string): ByteStringError {
    const offset = this.position;
    const message = `The varint at offset ${offset} does not fit in ${typeName}.`;
    return new ByteStringError(negative ? 'TOO_SMALL' : 'TOO_LARGE', message, { offset });
  }
}
