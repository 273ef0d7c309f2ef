import { append, type ByteString } from '@bytestring/bytes-core';
import type { Cursor } from '@bytestring/bytes-core/binary';
import {
  checkOptions,
  checkSize,
  delimiterBytes,
  invalidArgument,
  Opaque,
  type OptionNames,
  StreamFinder,
} from '@bytestring/bytes-core/extend';
import type { LimitOptions } from '@bytestring/bytes-lazy';
import {
  checkNewline,
  checkReadOptions,
  type Delimiter,
  type Newline,
  type ReadOptions,
} from '../options.js';
import type { SourceReader, SourceReaderSync } from '../sources/source-reader.js';
import type { Leftover } from '../sources/leftover.js';
import type { Chunk, Source } from '../sources/source.js';
import { REQUIRES_END, requiresEnd } from '../sources/traits.js';
import { FrameParser } from './frames.js';
import { type Attempt, type LinePart, ReadBuffer, type ReaderOptions } from './read-buffer.js';

/** Options of reading one line. */
export interface ReadLineOptions extends ReadOptions {
  /** Overrides the reader's `requireEnd` option for this line. */
  readonly requireEnd?: boolean | undefined;
}

/** Options of `readWith`. */
export interface ReadWithOptions extends ReadOptions {
  /**
   * The maximum size of the value in bytes. A larger value throws `LIMIT_EXCEEDED` before it is read. The
   * default is 64 MiB.
   */
  readonly limit?: number | undefined;
}

const READER_OPTIONS: OptionNames<ReaderOptions> = {
  newline: true,
  maxLineLength: true,
  requireEnd: true,
  keepOpen: true,
  signal: true,
};
const LINE_OPTIONS: OptionNames<ReadLineOptions> = { requireEnd: true, signal: true };
const LIMIT_OPTIONS: OptionNames<ReadWithOptions & LimitOptions> = { limit: true, signal: true };

/** A segment of a reader's input, to be read in chunks. */
export interface Segment {
  /** Creates an attempt to read the next chunk. Its result is `undefined` at the end of the segment. */
  readonly next: () => Attempt<ByteString | undefined>;
  readonly pushBack: (leftover: Leftover) => void;
}

/** A `T` from `ReaderSync`, and a promise of one from `Reader`. */
export type ReadResult<Mode extends 'sync' | 'async', T> = Mode extends 'sync' ? T : Promise<T>;

/**
 * The methods that `Reader` and `ReaderSync` share. A read that fails consumes nothing, except for `skip`.
 */
export abstract class ReaderBase<Mode extends 'sync' | 'async'> extends Opaque {
  /** @internal */
  protected readonly buffer: ReadBuffer;

  /** @internal */
  constructor(source: Source, options: ReaderOptions) {
    super();
    const { requireEnd = requiresEnd(source) } = checkOptions(options, READER_OPTIONS, 'Reader');
    this.buffer = new ReadBuffer({ ...options, requireEnd });
  }

  /** @internal */
  get [REQUIRES_END](): boolean {
    return this.buffer.requireEnd;
  }

  /** The number of bytes consumed, minus any that were pushed back. */
  get position(): number {
    return this.buffer.position;
  }

  /** What ends a line. A change applies to later calls only. */
  get newline(): Newline {
    return this.buffer.newline;
  }

  set newline(newline: Newline) {
    this.buffer.newline = checkNewline(newline);
  }

  /**
   * Reads the next line, without its line end. Returns `undefined` at the end of the input. A line longer
   * than `maxLineLength` throws `LINE_TOO_LONG`.
   */
  readLine(options?: ReadLineOptions): ReadResult<Mode, ByteString | undefined> {
    checkOptions(options, LINE_OPTIONS, 'readLine');
    const line = this.isReady && !options?.signal?.aborted ? this.buffer.bufferedLine() : undefined;
    return line === undefined ? this.runReadLine(options) : this.toResult(line);
  }

  /**
   * Reads the next line, or its first `limit` bytes if it is longer. Returns `undefined` at the end of the
   * input.
   */
  readLineUpTo(limit: number, options?: ReadLineOptions): ReadResult<Mode, LinePart | undefined> {
    checkOptions(options, LINE_OPTIONS, 'readLineUpTo');
    return this.runRead(() => this.buffer.lineUpTo(limit, options?.requireEnd), options);
  }

  /**
   * Reads the bytes before the next `delimiter`, and consumes the delimiter too. Returns `undefined` at the
   * end of the input. If bytes remain but contain no delimiter, it throws `UNEXPECTED_END`.
   */
  readUntil(delimiter: Delimiter, options?: ReadOptions): ReadResult<Mode, ByteString | undefined> {
    checkReadOptions(options, 'readUntil');
    return this.runRead(() => this.buffer.until(delimiter), options);
  }

  /**
   * Reads a value by calling `parse` with a `Cursor`. Returns `undefined` at the end of the input. `parse`
   * runs on the bytes that have arrived. If it needs more, it runs again once they arrive, so it should
   * have no side effects. Input that ends inside the value throws `UNEXPECTED_END`. Bytes are consumed only
   * on success.
   *
   * The cursor's `try…` reads, `done`, `remaining` and `rest` also wait for input, so they return what they
   * would on the whole input. The cursor's `offset` counts from the start of the value, and the offset in an
   * error from the start of the input.
   *
   * @example
   * const reader = new ReaderSync(hex('00026869'));
   * reader.readWith((cursor) => cursor.bytes(cursor.uint16BE())); // => utf8('hi')
   */
  readWith<T>(
    parse: (cursor: Cursor) => T,
    options?: ReadWithOptions,
  ): ReadResult<Mode, T | undefined> {
    checkOptions(options, LIMIT_OPTIONS, 'readWith');
    return this.runRead(
      () => this.buffer.frame(new FrameParser(parse, options?.limit, 'readWith'), undefined),
      options,
    );
  }

  /**
   * Skips `count` bytes in constant memory, and returns how many were skipped. If fewer remain, it throws
   * `UNEXPECTED_END`, unless `count` is `Infinity`. Skipped bytes are consumed even if the call fails.
   */
  skip(count: number, options?: ReadOptions): ReadResult<Mode, number> {
    checkReadOptions(options, 'skip');
    return this.runRead(() => this.buffer.skip(count), options);
  }

  /** Reads the next `count` bytes. Returns fewer only at the end of the input. */
  read(count: number, options?: ReadOptions): ReadResult<Mode, ByteString> {
    checkReadOptions(options, 'read');
    return this.runRead(() => this.buffer.read(count), options);
  }

  /** Reads exactly `count` bytes. If fewer remain, it throws `UNEXPECTED_END`. */
  readExact(count: number, options?: ReadOptions): ReadResult<Mode, ByteString> {
    checkReadOptions(options, 'readExact');
    return this.runRead(() => this.buffer.exact(count), options);
  }

  /**
   * Reads up to `max` bytes, waiting only for the first. The result is empty only at the end of the input.
   */
  readSome(max = Infinity, options?: ReadOptions): ReadResult<Mode, ByteString> {
    checkReadOptions(options, 'readSome');
    return this.runRead(() => this.buffer.some(max), options);
  }

  /** Reads up to `max` of the bytes that have already arrived. It never waits for the source. */
  readAvailable(max = Infinity): ReadResult<Mode, ByteString> {
    return this.runRead(() => this.buffer.available(max), undefined);
  }

  /** Reads all remaining bytes. If there are more than `limit`, it throws `LIMIT_EXCEEDED`. */
  readAll(options?: ReadOptions & LimitOptions): ReadResult<Mode, ByteString> {
    checkOptions(options, LIMIT_OPTIONS, 'readAll');
    return this.runRead(() => this.buffer.all(options?.limit), options);
  }

  /** Returns the same bytes as `read`, without consuming them. */
  peek(count: number, options?: ReadOptions): ReadResult<Mode, ByteString> {
    checkReadOptions(options, 'peek');
    return this.runRead(() => this.buffer.peek(count), options);
  }

  /** Pushes `bytes` back, so that they are read next. */
  unread(bytes: Chunk): ReadResult<Mode, undefined> {
    return this.runRead(() => this.buffer.unread(bytes), undefined);
  }

  /** Returns whether no bytes remain. It waits until a byte arrives or the source ends. */
  isEOF(options?: ReadOptions): ReadResult<Mode, boolean> {
    checkReadOptions(options, 'isEOF');
    return this.runRead(() => this.buffer.atEnd(), options);
  }

  /** @internal */
  protected remainingSegment(): Segment {
    const { buffer } = this;
    return { next: () => buffer.nextChunk(), pushBack: (leftover) => buffer.pushBack(leftover) };
  }

  /** @internal */
  protected segmentUntil(given: Delimiter): Segment {
    const { buffer } = this;
    const delimiter = delimiterBytes(given, 'streamUntil');
    const finder = new StreamFinder(delimiter);
    let isPastDelimiter = false;
    return {
      next() {
        const attempt = buffer.before(delimiter, finder);
        return () => {
          const result = isPastDelimiter ? undefined : attempt();
          isPastDelimiter = result === undefined;
          return result;
        };
      },
      pushBack(leftover) {
        const { bytes } = leftover;
        if (!isPastDelimiter) buffer.pushBack(leftover);
        else if (bytes.length > 0) buffer.pushBack({ bytes: append(bytes, delimiter) });
      },
    };
  }

  /** @internal */
  protected exactSegment(count: number): Segment {
    const { buffer } = this;
    if (checkSize(count, 0, 'streamExact') === Infinity)
      throw invalidArgument('streamExact', 'a finite count', count);
    // The segment starts where the reader is at its first read, after any calls that are still waiting.
    let end: number | undefined;
    return {
      next: () => () => buffer.partBefore((end ??= buffer.position + count), count),
      pushBack(leftover) {
        // An LF after the segment is not part of a line end inside it.
        const isInside = leftover.bytes.length > 0 || buffer.position < end!;
        buffer.pushBack(isInside ? leftover : { bytes: leftover.bytes });
      },
    };
  }

  /**
   * Adds a chunk to the buffer. If that fails, the chunk is pushed back to `input`.
   * @internal
   */
  protected receive(chunk: ByteString | undefined, input: SourceReader | SourceReaderSync): void {
    try {
      this.buffer.receive(chunk);
    } catch (error) {
      if (chunk) input.pushBack(chunk);
      throw error;
    }
  }

  /**
   * This is separate from `readLine`, where the closure would cost an allocation for every line.
   * @internal
   */
  private runReadLine(
    options: ReadLineOptions | undefined,
  ): ReadResult<Mode, ByteString | undefined> {
    return this.runRead(() => this.buffer.line(options?.requireEnd), options);
  }

  /**
   * Whether a new call may read from the buffer immediately.
   * @internal
   */
  protected abstract get isReady(): boolean;

  /** @internal */
  protected abstract toResult(line: ByteString): ReadResult<Mode, ByteString>;

  /** @internal */
  protected abstract runRead<T>(
    prepare: () => Attempt<T>,
    options: ReadOptions | undefined,
  ): ReadResult<Mode, T>;
}
