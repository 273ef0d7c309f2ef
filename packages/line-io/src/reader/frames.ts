// Runs a parser on input that is still arriving.
import { ByteStringError, empty, isByteStringError } from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import {
  checkSize,
  type CursorStream,
  invalidArgument,
  type StreamCursor,
} from '@bytestring/bytes-core/extend';
import type { ByteQueue } from '../byte-queue.js';

/** Thrown through the parser to interrupt it. It is created once, because it needs no stack trace. */
const INTERRUPTION = /* @__PURE__ */ new Error(
  'The cursor needs more input. Do not catch this error: the reader will run the parser again.',
);

/** Failed runs may parse `FREE_WORK` bytes in total, plus `WORK_PER_BYTE` times the frame's length. */
const FREE_WORK = 1_048_576;
const WORK_PER_BYTE = 4;

const DEFAULT_LIMIT = 67_108_864;

/** Parses one frame after another. The bytes of a frame may not all have arrived. */
export class FrameParser<T> implements CursorStream {
  /** The minimum number of bytes that the next run needs. */
  needed = 1;
  /** The offset of the current frame in the input. */
  offset = 0;
  /** The size of the frame that the last run parsed, or -1 if that run needs more input. */
  size = -1;

  private readonly cursor = new Cursor(empty) as Cursor & StreamCursor;
  private readonly limit: number;
  /** The number of bytes that failed runs on the current frame were given. */
  private work = 0;
  private isFinal = false;
  /** The number of bytes that the last short read of this run needed, or 0. */
  private shortfall = 0;
  private isInterrupted = false;

  constructor(
    private readonly parse: (cursor: Cursor) => T,
    limit: number = DEFAULT_LIMIT,
    private readonly caller: string,
  ) {
    if (typeof parse !== 'function')
      throw invalidArgument(caller, 'a function that takes a Cursor', parse);
    this.limit = checkSize(limit, 0, 'limit');
  }

  /** Returns whether running the parser again after every chunk would soon take more than linear time. */
  isCostly(length: number): boolean {
    return length <= this.limit && this.work > FREE_WORK + WORK_PER_BYTE * length;
  }

  /** Parses the frame at the start of the queue, which is at `offset` in the input, and sets `size`. */
  run({ data, start, length }: ByteQueue, isFinal: boolean, offset: number): T | undefined {
    const { cursor } = this;
    cursor.restart(this, data, start, start + Math.min(length, this.limit));
    this.offset = offset;
    this.isFinal = isFinal;
    this.shortfall = 0;
    let value: T;
    try {
      value = this.parse(cursor);
    } catch (error) {
      return this.recover(error, length);
    }
    if (typeof value === 'object' && value instanceof Promise) this.throwAwaits(value);
    // The parser may have caught the interruption.
    if (this.isInterrupted) return this.suspend(length);
    this.size = cursor.offset;
    this.needed = 1;
    this.work = 0;
    return value;
  }

  onShort(needed: number): void {
    if (!this.isInterrupted) this.shortfall = needed;
    this.isInterrupted ||= needed > this.limit || !this.isFinal;
    if (this.isInterrupted) throw INTERRUPTION;
  }

  private suspend(length: number): undefined {
    this.isInterrupted = false;
    if (this.shortfall > this.limit) throw tooLong(this.shortfall, this.limit, this.offset);
    this.size = -1;
    this.needed = this.shortfall;
    this.work += length;
    return undefined;
  }

  private recover(error: unknown, length: number): undefined {
    if (this.isInterrupted) return this.suspend(length);
    const isTruncated = this.shortfall > 0 && isByteStringError(error, 'UNEXPECTED_END');
    throw isTruncated ? truncated(this.shortfall, length, this.offset) : error;
  }

  private throwAwaits(value: Promise<unknown>): never {
    value.catch(() => undefined);
    throw invalidArgument(this.caller, 'a parser that does not await', value);
  }
}

function truncated(needed: number, length: number, offset: number): ByteStringError {
  const message = `The value at offset ${offset} needs at least ${needed} bytes, but the input ends after ${length}.`;
  return new ByteStringError('UNEXPECTED_END', message, { offset });
}

function tooLong(needed: number, limit: number, offset: number): ByteStringError {
  const message = `The value at offset ${offset} needs at least ${needed} bytes, more than the limit of ${limit}. Check the format, or raise limit.`;
  return new ByteStringError('LIMIT_EXCEEDED', message, { offset });
}
