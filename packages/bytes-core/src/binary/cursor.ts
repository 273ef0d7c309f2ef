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
 * Reads binary values in order, under the names that `ByteWriter` writes them with. On short
 * input a read throws `UNEXPECTED_END`, and its `try` twin gives `undefined`. A varint that is too
 * large throws from both. A read that fails consumes nothing.
 *
 * @example
 * const cursor = new Cursor(hex('0102ac02'));
 * cursor.word16BE(); // => 258
 * cursor.varint(); // => 300
 * cursor.tryWord8(); // => undefined
 */
export class Cursor extends OddWidthCursor {
  /** As `word8`. */
  declare uint8: () => number;
  /** As `tryWord8`. */
  declare tryUint8: () => number | undefined;
  /** As `word16BE`. */
  declare uint16BE: () => number;
  /** As `tryWord16BE`. */
  declare tryUint16BE: () => number | undefined;
  /** As `word16LE`. */
  declare uint16LE: () => number;
  /** As `tryWord16LE`. */
  declare tryUint16LE: () => number | undefined;
  /** As `word24BE`. */
  declare uint24BE: () => number;
  /** As `tryWord24BE`. */
  declare tryUint24BE: () => number | undefined;
  /** As `word24LE`. */
  declare uint24LE: () => number;
  /** As `tryWord24LE`. */
  declare tryUint24LE: () => number | undefined;
  /** As `word32BE`. */
  declare uint32BE: () => number;
  /** As `tryWord32BE`. */
  declare tryUint32BE: () => number | undefined;
  /** As `word32LE`. */
  declare uint32LE: () => number;
  /** As `tryWord32LE`. */
  declare tryUint32LE: () => number | undefined;
  /** As `word48BE`. */
  declare uint48BE: () => number;
  /** As `tryWord48BE`. */
  declare tryUint48BE: () => number | undefined;
  /** As `word48LE`. */
  declare uint48LE: () => number;
  /** As `tryWord48LE`. */
  declare tryUint48LE: () => number | undefined;
  /** As `word64BE`. */
  declare uint64BE: () => bigint;
  /** As `tryWord64BE`. */
  declare tryUint64BE: () => bigint | undefined;
  /** As `word64LE`. */
  declare uint64LE: () => bigint;
  /** As `tryWord64LE`. */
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

  /** An unsigned LEB128 integer, up to 2^53 - 1. */
  varint(): number {
    return this.whole(this.tryVarint(), 'a varint');
  }
  /** As `varint`, or `undefined` on short input. */
  tryVarint(): number | undefined {
    return this.safeVarint(unsignedValue);
  }

  /** A signed LEB128 integer in the safe range. This is not the zigzag form. */
  signedVarint(): number {
    return this.whole(this.trySignedVarint(), 'a varint');
  }
  /** As `signedVarint`, or `undefined` on short input. */
  trySignedVarint(): number | undefined {
    return this.safeVarint(signedValue);
  }

  /** An unsigned LEB128 integer of up to 64 bits. */
  varint64(): bigint {
    return this.whole(this.tryVarint64(), 'a varint');
  }
  /** As `varint64`, or `undefined` on short input. */
  tryVarint64(): bigint | undefined {
    return this.bigVarint(false);
  }

  /** A signed LEB128 integer of up to 64 bits. */
  signedVarint64(): bigint {
    return this.whole(this.trySignedVarint64(), 'a varint');
  }
  /** As `signedVarint64`, or `undefined` on short input. */
  trySignedVarint64(): bigint | undefined {
    return this.bigVarint(true);
  }

  /** A safe integer in the zigzag form of protobuf's `sint32` and `sint64`. */
  zigzag(): number {
    return this.whole(this.tryZigzag(), 'a varint');
  }
  /** As `zigzag`, or `undefined` on short input. */
  tryZigzag(): number | undefined {
    return this.safeVarint(zigzagValue);
  }

  /** A 64-bit integer in the zigzag form. */
  zigzag64(): bigint {
    return this.whole(this.tryZigzag64(), 'a varint');
  }
  /** As `zigzag64`, or `undefined` on short input. */
  tryZigzag64(): bigint | undefined {
    const word = this.tryVarint64();
    return word === undefined ? undefined : (word >> 1n) ^ -(word & 1n);
  }

  /** A varint, then that many bytes, which are the result. */
  countedBytes(): ByteString {
    return this.whole(this.tryCountedBytes(), 'a count and that many bytes');
  }
  /** As `countedBytes`, or `undefined` on short input. */
  tryCountedBytes(): ByteString | undefined {
    const before = this.position;
    const count = this.tryVarint();
    const bytes = count === undefined ? undefined : this.tryBytes(count);
    if (bytes === undefined) this.position = before;
    return bytes;
  }

  /** The bytes before the next NUL, which is consumed too. */
  nulTerminated(): ByteString {
    return this.whole(this.tryNulTerminated(), 'bytes that end in NUL');
  }
  /** As `nulTerminated`, or `undefined` without a NUL. */
  tryNulTerminated(): ByteString | undefined {
    return this.tryUntil(0);
  }

  /**
   * The bytes before the next `delimiter`, which is consumed too: a byte, bytes or an ASCII string.
   *
   * @example
   * new Cursor(utf8('+OK\r\n')).until('\r\n'); // => utf8('+OK')
   */
  until(delimiter: number | string | ByteString): ByteString {
    const bytes = this.tryUntil(delimiter);
    if (bytes) return bytes;
    throw this.cutShort(`bytes that end in ${preview(delimiterBytes(delimiter, 'until'))}`);
  }
  /** As `until`, or `undefined` without the delimiter. */
  tryUntil(delimiter: number | string | ByteString): ByteString | undefined {
    const needle = delimiterBytes(delimiter, 'until');
    const end = indexOf(this.source, needle, this.position);
    if (end < 0 && this.lacks(this.remaining + 1)) return undefined;
    const bytes = this.bytes(end - this.position);
    this.position += needle.length;
    return bytes;
  }

  /** @internal */
  private whole<T>(value: T | undefined, needed: string): T {
    if (value === undefined) throw this.cutShort(needed);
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
  private overflow(negative: boolean, room: string): ByteStringError {
    const offset = this.position;
    const message = `The varint at offset ${offset} does not fit in ${room}.`;
    return new ByteStringError(negative ? 'TOO_SMALL' : 'TOO_LARGE', message, { offset });
  }
}
