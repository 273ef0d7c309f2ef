// The two drivers of a parser. Each opens its source at once, and closes it however the reading ends.
import type { ByteString } from '@bytestring/bytes-core';
import { Reader, ReaderSync, type Source, type SourceSync } from '@bytestring/line-io';
import type { Block } from '../../core/block.js';
import type { Parser } from '../../core/parser.js';
import { recycledFile } from './sources.js';

/** A reader gives at most 64 KiB at a time. A file needs none, and its longer chunks are cheaper. */
function* chunksOf(reader: ReaderSync): Generator<ByteString> {
  for (let chunk; (chunk = reader.readSome()).length > 0;) yield chunk;
}

export class BlocksSync implements Iterable<Block> {
  private readonly reader: ReaderSync | undefined;
  private readonly chunks: Iterable<ByteString>;

  constructor(
    source: SourceSync,
    private readonly parser: Parser,
  ) {
    const file = recycledFile(source);
    this.chunks = file ?? chunksOf((this.reader = new ReaderSync(source)));
  }

  close(): void {
    this.reader?.close();
  }

  *[Symbol.iterator](): Generator<Block> {
    const { chunks, parser } = this;
    const { signal } = parser.dialect;
    try {
      signal?.throwIfAborted();
      for (const chunk of chunks) {
        yield* parser.push(chunk);
        signal?.throwIfAborted();
      }
      yield* parser.push(undefined);
    } catch (error) {
      try {
        this.close();
      } catch {
        // The first failure is the one that explains.
      }
      throw error;
    } finally {
      parser.close();
      this.close();
    }
  }
}

export class Blocks implements AsyncIterable<Block> {
  private readonly reader: Reader;

  constructor(
    source: Source,
    private readonly parser: Parser,
  ) {
    this.reader = new Reader(recycledFile(source) ?? source, { signal: parser.dialect.signal });
  }

  close(): Promise<void> {
    return this.reader.close();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Block> {
    const { reader, parser } = this;
    try {
      for (let chunk; (chunk = await reader.readSome()).length > 0;)
        for (const block of parser.push(chunk)) yield block;
      for (const block of parser.push(undefined)) yield block;
    } catch (error) {
      await reader.close().catch(() => undefined);
      throw error;
    } finally {
      parser.close();
      await reader.close();
    }
  }
}
