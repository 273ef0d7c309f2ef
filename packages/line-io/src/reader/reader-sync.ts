import type { ByteString } from '@bytestring/bytes-core';
import { throwIfAborted } from '../async/abort.js';
import { checkReadOptions, type Delimiter, type ReadOptions } from '../options.js';
import { SourceReaderSync } from '../sources/source-reader.js';
import { PUSH_BACK, type PushbackIterator } from '../sources/leftover.js';
import { mayBlock, type SourceSync } from '../sources/source.js';
import { ReaderBase, type Segment } from './base.js';
import {
  type Attempt,
  closed,
  NEEDS_MORE_INPUT,
  PREFERS_MORE_INPUT,
  type ReaderOptions,
} from './read-buffer.js';

/**
 * A buffered reader for input that mixes lines and bytes. It does not interpret a byte order mark. A call
 * that fails loses no bytes, except those that `skip` has skipped.
 *
 * @example
 * const reader = new ReaderSync(utf8('5\r\nhello!'), { requireEnd: true });
 * reader.readLine(); // => utf8('5')
 * reader.readExact(5); // => utf8('hello')
 */
export class ReaderSync extends ReaderBase<'sync'> implements Iterable<ByteString> {
  /** @internal */
  protected readonly input: SourceReaderSync;
  /** @internal */
  private readonly signal: AbortSignal | undefined;
  /** @internal */
  private readonly mayBlock: () => boolean;

  constructor(source: SourceSync, options: ReaderOptions = {}) {
    super(source, options);
    this.input = new SourceReaderSync(source, options.keepOpen, this.buffer.convert);
    this.signal = options.signal;
    this.mayBlock = () => mayBlock(source);
  }

  /** Closes the source, unless `keepOpen` is set. Later reads throw `CLOSED`. */
  close(): void {
    this.input.close(this.buffer.unused);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /**
   * Iterates over the remaining bytes in chunks, so a reader is itself a source. Stopping early leaves the
   * reader open, positioned just after the last chunk or line that was delivered.
   */
  [Symbol.iterator](): IterableIterator<ByteString> {
    return this.chunksOf(this.remainingSegment(), undefined);
  }

  /**
   * Returns a source of the bytes before the next `delimiter`, however many there are. Reading that source
   * to its end consumes the delimiter too. If the input ends first, it throws `UNEXPECTED_END`.
   */
  streamUntil(delimiter: Delimiter, options?: ReadOptions): IterableIterator<ByteString> {
    checkReadOptions(options, 'streamUntil');
    return this.chunksOf(this.segmentUntil(delimiter), options);
  }

  /**
   * Returns a source of the next `count` bytes, such as a tar entry or an HTTP body, which need not fit in
   * memory. If the input ends first, it throws `UNEXPECTED_END`.
   */
  streamExact(count: number, options?: ReadOptions): IterableIterator<ByteString> {
    checkReadOptions(options, 'streamExact');
    return this.chunksOf(this.exactSegment(count), options);
  }

  /** @internal */
  private chunksOf(
    { next, pushBack }: Segment,
    options: ReadOptions | undefined,
  ): IterableIterator<ByteString> {
    const read = (): ByteString | undefined => this.runRead(next, options);
    const pushback: PushbackIterator = { [PUSH_BACK]: pushBack };
    function* chunks(): Generator<ByteString> {
      for (let chunk; (chunk = read());) yield chunk;
    }
    return Object.assign(chunks(), pushback);
  }

  /** @internal */
  protected override get isReady(): boolean {
    return !this.input.isClosed && !this.signal?.aborted;
  }

  /** @internal */
  protected override toResult(line: ByteString): ByteString {
    return line;
  }

  /** @internal */
  protected override runRead<T>(prepare: () => Attempt<T>, options: ReadOptions | undefined): T {
    const { input } = this;
    if (input.isClosed) throw closed('reader');
    for (const attempt = prepare(); ;) {
      throwIfAborted(this.signal);
      throwIfAborted(options?.signal);
      let result = attempt();
      // If the source has failed or may block, there is no way to know whether more input is available.
      if (result === PREFERS_MORE_INPUT && (input.failed || this.mayBlock()))
        result = attempt(true);
      if (result !== NEEDS_MORE_INPUT && result !== PREFERS_MORE_INPUT) return result;
      try {
        this.receive(input.next(), input);
      } catch (error) {
        // `input` remembers the error, and throws it again when a read needs the missing bytes.
        if (result === NEEDS_MORE_INPUT || !input.failed) throw error;
      }
    }
  }
}
