import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkBytes,
  checkOptions,
  checkSize,
  checkString,
  hexDigits,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { fromShort, type ShortByteString } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { Builder } from './builder.js';
import { checkBuilder } from './instruction.js';
import { checkChar7 } from './encoders/characters.js';
import type { BoundedPrim, FixedPrim, Wide } from './encoders/encoder.js';
import type { FloatFormat } from './encoders/float-text.js';
import * as table from './encoders/table.js';
import {
  formatDoubleText,
  formatFloatText,
  integerText,
  paddedText,
  checkNoNul,
} from './encoders/text.js';
import { putDecimal } from './encoders/writes.js';
import { COPY_THRESHOLD, defaultChunkSize, Sink } from './running/sink.js';

/** Large enough for a short message, and small enough to be allocated cheaply from a slab. */
const FIRST_BUFFER_SIZE = 64;

/** The longest safe integer has a sign and 16 digits. */
const MAX_INT_LENGTH = 17;

/** A method for each encoder of `/prim`. */
export type EncoderMethods<Self> = {
  readonly [
    Name in keyof typeof table as Exclude<Name, 'intDec' | 'char7'>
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
  /** Called with each finished chunk, which the writer then releases. Call `flush` to get the last chunk. */
  readonly onChunk?: ((chunk: ByteString) => void) | undefined;
  /** The size of a full chunk. The default is 32 KiB. */
  readonly chunkSize?: number | undefined;
}

const OPTIONS: OptionNames<ByteWriterOptions> = { onChunk: true, chunkSize: true };

/** Space in the output that is reserved for a value that is not known yet. */
export interface Reservation<T> {
  /** Writes the value into the reserved space. A second call throws. */
  fill(value: T): void;
  /** How many bytes have been written after the reserved space. */
  readonly lengthAfter: number;
}

/**
 * A mutable, chainable writer for hot loops. Every encoder is a method, and each `word…` method has a
 * `uint…` alias. A value that does not fit its encoder throws, and leaves the writer unchanged.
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
   * The finished chunks that have not been passed to `onChunk`.
   * @internal
   */
  declare private heldChunks: ByteString[] | undefined;
  /** @internal */
  declare private finishedLength: number;
  /** @internal */
  declare private unfilledReservations: number;

  constructor(options?: ByteWriterOptions) {
    checkOptions(options, OPTIONS, 'ByteWriter');
    const chunkSize =
      options?.chunkSize === undefined
        ? defaultChunkSize
        : checkSize(options.chunkSize, 1, 'chunkSize');
    super(options?.onChunk ? chunkSize : Math.min(FIRST_BUFFER_SIZE, chunkSize));
    this.onChunk = options?.onChunk;
    this.chunkSize = chunkSize;
    this.heldChunks = undefined;
    this.finishedLength = 0;
    this.unfilledReservations = 0;
  }

  /** The total number of bytes written, including those already passed to `onChunk`. */
  get length(): number {
    return this.finishedLength + this.at - this.start;
  }

  /** Returns the writer's length, without any bytes. */
  override toJSON(): { length: number } {
    return { length: this.length };
  }

  // The two most common encoders have their own methods, which V8 optimises better than a shared
  // closure.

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

  /** Writes the bytes. Up to 8 KiB are copied; a longer value becomes a separate chunk, without a copy. */
  byteString(bytes: ByteString): this {
    this.putBytes(checkBytes(bytes, 'byteString'), COPY_THRESHOLD);
    return this;
  }

  /** Writes the bytes, and always copies them. */
  byteStringCopy(bytes: ByteString): this {
    return this.byteStringThreshold(bytes, Infinity);
  }

  /** Writes the bytes as a separate chunk, without copying them. */
  byteStringInsert(bytes: ByteString): this {
    return this.byteStringThreshold(bytes, 0);
  }

  /** Writes the bytes. Up to `threshold` bytes are copied; a longer value becomes a separate chunk. */
  byteStringThreshold(bytes: ByteString, threshold: number): this {
    this.putBytes(checkBytes(bytes, 'byteString'), checkSize(threshold, 0, 'threshold'));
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
  byteStringHex(bytes: ByteString): this {
    return this.byteString(hexDigits(bytes, 'byteStringHex'));
  }

  /** Writes two lower-case hex digits for each byte. */
  lazyByteStringHex(lazy: LazyByteString): this {
    for (const chunk of L.toChunks(lazy)) this.byteStringHex(chunk);
    return this;
  }

  /** Writes the length as a varint, then the bytes. */
  countedBytes(bytes: ByteString): this {
    this.varint(checkBytes(bytes, 'countedBytes').length);
    return this.byteString(bytes);
  }

  /** Writes the bytes, then a NUL. Throws if the bytes contain a NUL. */
  nulTerminated(bytes: ByteString): this {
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
   * Reserves space for a value that is known only later, such as a length. No chunk is passed to
   * `onChunk` until every reservation has been filled.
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
    if (this.end - this.at < prim.bound) this.nextBuffer(prim.bound);
    const { data, at } = this;
    this.at += prim.bound;
    this.unfilledReservations++;

    const origin = this.length;
    const lengthAfter = (): number => this.length - origin;
    let filled = false;
    return {
      fill: (value) => {
        if (filled) throw new ByteStringError('CLOSED', 'This reservation is already filled.');
        prim.check(value);
        prim.write(value, data, at);
        filled = true;
        this.unfilledReservations--;
        this.deliver();
      },
      get lengthAfter() {
        return lengthAfter();
      },
    };
  }

  /** Ends the current chunk, and passes it to `onChunk` if that option is set. */
  flush(): this {
    this.checkFilled('flush');
    this.endChunk();
    this.deliver();
    return this;
  }

  /**
   * Returns the bytes that have been written and not passed to `onChunk`. You can keep writing
   * afterwards.
   */
  toByteString(): ByteString {
    this.checkFilled('toByteString');
    return this.heldChunks
      ? B.concat([...this.heldChunks, this.pendingBytes()])
      : this.pendingBytes();
  }

  /** Like `toByteString`, but does not join the chunks. */
  toLazyByteString(): LazyByteString {
    this.checkFilled('toLazyByteString');
    return L.fromChunks([...(this.heldChunks ?? []), this.pendingBytes()]);
  }

  /** @internal */
  protected override emit(chunk: ByteString): void {
    this.finishedLength += chunk.length;
    (this.heldChunks ??= []).push(chunk);
    this.deliver();
  }

  /** @internal */
  protected override nextSize(): number {
    return this.onChunk
      ? this.chunkSize
      : Math.min(Math.max(2 * this.finishedLength, FIRST_BUFFER_SIZE), this.chunkSize);
  }

  /**
   * Passes the held chunks to `onChunk`. If it throws, the chunk is kept and is passed again next time.
   * @internal
   */
  private deliver(): void {
    const { onChunk, heldChunks } = this;
    if (!onChunk || !heldChunks || this.unfilledReservations > 0) return;
    for (; heldChunks.length > 0; heldChunks.shift()) onChunk(heldChunks[0]!);
  }

  /** @internal */
  private checkFilled(caller: string): void {
    if (this.unfilledReservations === 0) return;
    throw new ByteStringError('INVALID_ARGUMENT', `${caller}: a reservation has not been filled.`);
  }
}
