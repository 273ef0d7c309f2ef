import * as B from '@bytestring/bytes-core';
import type { BytesLike } from '@bytestring/bytes-core';
import { borrow, checkSize, checkString, hexDigits, owned } from '@bytestring/bytes-core/extend';
import { fromShort, type ShortByteString } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { Builder } from './builder.js';
import { checkBuilder } from './instruction.js';
import { checkChar7 } from './encoders/characters.js';
import type { BoundedPrim, Wide } from './encoders/encoder.js';
import type { FloatFormat } from './encoders/float-text.js';
import * as table from './encoders/table.js';
import {
  formatDoubleText,
  formatFloatText,
  integerText,
  paddedText,
  checkNoNul,
} from './encoders/text.js';
import { putDecimal, putVarint, putZigzag } from './encoders/writes.js';
import { type ByteWriterOptions, ChunkWriter, MAX_VARINT_SIZE } from './running/chunk-writer.js';
import { COPY_THRESHOLD, type Sink } from './running/sink.js';

/** The longest safe integer has a sign and 16 digits. */
const MAX_INT_LENGTH = 17;

/** A method for each encoder of `/prim`, except those that `ByteWriter` declares itself. */
export type EncoderMethods<Self> = {
  readonly [
    Name in keyof typeof table as Exclude<Name, 'word8' | 'varint' | 'zigzag' | 'intDec' | 'char7'>
  ]: (typeof table)[Name] extends BoundedPrim<infer T> ? (value: T) => Self : never;
};

/** A `uint…` alias for each `word…` method. */
export type UintMethods<Self> = {
  readonly [
    Name in keyof EncoderMethods<Self> as Name extends `word${infer Rest}` ? `uint${Rest}` : never
  ]: EncoderMethods<Self>[Name];
};

function methodFor<T>({ bound, check, write }: BoundedPrim<T>): (this: Sink, value: T) => Sink {
  return function (value) {
    check(value);
    if (this.end - this.at < bound) this.nextBuffer(bound);
    this.at = write(value, this.data, this.at);
    return this;
  };
}

const EncodingWriter = /* @__PURE__ */ (() => {
  abstract class Encoding extends ChunkWriter {}
  for (const [name, prim] of Object.entries(table)) {
    const value = methodFor(prim as BoundedPrim<never>);
    for (const each of [name, name.replace(/^word/, 'uint')])
      Object.defineProperty(Encoding.prototype, each, {
        value,
        writable: true,
        configurable: true,
      });
  }
  return Encoding as unknown as abstract new (
    options?: ByteWriterOptions,
  ) => ChunkWriter & EncoderMethods<ByteWriter> & UintMethods<ByteWriter>;
})();

/**
 * A mutable, chainable writer for hot loops. Every encoder is a method, and each `word…` method has a
 * `uint…` alias. A value that does not fit its encoder throws, and leaves the writer unchanged.
 *
 * @example
 * new ByteWriter().intDec(7).char7(',').word16BE(0x6869).toByteString(); // => utf8('7,hi')
 */
export class ByteWriter extends EncodingWriter {
  /** The same as `word8`. */
  declare uint8: (value: number) => this;

  // The most common encoders have their own methods, which V8 optimises better than a shared closure.

  /** An unsigned byte. */
  word8(value: number): this {
    const { at } = this;
    if (at === this.end || typeof value !== 'number' || (value & 0xff) !== value)
      return this.prim(table.word8, value);
    this.data[at] = value;
    this.at = at + 1;
    return this;
  }

  /** An unsigned safe integer as LEB128. */
  varint(value: number): this {
    return typeof value === 'number' && (value & 0x3fff) === value
      ? this.shortVarint(value)
      : this.longVarint(value);
  }

  /** A safe integer in the zigzag form of protobuf's `sint32` and `sint64`. */
  zigzag(value: number): this {
    return typeof value === 'number' && (value << 18) >> 18 === value
      ? this.shortVarint((value << 1) ^ (value >> 31))
      : this.longZigzag(value);
  }

  /** A signed safe integer, in decimal. */
  intDec(value: number): this {
    if (!Number.isSafeInteger(value)) table.intDec.check(value);
    if (this.end - this.at < MAX_INT_LENGTH) this.nextBuffer(MAX_INT_LENGTH);
    this.at = putDecimal(value, this.data, this.at);
    return this;
  }

  /** An ASCII character. */
  char7(char: string): this {
    checkChar7(char);
    if (this.at === this.end) this.nextBuffer(1);
    this.data[this.at++] = char.charCodeAt(0);
    return this;
  }

  /**
   * Writes the bytes. A `ByteString` of more than 8 KiB becomes a separate chunk, without a copy. Anything
   * else is copied.
   */
  byteString(bytes: BytesLike): this {
    const source = borrow(bytes, 'byteString');
    this.putBytes(source, source === bytes ? COPY_THRESHOLD : Infinity);
    return this;
  }

  /** Writes the bytes, and always copies them. */
  byteStringCopy(bytes: BytesLike): this {
    return this.byteStringThreshold(bytes, Infinity);
  }

  /** Writes the bytes as a separate chunk, without copying them. */
  byteStringInsert(bytes: BytesLike): this {
    return this.byteStringThreshold(bytes, 0);
  }

  /** Writes the bytes. Up to `threshold` bytes are copied; a longer value becomes a separate chunk. */
  byteStringThreshold(bytes: BytesLike, threshold: number): this {
    this.putBytes(owned(bytes, 'byteString'), checkSize(threshold, 0, 'threshold'));
    return this;
  }

  /** Writes each chunk as `byteString` does. */
  lazyByteString(lazy: LazyByteString): this {
    return this.lazyByteStringThreshold(lazy, COPY_THRESHOLD);
  }

  /** Writes each chunk, and always copies it. */
  lazyByteStringCopy(lazy: LazyByteString): this {
    return this.lazyByteStringThreshold(lazy, Infinity);
  }

  /** Writes each chunk as a separate chunk of the output, without copying it. */
  lazyByteStringInsert(lazy: LazyByteString): this {
    return this.lazyByteStringThreshold(lazy, 0);
  }

  /** Writes each chunk as `byteStringThreshold` does. */
  lazyByteStringThreshold(lazy: LazyByteString, threshold: number): this {
    for (const chunk of L.toChunks(lazy)) this.byteStringThreshold(chunk, threshold);
    return this;
  }

  /** Writes the bytes of a `ShortByteString`. */
  shortByteString(short: ShortByteString): this {
    return this.byteString(fromShort(short));
  }

  /** Writes two lower-case hex digits for each byte. */
  byteStringHex(bytes: BytesLike): this {
    return this.byteString(hexDigits(bytes, 'byteStringHex'));
  }

  /** Writes two lower-case hex digits for each byte. */
  lazyByteStringHex(lazy: LazyByteString): this {
    for (const chunk of L.toChunks(lazy)) this.byteStringHex(chunk);
    return this;
  }

  /** Writes the length as a varint, then the bytes. */
  countedBytes(bytes: BytesLike): this {
    this.varint(borrow(bytes, 'countedBytes').length);
    return this.byteString(bytes);
  }

  /** Writes the bytes, then a NUL. Throws if the bytes contain a NUL. */
  nulTerminated(bytes: BytesLike): this {
    this.byteString(checkNoNul(bytes)).word8(0);
    return this;
  }

  /** Writes text as ASCII. Any other character throws. */
  string7(text: string): this {
    return this.byteString(B.ascii(text));
  }

  /** Writes text as Latin-1. Any other character throws. */
  string8(text: string): this {
    return this.byteString(B.latin1(text));
  }

  /** Writes text as UTF-8. A lone surrogate throws. */
  stringUtf8(text: string): this {
    this.putText(checkString(text, 'stringUtf8'));
    return this;
  }

  /** Writes an integer of any size in decimal. */
  integerDec(value: Wide): this {
    return this.stringUtf8(integerText(value));
  }

  /** Writes an integer, padded on the left to exactly `width` characters. Throws if it needs more. */
  intDecPadded(value: Wide, width: number, fill: '0' | ' ' = '0'): this {
    return this.stringUtf8(paddedText(value, width, fill));
  }

  /** Writes a double in the given format. */
  formatDouble(value: number, format: FloatFormat): this {
    return this.stringUtf8(formatDoubleText(value, format));
  }

  /** Writes the nearest 32-bit float in the given format. */
  formatFloat(value: number, format: FloatFormat): this {
    return this.stringUtf8(formatFloatText(value, format));
  }

  /** Writes `value` with the given primitive encoder. */
  prim<T>(prim: BoundedPrim<T>, value: T): this {
    prim.check(value);
    if (this.end - this.at < prim.bound) this.nextBuffer(prim.bound);
    this.at = prim.write(value, this.data, this.at);
    return this;
  }

  /**
   * Runs a builder and writes its output. If the builder throws, the chunks that it had finished stay
   * written.
   */
  builder(builder: Builder): this {
    for (const chunk of checkBuilder(builder, 'builder')) this.byteString(chunk);
    return this;
  }

  /**
   * Writes a varint of one or two bytes. This is all that is inlined into a loop, where the engine's budget
   * is small.
   * @internal
   */
  private shortVarint(value: number): this {
    if (this.end - this.at < 2) this.nextBuffer(2);
    const { data } = this;
    let { at } = this;
    if (value >= 0x80) {
      data[at++] = value | 0x80;
      value >>= 7;
    }
    data[at] = value;
    this.at = at + 1;
    return this;
  }

  /** @internal */
  private longVarint(value: number): this {
    table.varint.check(value);
    if (this.end - this.at < MAX_VARINT_SIZE) this.nextBuffer(MAX_VARINT_SIZE);
    this.at = putVarint(value, this.data, this.at);
    return this;
  }

  /** @internal */
  private longZigzag(value: number): this {
    table.zigzag.check(value);
    if (this.end - this.at < MAX_VARINT_SIZE) this.nextBuffer(MAX_VARINT_SIZE);
    this.at = putZigzag(value, this.data, this.at);
    return this;
  }
}
