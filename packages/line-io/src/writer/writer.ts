import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { Opaque } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { throwIfAborted } from '../async/abort.js';
import { SETTLED } from '../async/settled.js';
import type { Source } from '../sources/source.js';
import { CallQueue } from '../async/call-queue.js';
import { adaptTarget, type TargetAdapter } from './target-adapter.js';
import { openOutput, type Output, prepareOutput } from './output.js';
import { remainder, type Target } from './sink.js';
import { unbuffered, WriteBuffer, type WriterOptions } from './write-buffer.js';

/**
 * A buffered writer for a Node stream, a web stream or a sink. A call settles when the target can accept
 * more, and overlapping calls run in order. Call `close` when done and `abort` after a failure, or let
 * `withWriter` do both.
 *
 * @example
 * const { readable, writable } = new TransformStream();
 * const received = new Response(readable).text();
 * const writer = new Writer(writable, { newline: 'crlf' });
 * await writer.writeLine('hi');
 * await writer.close();
 * await received; // => 'hi\r\n'
 */
export class Writer extends Opaque {
  /** @internal */
  private readonly buffer: WriteBuffer;
  /** @internal */
  private readonly adapter: TargetAdapter;
  /** @internal */
  private readonly calls = new CallQueue();
  /** @internal */
  private readonly stopping = new AbortController();
  /** @internal */
  private aborting: Promise<void> | undefined;
  /** @internal */
  private isReleased = false;

  constructor(target: Target, options: WriterOptions = {}) {
    super();
    this.buffer = new WriteBuffer(options, 'Writer');
    this.adapter = adaptTarget(target, this.buffer.backlog);
    this.buffer.hooks = this.adapter.hooks;
  }

  /** Writes bytes, a string as UTF-8, a `Builder`, the content of a `ByteWriter`, or any other source. */
  write(output: Output): Promise<void> {
    return this.tryBuffer(output, B.empty) ? SETTLED : this.submit(output, B.empty, 'write');
  }

  /** Writes `output`, then a line end. */
  writeLine(output: Output = B.empty): Promise<void> {
    const { lineEnd } = this.buffer;
    return this.tryBuffer(output, lineEnd) ? SETTLED : this.submit(output, lineEnd, 'writeLine');
  }

  /**
   * Sends the buffered output, and waits until the target has accepted it. It rejects for a file that only
   * `close` puts in place.
   */
  flush(): Promise<void> {
    return this.calls.enqueue(() => {
      this.buffer.checkFlush();
      return this.drain();
    });
  }

  /**
   * Flushes and closes the target, or aborts it if the flush fails. It waits until a file has closed, so a
   * failure to sync the file is reported. It does nothing after an earlier `close` or `abort`.
   */
  close(): Promise<void> {
    const { buffer } = this;
    const { signal } = this.stopping;
    return (
      this.aborting ??
      this.calls.enqueue(async () => {
        throwIfAborted(signal);
        if (buffer.isClosed) return;
        try {
          await this.drain();
          buffer.checkOpen();
        } catch (error) {
          buffer.isClosed = true;
          await this.abortSink(error);
          throw error;
        }
        buffer.isClosed = true;
        await this.closeSink();
      })
    );
  }

  /**
   * Stops immediately, so that the output does not look complete. It discards the buffered output, destroys
   * a Node stream, aborts and unlocks a web stream, and leaves a file that was to be replaced unchanged. A
   * sink that cannot abort is closed. Pending and later writes reject with `reason`. This method never
   * rejects, and does nothing once `close` has finished.
   */
  abort(reason?: unknown): Promise<void> {
    if (this.aborting || this.isReleased) return this.aborting ?? SETTLED;
    const error = this.buffer.abort(reason);
    this.stopping.abort(error);
    return (this.aborting = this.adapter.sink.abort
      ? this.abortSink(error)
      : this.calls.enqueue(() => this.abortSink(error)));
  }

  /**
   * See `WriterSync.atExit`.
   * @internal
   */
  atExit(take: () => ByteString): () => void {
    return this.buffer.atExit(take);
  }

  /** @internal */
  private async closeSink(): Promise<void> {
    try {
      await this.adapter.sink.close?.();
    } finally {
      this.isReleased = true;
    }
  }

  /** @internal */
  private async abortSink(reason: unknown): Promise<void> {
    if (this.isReleased) return;
    this.isReleased = true;
    const { sink } = this.adapter;
    try {
      await (sink.abort ? sink.abort(reason) : sink.close?.());
    } catch {
      // Ignored, so that the original error is the one reported.
    }
  }

  /** @internal */
  private tryBuffer(output: Output, ending: ByteString): boolean {
    const { buffer, calls } = this;
    return calls.idle && buffer.isOpen && B.isByteString(output) && buffer.add(output, ending);
  }

  /** @internal */
  private submit(given: Output, ending: ByteString, caller: string): Promise<void> {
    let output;
    try {
      output = prepareOutput(given, caller);
    } catch (error) {
      return Promise.reject(error as Error);
    }
    if (!B.isByteString(output)) return this.stream(output, ending);
    const bytes = output;
    return this.tryBuffer(bytes, ending)
      ? SETTLED
      : this.enqueueWrite(() => this.put(bytes, ending));
  }

  /** @internal */
  private enqueueWrite(write: () => Promise<void>): Promise<void> {
    const settle = this.buffer.backlog.add();
    return this.calls.enqueue(() => write().finally(settle));
  }

  /** @internal */
  private async stream(output: Source, ending: ByteString): Promise<void> {
    const { buffer } = this;
    const chunks = openOutput(output);
    const closeSignal = this.adapter.closeSignal ?? this.stopping.signal;
    await this.enqueueWrite(async () => {
      try {
        buffer.checkOpen();
        // The signal ends a wait for the source if the target closes in the meantime.
        for (let chunk; (chunk = await chunks.next(closeSignal));) await this.put(chunk, B.empty);
      } catch (error) {
        await chunks.closeAfterError();
        throw error;
      }
      await chunks.close();
      await this.put(B.empty, ending);
    });
  }

  /** @internal */
  private async put(bytes: ByteString, ending: ByteString): Promise<void> {
    this.buffer.checkOpen();
    if (this.buffer.add(bytes, ending)) return;
    await this.drain();
    if (this.buffer.add(bytes, ending)) return;
    for (const each of unbuffered(bytes, ending)) await this.send(each);
  }

  /** @internal */
  private async drain(): Promise<void> {
    this.buffer.checkOpen();
    await this.send(this.buffer.take());
  }

  /** @internal */
  private async send(bytes: ByteString): Promise<void> {
    const settle = this.buffer.backlog.add();
    try {
      for (let rest = unsafeView(bytes); rest.length > 0;) {
        rest = remainder(rest, await this.adapter.sink.write(rest));
        this.buffer.checkOpen();
      }
    } catch (error) {
      throw (this.buffer.failure ??= { error }).error;
    } finally {
      settle();
    }
  }
}
