import type { ByteString } from '@bytestring/bytes-core';
import { FeedSync } from '../sources/feed.js';
import { GIVE_BACK, type Lender } from '../sources/leftover.js';
import type { SourceSync } from '../sources/source.js';
import { ReaderBase, type ReadOptions } from './base.js';
import { type Attempt, closed, MORE, type ReaderOptions } from './read-buffer.js';

/**
 * A buffered handle for input that mixes lines and bytes. It interprets no byte order mark, and no
 * call discards a byte.
 *
 * @example
 * const reader = new ReaderSync(utf8('5\r\nhello!'));
 * reader.readLine(); // => utf8('5')
 * reader.readExact(5); // => utf8('hello')
 */
export class ReaderSync extends ReaderBase<'sync'> implements Iterable<ByteString> {
  /** @internal */
  private readonly feed: FeedSync;
  /** @internal */
  private readonly signal: AbortSignal | undefined;

  constructor(source: SourceSync, options: ReaderOptions = {}) {
    super(options);
    this.feed = new FeedSync(source, options.keepOpen);
    this.signal = options.signal;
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
    const chunks = function* (this: ReaderSync): Generator<ByteString> {
      while (!this.isEOF()) yield this.readSome();
    };
    const lender: Lender = { [GIVE_BACK]: (leftover) => this.buffer.takeBack(leftover) };
    return Object.assign(chunks.call(this), lender);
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
    for (const attempt = prepare(); ; this.receive(feed.next(), feed)) {
      this.signal?.throwIfAborted();
      options?.signal?.throwIfAborted();
      const result = attempt();
      if (result !== MORE) return result;
    }
  }
}
