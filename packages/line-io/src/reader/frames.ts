// Runs a parser on input that is still arriving.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { invalidArgument } from '@bytestring/bytes-core/extend';

/** What a cursor offers outside its declarations. */
interface Interruptible {
  onShort: (needed: number) => void;
}

/** Thrown through the parser. It is made once, since it needs no stack. */
const RAN_OUT = /* @__PURE__ */ new Error(
  'The cursor ran out. Let this pass, and the reader tries again.',
);

/** Failed runs may cover this many bytes in all, and so many times the frame's length more. */
const FREE_WORK = 1_048_576;
const WORK_PER_BYTE = 4;

/** One value that is being waited for. */
export class Frame<T> {
  /** How many bytes the next run needs at least. */
  needed = 1;
  private work = 0;

  constructor(
    private readonly parse: (cursor: Cursor) => T,
    private readonly limit: number,
  ) {}

  /** Whether to run again with each piece would soon take more than linear time. */
  isCostly(length: number): boolean {
    return length <= this.limit && this.work > FREE_WORK + WORK_PER_BYTE * length;
  }

  /** The value and its size, or `undefined` if more is needed. `offset` is where `bytes` start. */
  run(bytes: ByteString, isFinal: boolean, offset: number): readonly [T, number] | undefined {
    const { limit } = this;
    const cursor = new Cursor(B.take(bytes, limit));
    const short = { needed: 0, interrupts: false };
    (cursor as unknown as Interruptible).onShort = (needed) => {
      if (short.interrupts) throw RAN_OUT;
      short.needed = needed;
      short.interrupts = needed > limit || !isFinal;
      if (short.interrupts) throw RAN_OUT;
    };
    try {
      const value = this.parse(cursor);
      if (value instanceof Promise) {
        value.catch(() => undefined);
        throw invalidArgument('readWith', 'a parser that does not await', value);
      }
      // The parser may have caught the interruption.
      if (!short.interrupts) return [value, cursor.offset];
    } catch (error) {
      const isCut = short.needed > 0 && isByteStringError(error, 'UNEXPECTED_END');
      if (!short.interrupts) throw isCut ? cut(short.needed, bytes.length, offset) : error;
    }
    if (short.needed > limit) throw tooLong(short.needed, limit, offset);
    this.needed = short.needed;
    this.work += bytes.length;
    return undefined;
  }
}

function cut(needed: number, length: number, offset: number): ByteStringError {
  const message = `The value at offset ${offset} needs at least ${needed} bytes, but the input ends after ${length}. They can still be read.`;
  return new ByteStringError('UNEXPECTED_END', message, { offset });
}

function tooLong(needed: number, limit: number, offset: number): ByteStringError {
  const message = `The value at offset ${offset} needs at least ${needed} bytes, more than the limit of ${limit}. Check the format, or raise limit.`;
  return new ByteStringError('LIMIT_EXCEEDED', message, { offset });
}
