import type { ByteString } from '@bytestring/bytes-core';
import type { Delimiter } from '../options.js';
import { FeedSync } from '../sources/feed.js';
import { GIVE_BACK, type Lender } from '../sources/leftover.js';
import { mayBlock, type SourceSync } from '../sources/source.js';
import { ReaderBase, type ReadOptions, type Stretch } from './base.js';
import { type Attempt, closed, MORE, RATHER_MORE, type ReaderOptions } from './read-buffer.js';

/**
 * A buffered handle for input that mixes lines and bytes. It interprets no byte order mark, and no
 * call discards a byte.
 *
 * @example
 * const reader = new ReaderSync(utf8('5\r\nhello!'), { requireEnd: true });
 * reader.readLine(); // => utf8('5')
 * reader.readExact(5); // => utf8('hello')
 */
export class ReaderSync extends ReaderBase<'sync'> implements Iterable<ByteString> {
  /** @internal */
  private readonly feed: FeedSync;
  /** @internal */
  private readonly signal: AbortSignal | undefined;
  /** @internal */
  private readonly mayBlock: () => boolean;

  constructor(source: SourceSync, options: ReaderOptions = {}) {
    super(options);
    this.feed = new FeedSync(source, options.keepOpen);
    this.signal = options.signal;
    this.mayBlock = () => mayBlock(source);
  }

  /** Closes the source, unless `keepOpen` is set. Later reads throw `CLOSED`. */
  close(): void {
    this.feed.close(this.buffer.unused);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /**
   * The remaining bytes in chunks, so a reader is itself a source. Stopping leaves it open, just after
   * the last chunk or line that was delivered.
   */
  [Symbol.iterator](): IterableIterator<ByteString> {
    return this.chunksOf(this.toTheEnd(), undefined);
  }

  /**
   * The bytes before the next `delimiter`, of any length, in chunks. Reading them to their end consumes
   * the delimiter too; if the input ends first, that throws `UNEXPECTED_END`. The result is a source.
   */
  streamUntil(delimiter: Delimiter, options?: ReadOptions): IterableIterator<ByteString> {
    return this.chunksOf(this.upTo(delimiter), options);
  }

  /** @internal */
  private chunksOf(
    { next, takeBack }: Stretch,
    options: ReadOptions | undefined,
  ): IterableIterator<ByteString> {
    const read = (): ByteString | undefined => this.serve(next, options);
    const lender: Lender = { [GIVE_BACK]: takeBack };
    function* chunks(): Generator<ByteString> {
      for (let chunk; (chunk = read());) yield chunk;
    }
    return Object.assign(chunks(), lender);
  }

  /** @internal */
  protected override get isReady(): boolean {
    return !this.feed.isClosed && !this.signal?.aborted;
  }

  /** @internal */
  protected override answer(line: ByteString): ByteString {
    return line;
  }

  /** @internal */
  protected override serve<T>(prepare: () => Attempt<T>, options: ReadOptions | undefined): T {
    const { feed } = this;
    if (feed.isClosed) throw closed('reader');
    for (const attempt = prepare(); ;) {
      this.signal?.throwIfAborted();
      options?.signal?.throwIfAborted();
      let result = attempt();
      // Here nobody can tell whether more is at hand.
      if (result === RATHER_MORE && (feed.failed || this.mayBlock())) result = attempt(true);
      if (result !== MORE && result !== RATHER_MORE) return result;
      try {
        this.receive(feed.next(), feed);
      } catch (error) {
        // The feed keeps it for when its bytes are really needed.
        if (result === MORE || !feed.failed) throw error;
      }
    }
  }
}
