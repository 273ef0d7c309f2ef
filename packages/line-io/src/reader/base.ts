import { append, type ByteString } from '@bytestring/bytes-core';
import type { Cursor } from '@bytestring/bytes-core/binary';
import { delimiterBytes, StreamFinder } from '@bytestring/bytes-core/extend';
import type { LimitOptions } from '@bytestring/bytes-lazy';
import { checkNewline, type Delimiter, type Newline } from '../options.js';
import type { Feed, FeedSync } from '../sources/feed.js';
import type { Leftover } from '../sources/leftover.js';
import { type Chunk, REQUIRES_END } from '../sources/source.js';
import { type Attempt, type LinePart, ReadBuffer, type ReaderOptions } from './read-buffer.js';

/** Options of one read. */
export interface ReadOptions {
  /** Makes this read fail with the signal's reason. It then consumes nothing. */
  readonly signal?: AbortSignal | undefined;
}

/** Options of reading one line. */
export interface ReadLineOptions extends ReadOptions {
  /** As the reader's option, for this line. */
  readonly requireEnd?: boolean | undefined;
}

/** Options of `readWith`. */
export interface ReadWithOptions extends ReadOptions {
  /** The most bytes in the value. More throws `LIMIT_EXCEEDED` before they are read. The default is 64 MiB. */
  readonly limit?: number | undefined;
}

/** A stretch of a reader's input, to be read in chunks. */
export interface Stretch {
  /** It gives `undefined` at the end. */
  readonly next: () => Attempt<ByteString | undefined>;
  readonly takeBack: (leftover: Leftover) => void;
}

/** A `T` from `ReaderSync`, and a promise of one from `Reader`. */
export type Outcome<Mode extends 'sync' | 'async', T> = Mode extends 'sync' ? T : Promise<T>;

/** The reads that `Reader` and `ReaderSync` share. One that fails consumes nothing. */
export abstract class ReaderBase<Mode extends 'sync' | 'async'> {
  /** @internal */
  protected readonly buffer: ReadBuffer;

  /** @internal */
  constructor(options: ReaderOptions) {
    this.buffer = new ReadBuffer(options);
  }

  /** @internal */
  get [REQUIRES_END](): boolean {
    return this.buffer.requireEnd;
  }

  /** How many bytes have been consumed, less those given back. */
  get position(): number {
    return this.buffer.position;
  }

  /** What ends a line, for the calls made from now on. */
  get newline(): Newline {
    return this.buffer.newline;
  }

  set newline(newline: Newline) {
    this.buffer.newline = checkNewline(newline);
  }

  /** The next line without its end, or `undefined` at the end. One past the limit throws. */
  readLine(options?: ReadLineOptions): Outcome<Mode, ByteString | undefined> {
    const line = this.isReady && !options?.signal?.aborted ? this.buffer.lineAtOnce() : undefined;
    return line === undefined ? this.serveLine(options) : this.answer(line);
  }

  /** The next line, or its first `limit` bytes if it is longer; `undefined` at the end. */
  readLineUpTo(limit: number, options?: ReadLineOptions): Outcome<Mode, LinePart | undefined> {
    return this.serve(() => this.buffer.lineUpTo(limit, options?.requireEnd), options);
  }

  /**
   * The bytes before the next `delimiter`, which is consumed too; `undefined` at the end. If bytes
   * are left but no delimiter comes, it throws `UNEXPECTED_END`.
   */
  readUntil(delimiter: Delimiter, options?: ReadOptions): Outcome<Mode, ByteString | undefined> {
    return this.serve(() => this.buffer.until(delimiter), options);
  }

  /**
   * A value that `parse` reads from a `Cursor`, or `undefined` at the end. It runs on the bytes that
   * have arrived, and again whenever the cursor ran out and more has come, so it should have no effects.
   * Input that ends inside the value throws `UNEXPECTED_END`. Bytes are consumed only on success.
   *
   * The cursor's `try…` reads, `done` and `rest` wait too, so that they give what they would on the whole
   * input. Only `remaining` tells what has arrived. Its offsets count from the value's start.
   *
   * @example
   * const reader = new ReaderSync(hex('00026869'));
   * reader.readWith((cursor) => cursor.bytes(cursor.uint16BE())); // => utf8('hi')
   */
  readWith<T>(
    parse: (cursor: Cursor) => T,
    options?: ReadWithOptions,
  ): Outcome<Mode, T | undefined> {
    return this.serve(() => this.buffer.frame(parse, options?.limit), options);
  }

  /**
   * Passes over `count` bytes in flat memory, and tells how many that was. If there are fewer, it throws
   * `UNEXPECTED_END`, unless `count` is `Infinity`. What it has passed is gone, even if it fails.
   */
  skip(count: number, options?: ReadOptions): Outcome<Mode, number> {
    return this.serve(() => this.buffer.skip(count), options);
  }

  /** The next `count` bytes; fewer only at the end. */
  read(count: number, options?: ReadOptions): Outcome<Mode, ByteString> {
    return this.serve(() => this.buffer.read(count), options);
  }

  /** The next `count` bytes. If there are fewer, it throws `UNEXPECTED_END`. */
  readExact(count: number, options?: ReadOptions): Outcome<Mode, ByteString> {
    return this.serve(() => this.buffer.exact(count), options);
  }

  /** Up to `most` bytes, as soon as there is one. Empty only at the end. */
  readSome(most = Infinity, options?: ReadOptions): Outcome<Mode, ByteString> {
    return this.serve(() => this.buffer.some(most), options);
  }

  /** Up to `most` of the bytes that have already arrived. It never waits for the source. */
  readAvailable(most = Infinity): Outcome<Mode, ByteString> {
    return this.serve(() => this.buffer.available(most), undefined);
  }

  /** Everything that is left. Past the limit it throws `LIMIT_EXCEEDED`. */
  readAll(options?: ReadOptions & LimitOptions): Outcome<Mode, ByteString> {
    return this.serve(() => this.buffer.all(options?.limit), options);
  }

  /** What `read` would give, without consuming it. */
  peek(count: number, options?: ReadOptions): Outcome<Mode, ByteString> {
    return this.serve(() => this.buffer.peek(count), options);
  }

  /** Puts `bytes` back, to be read next. */
  unread(bytes: Chunk): Outcome<Mode, undefined> {
    return this.serve(() => this.buffer.unread(bytes), undefined);
  }

  /** Whether no bytes are left. It waits until there is one, or the source ends. */
  isEOF(options?: ReadOptions): Outcome<Mode, boolean> {
    return this.serve(() => this.buffer.atEnd(), options);
  }

  /** @internal */
  protected toTheEnd(): Stretch {
    const { buffer } = this;
    return { next: () => buffer.piece(), takeBack: (leftover) => buffer.takeBack(leftover) };
  }

  /** @internal */
  protected upTo(given: Delimiter): Stretch {
    const { buffer } = this;
    const delimiter = delimiterBytes(given, 'streamUntil');
    const finder = new StreamFinder(delimiter);
    let isPassed = false;
    return {
      next() {
        const attempt = buffer.before(delimiter, finder);
        return () => {
          const result = isPassed ? undefined : attempt();
          isPassed = result === undefined;
          return result;
        };
      },
      takeBack(leftover) {
        const { bytes } = leftover;
        if (!isPassed) buffer.takeBack(leftover);
        else if (bytes.length > 0) buffer.takeBack({ bytes: append(bytes, delimiter) });
      },
    };
  }

  /**
   * Moves what has arrived into the buffer, or leaves it where it was.
   * @internal
   */
  protected receive(chunk: ByteString | undefined, feed: Feed | FeedSync): void {
    try {
      this.buffer.receive(chunk);
    } catch (error) {
      if (chunk) feed.putBack(chunk);
      throw error;
    }
  }

  /**
   * Apart from `readLine`, where the closure would cost an allocation for every line.
   * @internal
   */
  private serveLine(options: ReadLineOptions | undefined): Outcome<Mode, ByteString | undefined> {
    return this.serve(() => this.buffer.line(options?.requireEnd), options);
  }

  /**
   * Whether a call made now may take from the buffer at once.
   * @internal
   */
  protected abstract get isReady(): boolean;

  /** @internal */
  protected abstract answer(line: ByteString): Outcome<Mode, ByteString>;

  /** @internal */
  protected abstract serve<T>(
    prepare: () => Attempt<T>,
    options: ReadOptions | undefined,
  ): Outcome<Mode, T>;
}
