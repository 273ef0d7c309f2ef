import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument, Opaque } from '@bytestring/bytes-core/extend';
import { openOutputSync, type OutputSync, prepareOutput } from './output.js';
import type { SinkSync } from './sink.js';
import { sendSync, unbuffered, WriteBuffer, type WriterOptions } from './write-buffer.js';

/**
 * A synchronous buffered writer. After a partial write it sends the rest, and it throws the sink's errors.
 * Call `close` when done and `abort` after a failure, or let `withWriterSync` do both.
 *
 * @example
 * const sent: number[] = [];
 * const writer = new WriterSync({ writeSync: (bytes) => (sent.push(bytes[0]!), 1) });
 * writer.writeLine('hi');
 * writer.close();
 * sent; // => [0x68, 0x69, 0x0a]
 */
export class WriterSync extends Opaque {
  /** @internal */
  private readonly buffer: WriteBuffer;
  /** @internal */
  private readonly sink: SinkSync;

  constructor(sink: SinkSync, options: WriterOptions = {}) {
    super();
    if (!('writeSync' in Object(sink)))
      throw invalidArgument('WriterSync', 'a sink with writeSync (see fileSink and stdout)', sink);
    this.sink = sink;
    this.buffer = new WriteBuffer(options, 'WriterSync');
    this.buffer.hooks = sink;
  }

  /**
   * Writes bytes, a string as UTF-8, a `Builder`, the content of a `ByteWriter`, or any iterable of chunks.
   */
  write(output: OutputSync): void {
    this.writeThen(output, B.empty, 'write');
  }

  /** Writes `output`, then a line end. */
  writeLine(output: OutputSync = B.empty): void {
    this.writeThen(output, this.buffer.lineEnd, 'writeLine');
  }

  /** Sends the buffered output to the sink. It throws for a file that only `close` puts in place. */
  flush(): void {
    this.buffer.checkFlush();
    this.drain();
  }

  /** Flushes and closes the sink, or aborts if the flush fails. A second call does nothing. */
  close(): void {
    if (this.buffer.isClosed) return;
    try {
      this.drain();
    } catch (error) {
      this.abort(error);
      throw error;
    }
    this.buffer.isClosed = true;
    this.sink.closeSync?.();
  }

  /**
   * Discards the buffered output and aborts the sink, or closes it if it cannot abort. A file that was to be
   * replaced is unchanged. Later writes throw `reason`. This method never throws, and does nothing after
   * `close`.
   */
  abort(reason?: unknown): void {
    const { buffer, sink } = this;
    if (buffer.isClosed) return;
    const error = buffer.abort(reason);
    try {
      if (sink.abortSync) sink.abortSync(error);
      else sink.closeSync?.();
    } catch {
      // Ignored, so that the original error is the one reported.
    }
  }

  /**
   * Lets `@bytestring/records` have its own buffer sent at exit.
   * @internal
   */
  atExit(take: () => ByteString): () => void {
    return this.buffer.atExit(take);
  }

  /** @internal */
  private writeThen(given: OutputSync, ending: ByteString, caller: string): void {
    this.buffer.checkOpen();
    const output = B.isByteString(given) ? given : prepareOutput(given, caller);
    if (B.isByteString(output)) {
      this.put(output, ending);
      return;
    }
    const chunks = openOutputSync(output);
    try {
      for (let chunk; (chunk = chunks.next());) this.put(chunk, B.empty);
    } catch (error) {
      chunks.closeAfterError();
      throw error;
    }
    chunks.close();
    this.put(B.empty, ending);
  }

  /** @internal */
  private put(bytes: ByteString, ending: ByteString): void {
    if (this.buffer.add(bytes, ending)) return;
    this.drain();
    if (!this.buffer.add(bytes, ending))
      for (const each of unbuffered(bytes, ending)) this.send(each);
  }

  /** @internal */
  private drain(): void {
    this.buffer.checkOpen();
    this.send(this.buffer.take());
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
