import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { feedOfSync, type OutputSync, prepared } from './output.js';
import type { SinkSync } from './sink.js';
import { sendSync, unbuffered, WriteBuffer, type WriterOptions } from './write-buffer.js';

/**
 * Buffered output. It finishes short writes, and throws the sink's errors. Call `flush` or `close`
 * when done.
 *
 * @example
 * const sent: number[] = [];
 * const writer = new WriterSync({ writeSync: (bytes) => (sent.push(bytes[0]!), 1) });
 * writer.writeLine('hi');
 * writer.close();
 * sent; // => [0x68, 0x69, 0x0a]
 */
export class WriterSync {
  /** @internal */
  private readonly buffer: WriteBuffer;
  /** @internal */
  private readonly sink: SinkSync;

  constructor(sink: SinkSync, options: WriterOptions = {}) {
    if (!('writeSync' in Object(sink)))
      throw invalidArgument('WriterSync', 'a sink with writeSync (see fileSink and stdout)', sink);
    this.sink = sink;
    this.buffer = new WriteBuffer(options);
    this.buffer.lastResort = sink;
  }

  /** Writes bytes, a string as UTF-8, a `Builder`, what a `ByteWriter` holds, or any iterable of chunks. */
  write(output: OutputSync): void {
    this.writeThen(output, B.empty, 'write');
  }

  /** Writes `output`, then a line end. */
  writeLine(output: OutputSync = B.empty): void {
    this.writeThen(output, this.buffer.lineEnd, 'writeLine');
  }

  /** Sends what has been gathered. */
  flush(): void {
    this.buffer.checkOpen();
    this.send(this.buffer.take());
  }

  /** Flushes and closes the sink, or aborts if the flush fails. A second call does nothing. */
  close(): void {
    if (this.buffer.isClosed) return;
    try {
      this.flush();
    } catch (error) {
      this.abort(error);
      throw error;
    }
    this.buffer.isClosed = true;
    this.sink.closeSync?.();
  }

  /**
   * Gives up: drops what has been gathered, and aborts the sink, or closes one that cannot abort. An
   * atomic file is discarded. Later writes throw `reason`. It never throws, and does nothing after `close`.
   */
  abort(reason?: unknown): void {
    const { buffer, sink } = this;
    if (buffer.isClosed) return;
    const error = buffer.abort(reason);
    try {
      if (sink.abortSync) sink.abortSync(error);
      else sink.closeSync?.();
    } catch {
      // The first failure is the one that explains.
    }
  }

  /** Closes. It cannot tell whether its block threw, so call `abort` in a `catch`. */
  [Symbol.dispose](): void {
    this.close();
  }

  /**
   * For `@bytestring/records`, which holds bytes back too, so its name and meaning are fixed.
   * @internal
   */
  atExit(take: () => ByteString): (() => void) | undefined {
    return this.buffer.atExit(take);
  }

  /** @internal */
  private writeThen(given: OutputSync, ending: ByteString, caller: string): void {
    this.buffer.checkOpen();
    const output = B.isByteString(given) ? given : prepared(given, caller);
    if (B.isByteString(output)) {
      this.put(output, ending);
      return;
    }
    const feed = feedOfSync(output);
    try {
      for (let chunk; (chunk = feed.next());) this.put(chunk, B.empty);
    } catch (error) {
      feed.abandon();
      throw error;
    }
    feed.close();
    this.put(B.empty, ending);
  }

  /** @internal */
  private put(bytes: ByteString, ending: ByteString): void {
    if (this.buffer.add(bytes, ending)) return;
    this.flush();
    if (!this.buffer.add(bytes, ending))
      for (const each of unbuffered(bytes, ending)) this.send(each);
  }

  /** @internal */
  private send(bytes: ByteString): void {
    try {
      sendSync(this.sink, bytes);
    } catch (error) {
      this.buffer.failure = { error };
      throw error;
    }
  }
}
