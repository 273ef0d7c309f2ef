import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { Feed } from '../feed.js';
import { isChunk, type Source, toBytes } from '../source.js';
import { Turns } from '../turns.js';
import { remainder, type Sink, sinkOf, type SinkSync, type Target } from './sink.js';
import { WriteBuffer, type WriterOptions } from './write-buffer.js';

/**
 * Buffered output to a Node stream, a web stream or a sink. A call settles when the target has
 * room again, and overlapping calls keep their order. Call `flush` or `close` when done.
 *
 * @example
 * const { readable, writable } = new TransformStream();
 * const received = new Response(readable).text();
 * const writer = new Writer(writable, { newline: 'crlf' });
 * await writer.writeLine(utf8('hi'));
 * await writer.close();
 * await received; // => 'hi\r\n'
 */
export class Writer {
  /** @internal */
  private readonly buffer: WriteBuffer;
  /** @internal */
  private readonly sink: Sink;
  /** @internal */
  private readonly turns = new Turns();

  constructor(target: Target, options: WriterOptions = {}) {
    this.sink = sinkOf(target);
    this.buffer = new WriteBuffer(options, target as Partial<SinkSync>);
  }

  /** Writes strict or lazy bytes, a `Builder`, a stream, or any iterable of chunks. */
  write(output: Source): Promise<void> {
    return this.writeThen(output, B.empty);
  }

  /** Writes `output`, then a line end. */
  writeLine(output: Source = B.empty): Promise<void> {
    return this.writeThen(output, this.buffer.lineEnd);
  }

  /** Sends what has been gathered, and waits until the target has taken it. */
  flush(): Promise<void> {
    return this.turns.take(() => this.drain());
  }

  /** Flushes, and closes the target even if that fails. A second call does nothing. */
  close(): Promise<void> {
    return this.turns.take(async () => {
      if (this.buffer.isClosed) return;
      try {
        await this.drain();
      } catch (error) {
        // The first failure is the one that explains.
        await this.sink.close?.().catch(() => undefined);
        throw error;
      } finally {
        this.buffer.isClosed = true;
      }
      await this.sink.close?.();
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal */
  private async writeThen(output: Source, ending: ByteString): Promise<void> {
    const { buffer, turns } = this;
    let rest = isChunk(output) ? toBytes(output) : output;
    if (turns.idle && B.isByteString(rest)) {
      buffer.checkOpen();
      if (buffer.add(rest)) {
        if (buffer.add(ending)) return;
        rest = B.empty;
      }
    }
    const feed = new Feed(rest);
    await turns.take(async () => {
      try {
        buffer.checkOpen();
        for (let chunk; (chunk = await feed.next());) await this.put(chunk);
        await this.put(ending);
      } finally {
        await feed.close();
      }
    });
  }

  /** @internal */
  private async put(bytes: ByteString): Promise<void> {
    if (this.buffer.add(bytes)) return;
    await this.drain();
    if (!this.buffer.add(bytes)) await this.send(bytes);
  }

  /** @internal */
  private async drain(): Promise<void> {
    this.buffer.checkOpen();
    await this.send(this.buffer.take());
  }

  /** @internal */
  private async send(bytes: ByteString): Promise<void> {
    try {
      for (let rest = unsafeView(bytes); rest.length > 0;)
        rest = remainder(rest, await this.sink.write(rest));
    } catch (error) {
      this.buffer.failure = { error };
      throw error;
    }
  }
}
