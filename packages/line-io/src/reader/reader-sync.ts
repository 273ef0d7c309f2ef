import type { ByteString } from '@bytestring/bytes-core';
import { FeedSync } from '../feed.js';
import type { SourceSync } from '../source.js';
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
  private feed: FeedSync | undefined;
  /** @internal */
  private readonly signal: AbortSignal | undefined;

  constructor(source: SourceSync, options: ReaderOptions = {}) {
    super(options);
    this.feed = new FeedSync(source);
    this.signal = options.signal;
  }

  /** Closes the source. Later reads throw `CLOSED`. */
  close(): void {
    const { feed } = this;
    this.feed = undefined;
    feed?.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /**
   * The remaining bytes in chunks, so a reader is itself a source. Stopping leaves it open after the
   * last chunk handed out; to stop after a certain line, use `readLine`.
   */
  *[Symbol.iterator](): IterableIterator<ByteString> {
    while (!this.isEOF()) yield this.readSome();
  }

  /** @internal */
  protected override serve<T>(prepare: () => Attempt<T>, options: ReadOptions | undefined): T {
    if (!this.feed) throw closed('reader');
    for (const attempt = prepare(); ; this.buffer.receive(this.feed.next())) {
      this.signal?.throwIfAborted();
      options?.signal?.throwIfAborted();
      const result = attempt();
      if (result !== MORE) return result;
    }
  }
}
