import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkOptions,
  checkSize,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { FixedPrim } from '../encoders/encoder.js';
import { putVarint } from '../encoders/writes.js';
import { Reservations } from './reservations.js';
import { COPY_THRESHOLD, defaultChunkSize, Sink } from './sink.js';

/** Large enough for a short message, and small enough to be allocated cheaply from a slab. */
const FIRST_BUFFER_SIZE = 64;

/** A safe integer takes up to this many bytes as a varint. */
export const MAX_VARINT_SIZE = 8;

/**
 * An outermost section starts a new buffer if less room than this is left. A short message then never
 * spans two buffers, and the engine can leave that case out of the program's loop.
 */
const SECTION_ROOM = 256;

const lengthBytes = /* @__PURE__ */ new Uint8Array(MAX_VARINT_SIZE);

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

/** The part of `ByteWriter` that keeps the output, and fills in what is known only later. */
export abstract class ChunkWriter extends Sink {
  /** @internal */
  declare private readonly onChunk: ByteWriterOptions['onChunk'];
  /** @internal */
  declare private readonly chunkSize: number;
  /** @internal */
  declare private bufferSize: number;
  /**
   * The finished chunks that have not been passed to `onChunk`.
   * @internal
   */
  declare private heldChunks: ByteString[] | undefined;
  /** @internal */
  declare private finishedLength: number;
  /** @internal */
  declare private reservations: Reservations | undefined;
  /**
   * The number of calls of `counted` that are running.
   * @internal
   */
  declare private depth: number;

  constructor(options?: ByteWriterOptions) {
    checkOptions(options, OPTIONS, 'ByteWriter');
    const chunkSize =
      options?.chunkSize === undefined
        ? defaultChunkSize
        : checkSize(options.chunkSize, 1, 'chunkSize');
    const bufferSize = options?.onChunk ? chunkSize : Math.min(FIRST_BUFFER_SIZE, chunkSize);
    super(bufferSize);
    this.onChunk = options?.onChunk;
    this.chunkSize = chunkSize;
    this.bufferSize = bufferSize;
    this.heldChunks = undefined;
    this.finishedLength = 0;
    this.reservations = undefined;
    this.depth = 0;
  }

  /** The total number of bytes written, including those already passed to `onChunk`. */
  get length(): number {
    return this.finishedLength + this.at - this.start;
  }

  /**
   * `Buffer.from(writer)` reads `this[0]` and so on, and would get zeros.
   * @internal
   */
  get 0(): never {
    throw new ByteStringError(
      'INVALID_ARGUMENT',
      'A writer is not an array. Use toByteString().toUint8Array().',
    );
  }

  /** Returns the writer's length, without any bytes. */
  override toJSON(): { length: number } {
    return { length: this.length };
  }

  /**
   * Writes a length as a varint, then what `write` writes, which has that length. This is how protobuf
   * nests a message. If `write` throws, nothing is written.
   *
   * @example
   * new ByteWriter().counted((inner) => inner.stringUtf8('hi')).toByteString(); // => hex('026869')
   */
  counted(write: (writer: this) => unknown): this {
    const origin = this.beginSection();
    try {
      this.endSection(write(this), origin);
    } catch (error) {
      this.abandonSection(origin);
      throw error;
    }
    if (--this.depth === 0 && this.onChunk) this.deliver();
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

    const reservations = (this.reservations ??= new Reservations());
    const slot = reservations.add(this.length);
    const lengthAfter = (): number => this.length - slot.end;
    return {
      fill: (value) => {
        if (slot.state !== 'unfilled')
          throw new ByteStringError('CLOSED', `This reservation is already ${slot.state}.`);
        prim.check(value);
        prim.write(value, data, at);
        reservations.markFilled(slot);
        this.deliver();
      },
      get lengthAfter() {
        return lengthAfter();
      },
    };
  }

  /**
   * Discards the bytes that have not been passed to `onChunk`, and sets `length` to 0. Earlier results
   * stay as they are.
   */
  reset(): this {
    this.checkOutsideCounted('reset');
    this.reservations?.discardAfter(0);
    this.heldChunks = this.reservations = undefined;
    this.finishedLength = 0;
    this.start = this.at;
    return this;
  }

  /** Ends the current chunk, and passes it to `onChunk` if that option is set. */
  flush(): this {
    this.checkComplete('flush');
    this.endChunk();
    this.deliver();
    return this;
  }

  /**
   * Returns the bytes that have been written and not passed to `onChunk`. You can keep writing
   * afterwards.
   */
  toByteString(): ByteString {
    this.checkComplete('toByteString');
    return this.heldChunks
      ? B.concat([...this.heldChunks, this.pendingBytes()])
      : this.pendingBytes();
  }

  /** Like `toByteString`, but does not join the chunks. */
  toLazyByteString(): LazyByteString {
    this.checkComplete('toLazyByteString');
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
    return (this.bufferSize = Math.min(2 * this.bufferSize, this.chunkSize));
  }

  /**
   * Passes the held chunks to `onChunk`. If it throws, the chunk is kept and is passed again next time.
   * @internal
   */
  private deliver(): void {
    const { onChunk, heldChunks } = this;
    if (!onChunk || !heldChunks || this.depth > 0 || this.reservations?.isEmpty === false) return;
    for (; heldChunks.length > 0; heldChunks.shift()) onChunk(heldChunks[0]!);
  }

  /**
   * Leaves one byte for a length, which is enough for most, and returns its offset.
   * @internal
   */
  private beginSection(): number {
    if (this.end - this.at < SECTION_ROOM) this.makeRoomForSection();
    this.depth++;
    return this.finishedLength + this.at++ - this.start;
  }

  /** @internal */
  private makeRoomForSection(): void {
    const room = this.depth === 0 && this.chunkSize >= 16 * SECTION_ROOM ? SECTION_ROOM : 1;
    if (this.end - this.at < room) this.nextBuffer(room);
  }

  /**
   * Replaces the byte at `origin` by the number of bytes after it. `result` is what `write` returned.
   * @internal
   */
  private endSection(result: unknown, origin: number): void {
    const at = this.start + origin - this.finishedLength;
    const count = this.at - at - 1;
    const isPlain = (result === this || result === undefined) && this.reservations === undefined;
    if (isPlain && count < 0x80 && at >= this.start) this.data[at] = count;
    else this.insertLength(result, origin);
  }

  /** @internal */
  private insertLength(result: unknown, origin: number): void {
    this.checkSection(result, origin);
    const count = this.length - origin - 1;
    const size = putVarint(count, lengthBytes, 0);
    const { data, at } = this;
    if (origin >= this.finishedLength && size - 1 <= this.end - at) {
      if (size > 1) data.copyWithin(at - count + size - 1, at - count, at);
      putVarint(count, data, at - count - 1);
      this.at += size - 1;
      return;
    }
    const [first, ...others] = this.cutAfter(origin);
    this.putBytes(B.from(lengthBytes.subarray(0, size)), Infinity);
    for (const chunk of [B.drop(first!, 1), ...others]) this.putBytes(chunk, COPY_THRESHOLD);
  }

  /** @internal */
  private abandonSection(origin: number): void {
    this.cutAfter(origin);
    this.depth--;
  }

  /**
   * Removes and returns all but the first `length` bytes. None of them may have been delivered.
   * @internal
   */
  private cutAfter(length: number): ByteString[] {
    this.reservations?.discardAfter(length);
    this.endChunk();
    const removed: ByteString[] = [];
    while (this.finishedLength > length) {
      const chunk = this.heldChunks!.pop()!;
      const [kept, rest] = B.splitAt(chunk, chunk.length - (this.finishedLength - length));
      if (kept.length > 0) this.heldChunks!.push(kept);
      removed.push(rest);
      this.finishedLength -= rest.length;
    }
    return removed.reverse();
  }

  /** @internal */
  private checkSection(result: unknown, origin: number): void {
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw invalidArgument('counted', 'a function that does not await', result);
    }
    if (this.reservations?.hasUnfilledAfter(origin)) throw unfilled('counted');
  }

  /** @internal */
  private checkOutsideCounted(caller: string): void {
    if (this.depth === 0) return;
    throw new ByteStringError('INVALID_ARGUMENT', `${caller}: a call of counted has not returned.`);
  }

  /** @internal */
  private checkComplete(caller: string): void {
    this.checkOutsideCounted(caller);
    if (this.reservations?.isEmpty === false) throw unfilled(caller);
  }
}

function unfilled(caller: string): ByteStringError {
  return new ByteStringError('INVALID_ARGUMENT', `${caller}: a reservation has not been filled.`);
}
