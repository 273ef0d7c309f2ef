import { ByteStringError } from '@bytestring/bytes-core';
import type { Cursor } from '@bytestring/bytes-core/binary';
import {
  checkOptions,
  describe,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { throwIfAborted } from '../async/abort.js';
import { isThenable } from '../async/settled.js';
import type { Source, SourceSync } from '../sources/source.js';
import { FrameParser } from './frames.js';
import { Reader } from './reader.js';
import { ReaderSync } from './reader-sync.js';

/** Options of `forEachFrame`. */
export interface FrameOptions {
  /**
   * The maximum size of a frame in bytes. A larger frame throws `LIMIT_EXCEEDED` before it is read. The
   * default is 64 MiB.
   */
  readonly limit?: number | undefined;
  /** Leaves the source open however reading stops, just after the last frame that was delivered. */
  readonly keepOpen?: boolean | undefined;
  /** Stops reading and throws the signal's reason. The signal is checked before each frame. */
  readonly signal?: AbortSignal | undefined;
}

const OPTIONS: OptionNames<FrameOptions> = { limit: true, keepOpen: true, signal: true };

/** The result of a read at the end of the input. A parser may return anything else, even `undefined`. */
const END = /* @__PURE__ */ Symbol('end of input');

/** Passes frames to a callback, and counts them. */
class Delivery<T> {
  frames = 0;
  readonly parser: FrameParser<T>;
  private readonly signal: AbortSignal | undefined;

  constructor(
    parse: (cursor: Cursor) => T,
    private readonly fn: (frame: T) => unknown,
    options: FrameOptions,
    caller: string,
  ) {
    const { limit, signal } = checkOptions(options, OPTIONS, caller);
    if (typeof fn !== 'function') throw invalidArgument(caller, 'a function for each frame', fn);
    this.parser = new FrameParser(parse, limit, caller);
    this.signal = signal;
  }

  /** Calls the callback, and returns its result only if that must be awaited. */
  readonly deliver = (frame: T): unknown => {
    if (this.parser.size === 0) throw emptyFrame(this.parser.offset);
    this.frames++;
    const result = this.fn(frame);
    if (isThenable(result)) return result;
    if (this.signal) throwIfAborted(this.signal);
    return undefined;
  };
}

function emptyFrame(offset: number): ByteStringError {
  const message = `The parser read no bytes at offset ${offset}, so it would never reach the end of the input.`;
  return new ByteStringError('INVALID_ARGUMENT', message, { offset });
}

class FrameReader extends Reader {
  async deliverAll<T>(delivery: Delivery<T>): Promise<number> {
    const { parser, deliver } = delivery;
    const next = this.buffer.frame(parser, END);
    try {
      for (let frame; (frame = await this.runRead(() => next, undefined)) !== END;)
        await (deliver(frame) ?? this.buffer.bufferedFrames(parser, deliver));
    } catch (error) {
      await this.input.closeAfterError(this.buffer.unused);
      throw error;
    }
    await this.close();
    return delivery.frames;
  }
}

class FrameReaderSync extends ReaderSync {
  deliverAll<T>(delivery: Delivery<T>): number {
    const { parser, deliver } = delivery;
    const next = this.buffer.frame(parser, END);
    try {
      for (let frame; (frame = this.runRead(() => next, undefined)) !== END;)
        if (!deliver(frame)) this.buffer.bufferedFrames(parser, deliver);
    } catch (error) {
      this.input.closeAfterError(this.buffer.unused);
      throw error;
    }
    this.close();
    return delivery.frames;
  }
}

/**
 * Reads one frame after another with `parse`, calls `fn` with each result, and returns how many there were.
 * `parse` works as in `Reader.readWith`: it may run again when more input has arrived, so it should have no
 * side effects. A frame that is cut off throws `UNEXPECTED_END`. The source is closed at the end, and if
 * either function throws.
 *
 * @example
 * const names: string[] = [];
 * const frames = hex('0161026263');
 * forEachFrameSync(frames, (cursor) => cursor.stringUtf8(cursor.uint8()), (name) => names.push(name)); // => 2
 * names; // => ['a', 'bc']
 */
export function forEachFrameSync<T>(
  source: SourceSync,
  parse: (cursor: Cursor) => T,
  fn: (frame: T) => unknown,
  options: FrameOptions = {},
): number {
  if (describe(fn) === 'AsyncFunction')
    throw invalidArgument(
      'forEachFrameSync',
      'a function that does not await (see forEachFrame)',
      fn,
    );
  const delivery = new Delivery(parse, fn, options, 'forEachFrameSync');
  const { keepOpen, signal } = options;
  return new FrameReaderSync(source, { keepOpen, signal }).deliverAll(delivery);
}

/**
 * Like `forEachFrameSync`, but for any source. If `fn` returns a promise, it is awaited before the next
 * frame.
 *
 * @example
 * let sum = 0;
 * await forEachFrame(new Blob(['\x01\x02']), (cursor) => cursor.uint8(), (byte) => (sum += byte));
 * sum; // => 3
 */
export async function forEachFrame<T>(
  source: Source,
  parse: (cursor: Cursor) => T,
  fn: (frame: T) => unknown,
  options: FrameOptions = {},
): Promise<number> {
  const delivery = new Delivery(parse, fn, options, 'forEachFrame');
  const { keepOpen, signal } = options;
  return await new FrameReader(source, { keepOpen, signal }).deliverAll(delivery);
}
