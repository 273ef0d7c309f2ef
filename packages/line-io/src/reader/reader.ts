import { type ByteString, empty } from '@bytestring/bytes-core';
import { checkReadOptions, type Delimiter, type ReadOptions } from '../options.js';
import { SourceReader } from '../sources/source-reader.js';
import { PUSH_BACK, type PushbackIterator, rethrow } from '../sources/leftover.js';
import { DONE, type Source } from '../sources/source.js';
import { CallQueue } from '../async/call-queue.js';
import { abortable, throwIfAborted } from '../async/abort.js';
import { traitsOf, WHOLE_LINES } from '../sources/traits.js';
import { ReaderBase, type Segment } from './base.js';
import {
  type Attempt,
  closed,
  NEEDS_MORE_INPUT,
  PREFERS_MORE_INPUT,
  type ReaderOptions,
} from './read-buffer.js';

/** A source that sends nothing for this long may have no more to send. */
const IDLE_TIMEOUT_MS = 10;

/**
 * Resolves to whether `filling` fails or takes more than `IDLE_TIMEOUT_MS`. An error is reported later,
 * when a read needs the missing bytes.
 */
function staysIdle(filling: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, IDLE_TIMEOUT_MS, true);
    const settle = (isIdle: boolean) => (): void => (clearTimeout(timer), resolve(isIdle));
    filling.then(settle(false), settle(true));
  });
}

const EMPTY_LINE = /* @__PURE__ */ Promise.resolve(empty);

/**
 * A buffered reader for input that mixes lines and bytes. It does not interpret a byte order mark. A call
 * that fails or is aborted loses no bytes, except those that `skip` has skipped. Overlapping calls run in
 * order.
 *
 * @example
 * const reader = new Reader(new Response('5\r\nhello!'));
 * await reader.readLine(); // => utf8('5')
 * await reader.readExact(5); // => utf8('hello')
 */
export class Reader extends ReaderBase<'async'> implements AsyncIterable<ByteString> {
  /** @internal */
  protected readonly input: SourceReader;
  /** @internal */
  private readonly signal: AbortSignal | undefined;
  /** @internal */
  private readonly closing = new AbortController();
  /** @internal */
  private readonly calls = new CallQueue();
  /**
   * The read of the source that is in progress, if any. It outlives an aborted call, and fills the buffer.
   * @internal
   */
  private filling: Promise<void> | undefined;

  constructor(source: Source, options: ReaderOptions = {}) {
    super(source, options);
    const wholeLines = options.requireEnd ? traitsOf(source)[WHOLE_LINES] : undefined;
    this.input = new SourceReader(wholeLines ?? source, options.keepOpen, this.buffer.convert);
    this.signal = options.signal;
  }

  /**
   * Reads up to `max` of the bytes that have arrived. If that empties the buffer, it starts a read of the
   * source without waiting for it.
   */
  override async readAvailable(max = Infinity): Promise<ByteString> {
    const bytes = await super.readAvailable(max);
    if (this.buffer.hasOrEnded(1)) return bytes;
    // An earlier error from the source is thrown here. An error from this read is thrown by the next call.
    const filled = this.fill();
    filled.catch(() => undefined);
    if (bytes.length === 0 && this.input.failed) await filled;
    return bytes;
  }

  /** Closes the source, unless `keepOpen` is set. Pending and later reads reject with `CLOSED`. */
  close(): Promise<void> {
    this.closing.abort(closed('reader'));
    return this.input.close(this.buffer.unused);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /**
   * Iterates over the remaining bytes in chunks, so a reader is itself a source. Stopping early leaves the
   * reader open, positioned just after the last chunk or line that was delivered.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<ByteString> {
    return this.chunksOf(this.remainingSegment(), undefined);
  }

  /**
   * Returns a source of the bytes before the next `delimiter`, however many there are. Reading that source
   * to its end consumes the delimiter too. If the input ends first, it throws `UNEXPECTED_END`.
   */
  streamUntil(delimiter: Delimiter, options?: ReadOptions): AsyncIterableIterator<ByteString> {
    checkReadOptions(options, 'streamUntil');
    return this.chunksOf(this.segmentUntil(delimiter), options?.signal);
  }

  /**
   * Returns a source of the next `count` bytes, such as a tar entry or an HTTP body, which need not fit in
   * memory. If the input ends first, it throws `UNEXPECTED_END`.
   */
  streamExact(count: number, options?: ReadOptions): AsyncIterableIterator<ByteString> {
    checkReadOptions(options, 'streamExact');
    return this.chunksOf(this.exactSegment(count), options?.signal);
  }

  /** @internal */
  private chunksOf(
    { next, pushBack }: Segment,
    signal: AbortSignal | undefined,
  ): AsyncIterableIterator<ByteString> {
    const stopping = new AbortController();
    const chunks: AsyncIterableIterator<ByteString> & PushbackIterator = {
      next: () =>
        this.runRead(next, { signal }, stopping.signal).then(
          (value) => (value ? { done: false, value } : DONE),
          (error: unknown) => {
            if (stopping.signal.aborted) return DONE;
            throw error;
          },
        ),
      return: () => (stopping.abort(), Promise.resolve(DONE)),
      throw: rethrow,
      [PUSH_BACK]: pushBack,
      [Symbol.asyncIterator]: () => chunks,
    };
    return chunks;
  }

  /** @internal */
  protected override get isReady(): boolean {
    return this.calls.idle && !this.input.isClosed && !this.signal?.aborted;
  }

  /** @internal */
  protected override toResult(line: ByteString): Promise<ByteString> {
    // Reading `length` tells the engine the line's shape, so it can skip the lookup of `then`.
    return line.length === 0 ? EMPTY_LINE : Promise.resolve(line);
  }

  /** @internal */
  protected override async runRead<T>(
    prepare: () => Attempt<T>,
    options: ReadOptions | undefined,
    stopping?: AbortSignal,
  ): Promise<T> {
    const attempt = prepare();
    const signals = [this.closing.signal, this.signal, options?.signal, stopping];
    const tryNow: Attempt<T> = (mustTry) => {
      for (const signal of signals) throwIfAborted(signal);
      return attempt(mustTry);
    };
    const immediate = this.calls.idle ? tryNow() : NEEDS_MORE_INPUT;
    if (immediate !== NEEDS_MORE_INPUT && immediate !== PREFERS_MORE_INPUT) return immediate;

    let started = false;
    const result = this.calls.enqueue(async () => {
      started = true;
      for (let isIdle = false; ;) {
        const outcome = tryNow(isIdle);
        if (outcome !== NEEDS_MORE_INPUT && outcome !== PREFERS_MORE_INPUT) return outcome;
        const filled =
          outcome === NEEDS_MORE_INPUT ? this.fill().then(() => false) : staysIdle(this.fill());
        isIdle = await abortable(filled, ...signals);
      }
    });
    // On abort, a queued call rejects immediately. A call that has started may have consumed bytes, so its
    // own result is used.
    return abortable(result, ...signals).catch((error: unknown) => {
      if (started) return result;
      throw error;
    });
  }

  /** @internal */
  private fill(): Promise<void> {
    const { input } = this;
    return (this.filling ??= input.fill().then(() => {
      this.filling = undefined;
      if (!input.isClosed) this.receive(input.take(), input);
    }));
  }
}
