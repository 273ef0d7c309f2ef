// The synchronous and asynchronous loops that feed a source to a parser. Each opens its source when it is
// constructed, and closes the source however the reading ends.
import { type ByteString, from, isByteString } from '@bytestring/bytes-core';
import type { MultiFileSource, Source, SourceSync } from '@bytestring/line-io';
import {
  type ChunkReader,
  type ChunkReaderSync,
  headOf,
  openChunks,
  openChunksSync,
  throwIfAborted,
  withReusedMemory,
} from '@bytestring/line-io/extend';
import type { Block } from '../scan/block.js';
import type { Parser } from '../scan/parser.js';

/** A reader returns at most 64 KiB at a time. A file is read without one, as longer chunks are cheaper. */
function* chunksOf(reader: ChunkReaderSync): Generator<ByteString> {
  for (let chunk; (chunk = reader.read());) yield chunk;
}

/** Bytes in memory of up to this length go to the parser in one call, without a reader. */
const MAX_DIRECT_LENGTH = 65_536;

function asShortInput(source: SourceSync): ByteString | undefined {
  if (isByteString(source)) return source.length <= MAX_DIRECT_LENGTH ? source : undefined;
  return source instanceof Uint8Array && source.length <= MAX_DIRECT_LENGTH
    ? from(source)
    : undefined;
}

export class BlocksSync implements Iterable<Block> {
  private readonly reader: ChunkReaderSync | undefined;
  private readonly whole: ByteString | undefined;
  private readonly chunks: Iterable<ByteString>;

  constructor(
    source: SourceSync,
    private readonly parser: Parser,
  ) {
    this.whole = asShortInput(source);
    const direct = this.whole ? [] : withReusedMemory(source);
    this.chunks = direct ?? chunksOf((this.reader = openChunksSync(source)));
  }

  close(): void {
    this.reader?.close();
  }

  *[Symbol.iterator](): Generator<Block> {
    const { chunks, parser } = this;
    const { signal } = parser.dialect;
    try {
      throwIfAborted(signal);
      for (const chunk of chunks) {
        yield* parser.push(chunk);
        throwIfAborted(signal);
      }
      yield* parser.push(this.whole, true);
    } catch (error) {
      try {
        this.close();
      } catch {
        // Ignored, because the first error is the one that explains the failure.
      }
      throw error;
    } finally {
      parser.close();
      this.close();
    }
  }
}

/** The chunks of a `MultiFileSource`, as an iterator that ends at each file boundary and can be resumed. */
class FileByFile implements AsyncIterableIterator<ByteString> {
  isAtBoundary = false;

  constructor(private readonly chunks: AsyncIterator<ByteString>) {}

  async next(): Promise<IteratorResult<ByteString>> {
    const next = await this.chunks.next();
    this.isAtBoundary = !next.done && next.value.length === 0;
    return this.isAtBoundary ? { done: true, value: undefined } : next;
  }

  async return(): Promise<IteratorResult<ByteString>> {
    this.isAtBoundary = false;
    await this.chunks.return?.();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

export class Blocks implements AsyncIterable<Block> {
  private reader: ChunkReader;
  private readonly files: FileByFile | undefined;
  private readonly head: Iterable<ByteString> | undefined;

  constructor(
    source: Source,
    private readonly parser: Parser,
  ) {
    const chunks = (Object(source) as Partial<MultiFileSource>).withBoundaries?.();
    this.head = headOf(source);
    this.files = chunks && new FileByFile(chunks[Symbol.asyncIterator]());
    this.reader = this.readerOf(this.files ?? withReusedMemory(source) ?? source);
  }

  async close(): Promise<void> {
    // A reader does not close a source that has ended.
    await Promise.all([this.reader.close(), this.files?.isAtBoundary && this.files.return()]);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Block> {
    const { files, parser } = this;
    try {
      if (this.head) parser.readHead(this.head);
      for (;;) {
        for (let chunk; (chunk = await this.reader.read());)
          for (const block of parser.push(chunk)) yield block;
        if (!files?.isAtBoundary) break;
        this.reader = this.readerOf(files);
        for (const block of parser.nextFile()) yield block;
      }
      for (const block of parser.push(undefined)) yield block;
    } catch (error) {
      await this.close().catch(() => undefined);
      throw error;
    } finally {
      parser.close();
      await this.close();
    }
  }

  private readerOf(source: Source): ChunkReader {
    return openChunks(source, this.parser.dialect.signal);
  }
}
