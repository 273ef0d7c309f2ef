// Runs a parser on input that is still arriving.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { invalidArgument } from '@bytestring/bytes-core/extend';

/** A hook of `Cursor` that is not in its type declarations. */
interface Interruptible {
  onShort: (needed: number) => void;
}

/** Thrown through the parser to interrupt it. It is created once, because it needs no stack trace. */
const INTERRUPTION = /* @__PURE__ */ new Error(
  'The cursor needs more input. Do not catch this error: the reader will run the parser again.',
);

/** Failed runs may parse `FREE_WORK` bytes in total, plus `WORK_PER_BYTE` times the frame's length. */
const FREE_WORK = 1_048_576;
const WORK_PER_BYTE = 4;

/** The state of parsing one value whose bytes may not all have arrived. */
export class Frame<T> {
  /** The minimum number of bytes that the next run needs. */
  needed = 1;
  private work = 0;

  constructor(
    private readonly parse: (cursor: Cursor) => T,
    private readonly limit: number,
  ) {}

  /** Returns whether running the parser again after every chunk would soon take more than linear time. */
  isCostly(length: number): boolean {
    return length <= this.limit && this.work > FREE_WORK + WORK_PER_BYTE * length;
  }

  /**
   * Returns the value and its size, or `undefined` if more input is needed. `offset` is where `bytes`
   * starts.
   */
  run(bytes: ByteString, isFinal: boolean, offset: number): readonly [T, number] | undefined {
    const { limit } = this;
    const cursor = new Cursor(B.take(bytes, limit));
    const shortfall = { needed: 0, interrupts: false };
    (cursor as unknown as Interruptible).onShort = (needed) => {
      if (shortfall.interrupts) throw INTERRUPTION;
      shortfall.needed = needed;
      shortfall.interrupts = needed > limit || !isFinal;
      if (shortfall.interrupts) throw INTERRUPTION;
    };
    try {
      const value = this.parse(cursor);
      if (value instanceof Promise) {
        value.catch(() => undefined);
        throw invalidArgument('readWith', 'a parser that does not await', value);
      }
      // The parser may have caught the interruption.
      if (!shortfall.interrupts) return [value, cursor.offset];
    } catch (error) {
      const isTruncated = shortfall.needed > 0 && isByteStringError(error, 'UNEXPECTED_END');
      if (!shortfall.interrupts)
        throw isTruncated ? truncated(shortfall.needed, bytes.length, offset) : error;
    }
    if (shortfall.needed > limit) throw tooLong(shortfall.needed, limit, offset);
    this.needed = shortfall.needed;
    this.work += bytes.length;
    return undefined;
  }
}

function truncated(needed: number, length: number, offset: number): ByteStringError {
  const message = `The value at offset ${offset} needs at least ${needed} bytes, but the input ends after ${length}. Those bytes can still be read.`;
  return new ByteStringError('UNEXPECTED_END', message, { offset });
}

function tooLong(needed: number, limit: number, offset: number): ByteStringError {
  const message = `The value at offset ${offset} needs at least ${needed} bytes, more than the limit of ${limit}. Check the format, or raise limit.`;
  return new ByteStringError('LIMIT_EXCEEDED', message, { offset });
}
