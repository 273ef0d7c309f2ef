import type { ByteString } from '../byte-string.js';
import { ByteStringError } from '../errors.js';
import { FixedWidthCursor } from './fixed-width-cursor.js';
import { bigVarintValue, MAX_VARINT_SIZE, varintSize, varintValue } from './leb128.js';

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
export class Cursor extends FixedWidthCursor {
  /** An unsigned LEB128 integer, up to 2^53 - 1. */
  varint(): number {
    return this.whole(this.tryVarint(), 'a varint');
  }
  /** As `varint`, or `undefined` on short input. */
  tryVarint(): number | undefined {
    return this.safeVarint(false);
  }

  /** A signed LEB128 integer in the safe range. This is not the zigzag form. */
  signedVarint(): number {
    return this.whole(this.trySignedVarint(), 'a varint');
  }
  /** As `signedVarint`, or `undefined` on short input. */
  trySignedVarint(): number | undefined {
    return this.safeVarint(true);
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
    const { source, position } = this;
    const end = source.data
      .subarray(source.start + position, source.start + source.length)
      .indexOf(0);
    if (end < 0) return undefined;
    const bytes = this.bytes(end);
    this.position++;
    return bytes;
  }

  /** @internal */
  private whole<T>(value: T | undefined, needed: string): T {
    if (value === undefined) throw this.cutShort(needed);
    return value;
  }

  /** @internal */
  private safeVarint(signed: boolean): number | undefined {
    const size = varintSize(this.source, this.position);
    if (size === 0) return undefined;
    const value =
      size > MAX_VARINT_SIZE ? Infinity : varintValue(this.source, this.position, size, signed);
    if (!Number.isSafeInteger(value)) throw this.overflow(value < 0, 'a safe integer');
    this.position += size;
    return value;
  }

  /** @internal */
  private bigVarint(signed: boolean): bigint | undefined {
    const size = varintSize(this.source, this.position);
    if (size === 0) return undefined;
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
