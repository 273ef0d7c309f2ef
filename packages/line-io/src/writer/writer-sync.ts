import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { FeedSync } from '../feed.js';
import { isChunk, type SourceSync, toBytes } from '../source.js';
import type { SinkSync } from './sink.js';
import { sendSync, WriteBuffer, type WriterOptions } from './write-buffer.js';

/**
 * Buffered output. It finishes short writes, and throws the sink's errors. Call `flush` or `close`
 * when done.
 *
 * @example
 * const sent: number[] = [];
 * const writer = new WriterSync({ writeSync: (bytes) => (sent.push(bytes[0]!), 1) });
 * writer.writeLine(utf8('hi'));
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
    this.buffer = new WriteBuffer(options, sink);
  }

  /** Writes strict or lazy bytes, a `Builder`, or any iterable of chunks. */
  write(output: SourceSync): void {
    this.buffer.checkOpen();
    if (isChunk(output)) {
      this.put(toBytes(output));
      return;
    }
    const feed = new FeedSync(output);
    try {
      for (let chunk; (chunk = feed.next());) this.put(chunk);
    } finally {
      feed.close();
    }
  }

  /** Writes `output`, then a line end. */
  writeLine(output: SourceSync = B.empty): void {
    this.write(output);
    this.put(this.buffer.lineEnd);
  }

  /** Sends what has been gathered. */
  flush(): void {
    this.buffer.checkOpen();
    this.send(this.buffer.take());
  }

  /** Flushes, and closes the sink even if that fails. A second call does nothing. */
  close(): void {
    if (this.buffer.isClosed) return;
    try {
      this.flush();
    } finally {
      this.buffer.isClosed = true;
      this.sink.closeSync?.();
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  private put(bytes: ByteString): void {
    if (this.buffer.add(bytes)) return;
    this.flush();
    if (!this.buffer.add(bytes)) this.send(bytes);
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
