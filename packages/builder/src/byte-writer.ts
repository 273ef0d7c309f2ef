import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkBytes,
  checkSize,
  checkString,
  hexDigits,
  invalidArgument,
} from '@bytestring/bytes-core/extend';
import { fromShort, type ShortByteString } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { Builder } from './builder.js';
import { checkBuilder } from './instruction.js';
import { isChar7 } from './encoders/characters.js';
import type { BoundedPrim, FixedPrim, Wide } from './encoders/encoder.js';
import type { FloatFormat } from './encoders/float-text.js';
import * as table from './encoders/table.js';
import { doubleIn, floatIn, integerText, paddedText, withoutNul } from './encoders/text.js';
import { putDecimal } from './encoders/writes.js';
import { COPY_THRESHOLD, defaultChunkSize, Sink } from './running/sink.js';

/** Enough for a short message, and cheap to carve from a slab. */
const FIRST_BUFFER = 64;

/** A sign and 16 digits. */
const INT_BOUND = 17;

/** A method for each encoder of `/prim`. */
export type EncoderMethods<Self> = {
  readonly [
    Name in keyof typeof table as Exclude<Name, 'intDec' | 'char7'>
  ]: (typeof table)[Name] extends BoundedPrim<infer T> ? (value: T) => Self : never;
};

/** Each `word…` method under the name `uint…` too. */
export type UintMethods<Self> = {
  readonly [
    Name in keyof EncoderMethods<Self> as Name extends `word${infer Rest}` ? `uint${Rest}` : never
  ]: EncoderMethods<Self>[Name];
};

function methodFor<T>({ bound, check, write }: BoundedPrim<T>): (this: Sink, value: T) => Sink {
  return function (value) {
    check(value);
    if (this.end - this.at < bound) this.renew(bound);
    this.at = write(value, this.data, this.at);
    return this;
  };
}

const EncodingSink = /* @__PURE__ */ (() => {
  abstract class Encoding extends Sink {}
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
    size: number,
  ) => Sink & EncoderMethods<ByteWriter> & UintMethods<ByteWriter>;
})();

/** Options of a `ByteWriter`. */
export interface ByteWriterOptions {
  /** Takes each finished chunk, which the writer then forgets. Call `flush` to get the last. */
  readonly onChunk?: ((chunk: ByteString) => void) | undefined;
  /** The size of a full chunk. The default is 32 KiB. */
  readonly chunkSize?: number | undefined;
}

/** Room that was left for a value not yet known. */
export interface Reservation<T> {
  /** Writes the value. It may be called once. */
  fill(value: T): void;
  /** How many bytes have been written after the reserved room. */
  readonly lengthAfter: number;
}

/**
 * A mutable, chainable writer for hot loops. It has every encoder as a method, and `word…` as `uint…` too. A value that does
 * not fit throws, and leaves the writer as it was.
 *
 * @example
 * new ByteWriter().intDec(7).char7(',').word16BE(0x6869).toByteString(); // => utf8('7,hi')
 */
export class ByteWriter extends EncodingSink {
  /** @internal */
  declare private readonly onChunk: ByteWriterOptions['onChunk'];
  /** @internal */
  declare private readonly chunkSize: number;
  /**
   * The chunks that have been cut and not handed on.
   * @internal
   */
  declare private held: ByteString[] | undefined;
  /** @internal */
  declare private cutLength: number;
  /** @internal */
  declare private unfilled: number;

  constructor(options?: ByteWriterOptions) {
    const chunkSize =
      options?.chunkSize === undefined
        ? defaultChunkSize
        : checkSize(options.chunkSize, 1, 'chunkSize');
    super(options?.onChunk ? chunkSize : Math.min(FIRST_BUFFER, chunkSize));
    this.onChunk = options?.onChunk;
    this.chunkSize = chunkSize;
    this.held = undefined;
    this.cutLength = 0;
    this.unfilled = 0;
  }

  /** How many bytes have been written in all. */
  get length(): number {
    return this.cutLength + this.at - this.start;
  }

  // The two commonest encoders have code of their own, which V8 compiles better than a shared closure.

  /** A signed safe integer, in decimal. */
  intDec(value: number): this {
    if (!Number.isSafeInteger(value)) table.intDec.check(value);
    if (this.end - this.at < INT_BOUND) this.renew(INT_BOUND);
    this.at = putDecimal(value, this.data, this.at);
    return this;
  }

  /** An ASCII character. */
  char7(char: string): this {
    isChar7(char);
    if (this.at === this.end) this.renew(1);
    this.data[this.at++] = char.charCodeAt(0);
    return this;
  }

  /** The bytes. Short ones are copied, and long ones become a chunk of their own. */
  byteString(bytes: ByteString): this {
    this.putBytes(checkBytes(bytes, 'byteString'), COPY_THRESHOLD);
    return this;
  }

  /** The bytes, always copied. */
  byteStringCopy(bytes: ByteString): this {
    return this.byteStringThreshold(bytes, Infinity);
  }

  /** The bytes, as a chunk of their own. */
  byteStringInsert(bytes: ByteString): this {
    return this.byteStringThreshold(bytes, 0);
  }

  /** The bytes: copied if there are at most `threshold`, and otherwise a chunk of their own. */
  byteStringThreshold(bytes: ByteString, threshold: number): this {
    this.putBytes(checkBytes(bytes, 'byteString'), checkSize(threshold, 0, 'threshold'));
    return this;
  }

  /** Each chunk, as `byteString` writes it. */
  lazyByteString(lazy: LazyByteString): this {
    return this.lazyByteStringThreshold(lazy, COPY_THRESHOLD);
  }

  /** Each chunk, copied. */
  lazyByteStringCopy(lazy: LazyByteString): this {
    return this.lazyByteStringThreshold(lazy, Infinity);
  }

  /** Each chunk, as a chunk of its own. */
  lazyByteStringInsert(lazy: LazyByteString): this {
    return this.lazyByteStringThreshold(lazy, 0);
  }

  /** Each chunk, as `byteStringThreshold` writes it. */
  lazyByteStringThreshold(lazy: LazyByteString, threshold: number): this {
    for (const chunk of L.toChunks(lazy)) this.byteStringThreshold(chunk, threshold);
    return this;
  }

  /** The bytes of a `ShortByteString`. */
  shortByteString(short: ShortByteString): this {
    return this.byteString(fromShort(short));
  }

  /** Two lower-case hex digits for each byte. */
  byteStringHex(bytes: ByteString): this {
    return this.byteString(hexDigits(bytes, 'byteStringHex'));
  }

  /** Two lower-case hex digits for each byte. */
  lazyByteStringHex(lazy: LazyByteString): this {
    for (const chunk of L.toChunks(lazy)) this.byteStringHex(chunk);
    return this;
  }

  /** The length as a varint, then the bytes. */
  countedBytes(bytes: ByteString): this {
    this.varint(checkBytes(bytes, 'countedBytes').length);
    return this.byteString(bytes);
  }

  /** The bytes, which must hold no NUL, then a NUL. */
  nulTerminated(bytes: ByteString): this {
    this.byteString(withoutNul(bytes)).word8(0);
    return this;
  }

  /** ASCII text. */
  string7(text: string): this {
    return this.byteString(B.ascii(text));
  }

  /** Latin-1 text. */
  string8(text: string): this {
    return this.byteString(B.latin1(text));
  }

  /** Text as UTF-8. A lone surrogate throws. */
  stringUtf8(text: string): this {
    this.putText(checkString(text, 'stringUtf8'));
    return this;
  }

  /** An integer of any size, in decimal. */
  integerDec(value: Wide): this {
    return this.stringUtf8(integerText(value));
  }

  /** An integer in exactly `width` characters. One that needs more throws. */
  intDecPadded(value: Wide, width: number, fill: '0' | ' ' = '0'): this {
    return this.stringUtf8(paddedText(value, width, fill));
  }

  /** A double in the given format. */
  formatDouble(value: number, format: FloatFormat): this {
    return this.stringUtf8(doubleIn(value, format));
  }

  /** The nearest 32-bit float, in the given format. */
  formatFloat(value: number, format: FloatFormat): this {
    return this.stringUtf8(floatIn(value, format));
  }

  /** `value`, encoded by any primitive. */
  prim<T>(prim: BoundedPrim<T>, value: T): this {
    prim.check(value);
    if (this.end - this.at < prim.bound) this.renew(prim.bound);
    this.at = prim.write(value, this.data, this.at);
    return this;
  }

  /** The output of a builder. If that throws, what came before it stays written. */
  builder(builder: Builder): this {
    for (const chunk of checkBuilder(builder, 'builder')) this.byteString(chunk);
    return this;
  }

  /**
   * Leaves room for a value that is known only later, such as a length. No chunk is handed on
   * until every reservation is filled.
   *
   * @example
   * const writer = new ByteWriter();
   * const size = writer.reserve(P.word16BE);
   * writer.stringUtf8('hi');
   * size.fill(size.lengthAfter);
   * writer.toByteString(); // => hex('00026869')
   */
  reserve<T>(prim: FixedPrim<T>): Reservation<T> {
    if ((prim as Partial<FixedPrim<T>>).fixed !== true)
      throw invalidArgument('reserve', 'a fixed-size primitive from /prim', prim);
    if (this.end - this.at < prim.bound) this.renew(prim.bound);
    const { data, at } = this;
    this.at += prim.bound;
    this.unfilled++;

    const origin = this.length;
    const lengthAfter = (): number => this.length - origin;
    let filled = false;
    return {
      fill: (value) => {
        if (filled) throw new ByteStringError('CLOSED', 'This reservation is already filled.');
        prim.check(value);
        prim.write(value, data, at);
        filled = true;
        this.unfilled--;
        this.deliver();
      },
      get lengthAfter() {
        return lengthAfter();
      },
    };
  }

  /** Ends the current chunk, and hands it to `onChunk` if there is one. */
  flush(): this {
    this.checkFilled('flush');
    this.cut();
    this.deliver();
    return this;
  }

  /** What has been written and not handed to `onChunk`. Writing may go on afterwards. */
  toByteString(): ByteString {
    this.checkFilled('toByteString');
    return this.held ? B.concat([...this.held, this.uncut()]) : this.uncut();
  }

  /** As `toByteString`, without joining the chunks. */
  toLazyByteString(): LazyByteString {
    this.checkFilled('toLazyByteString');
    return L.fromChunks([...(this.held ?? []), this.uncut()]);
  }

  /** @internal */
  protected override emit(chunk: ByteString): void {
    this.cutLength += chunk.length;
    (this.held ??= []).push(chunk);
    this.deliver();
  }

  /** @internal */
  protected override nextSize(): number {
    return this.onChunk
      ? this.chunkSize
      : Math.min(Math.max(2 * this.cutLength, FIRST_BUFFER), this.chunkSize);
  }

  /**
   * A chunk that `onChunk` throws on stays held, and is offered again.
   * @internal
   */
  private deliver(): void {
    const { onChunk, held } = this;
    if (!onChunk || !held || this.unfilled > 0) return;
    for (; held.length > 0; held.shift()) onChunk(held[0]!);
  }

  /** @internal */
  private checkFilled(caller: string): void {
    if (this.unfilled === 0) return;
    throw new ByteStringError('INVALID_ARGUMENT', `${caller}: a reservation has not been filled.`);
  }
}
