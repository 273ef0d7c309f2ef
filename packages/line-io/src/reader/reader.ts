import { type ByteString, empty } from '@bytestring/bytes-core';
import type { Delimiter } from '../options.js';
import { Feed } from '../sources/feed.js';
import { GIVE_BACK, type Lender, rethrow } from '../sources/leftover.js';
import { DONE, type Source } from '../sources/source.js';
import { CallQueue } from '../async/call-queue.js';
import { abortable } from '../async/abort.js';
import { ReaderBase, type ReadOptions, type Stretch } from './base.js';
import { type Attempt, closed, MORE, RATHER_MORE, type ReaderOptions } from './read-buffer.js';

/** A source that gives nothing for so long may have sent all that it will. */
const QUIET_MS = 10;

/** Whether `filling` fails or takes that long. A failure is reported when its bytes are really needed. */
function staysQuiet(filling: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, QUIET_MS, true);
    const settle = (isQuiet: boolean) => (): void => (clearTimeout(timer), resolve(isQuiet));
    filling.then(settle(false), settle(true));
  });
}

const EMPTY_LINE = /* @__PURE__ */ Promise.resolve(empty);

/**
 * A buffered handle for input that mixes lines and bytes. It interprets no byte order mark, and no
 * call discards a byte, even one that fails or is aborted. Overlapping calls are served in order.
 *
 * @example
 * const reader = new Reader(new Response('5\r\nhello!'), { requireEnd: true });
 * await reader.readLine(); // => utf8('5')
 * await reader.readExact(5); // => utf8('hello')
 */
export class Reader extends ReaderBase<'async'> implements AsyncIterable<ByteString> {
  /** @internal */
  private readonly feed: Feed;
  /** @internal */
  private readonly signal: AbortSignal | undefined;
  /** @internal */
  private readonly closing = new AbortController();
  /** @internal */
  private readonly calls = new CallQueue();
  /**
   * The one read of the source in flight. It outlives an aborted call, and fills the buffer.
   * @internal
   */
  private filling: Promise<void> | undefined;

  constructor(source: Source, options: ReaderOptions = {}) {
    super(options);
    this.feed = new Feed(source, options.keepOpen);
    this.signal = options.signal;
  }

  /** Up to `most` of the bytes that have arrived. If that empties the buffer, more is asked for. */
  override async readAvailable(most = Infinity): Promise<ByteString> {
    const bytes = await super.readAvailable(most);
    if (this.buffer.holds(1)) return bytes;
    // A source that has failed is reported now. If it fails in this read, the next call says so.
    const filled = this.fill();
    filled.catch(() => undefined);
    if (bytes.length === 0 && this.feed.failed) await filled;
    return bytes;
  }

  /** Closes the source, unless `keepOpen` is set. Waiting reads and later ones fail with `CLOSED`. */
  close(): Promise<void> {
    this.closing.abort(closed('reader'));
    return this.feed.close(this.buffer.unused);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /**
   * The remaining bytes in chunks, so a reader is itself a source. Stopping leaves it open, just after
   * the last chunk or line that was delivered.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<ByteString> {
    return this.chunksOf(this.toTheEnd(), undefined);
  }

  /**
   * The bytes before the next `delimiter`, of any length, in chunks. Reading them to their end consumes
   * the delimiter too; if the input ends first, that throws `UNEXPECTED_END`. The result is a source.
   */
  streamUntil(delimiter: Delimiter, options?: ReadOptions): AsyncIterableIterator<ByteString> {
    return this.chunksOf(this.upTo(delimiter), options?.signal);
  }

  /** @internal */
  private chunksOf(
    { next, takeBack }: Stretch,
    signal: AbortSignal | undefined,
  ): AsyncIterableIterator<ByteString> {
    const stopping = new AbortController();
    const chunks: AsyncIterableIterator<ByteString> & Lender = {
      next: () =>
        this.serve(next, { signal }, stopping.signal).then(
          (value) => (value ? { done: false, value } : DONE),
          (error: unknown) => {
            if (stopping.signal.aborted) return DONE;
            throw error;
          },
        ),
      return: () => (stopping.abort(), Promise.resolve(DONE)),
      throw: rethrow,
      [GIVE_BACK]: takeBack,
      [Symbol.asyncIterator]: () => chunks,
    };
    return chunks;
  }

  /** @internal */
  protected override get isReady(): boolean {
    return this.calls.idle && !this.feed.isClosed && !this.signal?.aborted;
  }

  /** @internal */
  protected override answer(line: ByteString): Promise<ByteString> {
    // Having seen the line's shape, the engine need not search it for a `then`.
    return line.length === 0 ? EMPTY_LINE : Promise.resolve(line);
  }

  /** @internal */
  protected override async serve<T>(
    prepare: () => Attempt<T>,
    options: ReadOptions | undefined,
    stopping?: AbortSignal,
  ): Promise<T> {
    const attempt = prepare();
    const signals = [this.closing.signal, this.signal, options?.signal, stopping];
    const tryNow: Attempt<T> = (mustTry) => {
      for (const signal of signals) signal?.throwIfAborted();
      return attempt(mustTry);
    };
    const immediate = this.calls.idle ? tryNow() : MORE;
    if (immediate !== MORE && immediate !== RATHER_MORE) return immediate;

    let started = false;
    const result = this.calls.enqueue(async () => {
      started = true;
      for (let isQuiet = false; ;) {
        const outcome = tryNow(isQuiet);
        if (outcome !== MORE && outcome !== RATHER_MORE) return outcome;
        const filled = outcome === MORE ? this.fill().then(() => false) : staysQuiet(this.fill());
        isQuiet = await abortable(filled, ...signals);
      }
    });
    // A call that is still queued gives up at once. One that has started may have taken bytes.
    return abortable(result, ...signals).catch((error: unknown) => {
      if (started) return result;
      throw error;
    });
  }

  /** @internal */
  private fill(): Promise<void> {
    const { feed } = this;
    return (this.filling ??= feed.fill().then(() => {
      this.filling = undefined;
      if (!feed.isClosed) this.receive(feed.take(), feed);
    }));
  }
}
