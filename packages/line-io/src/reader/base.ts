import type { ByteString } from '@bytestring/bytes-core';
import type { LimitOptions } from '@bytestring/bytes-lazy';
import { checkNewline, type Newline } from '../options.js';
import type { Feed, FeedSync } from '../sources/feed.js';
import type { Chunk } from '../sources/source.js';
import { type Attempt, type LinePart, ReadBuffer, type ReaderOptions } from './read-buffer.js';

/** Options of one read. */
export interface ReadOptions {
  /** Makes this read fail with the signal's reason. It then consumes nothing. */
  readonly signal?: AbortSignal | undefined;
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
  readLine(options?: ReadOptions): Outcome<Mode, ByteString | undefined> {
    const line = this.isReady && !options?.signal?.aborted ? this.buffer.lineAtOnce() : undefined;
    return line === undefined ? this.serveLine(options) : this.answer(line);
  }

  /** The next line, or its first `limit` bytes if it is longer; `undefined` at the end. */
  readLineUpTo(limit: number, options?: ReadOptions): Outcome<Mode, LinePart | undefined> {
    return this.serve(() => this.buffer.lineUpTo(limit), options);
  }

  /**
   * The bytes before the next `delimiter`, which is consumed too; `undefined` at the end. If bytes
   * are left but no delimiter comes, it throws `UNEXPECTED_END`.
   */
  readUntil(
    delimiter: number | Chunk,
    options?: ReadOptions,
  ): Outcome<Mode, ByteString | undefined> {
    return this.serve(() => this.buffer.until(delimiter), options);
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
  private serveLine(options: ReadOptions | undefined): Outcome<Mode, ByteString | undefined> {
    return this.serve(() => this.buffer.line(), options);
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
