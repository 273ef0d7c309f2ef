// The two drivers of a parser. Each opens its source at once, and closes it however the reading ends.
import { Reader, ReaderSync, type Source, type SourceSync } from '@bytestring/line-io';
import type { Block } from '../blocks/block.js';
import type { Parser } from '../blocks/parser.js';
import { recycled } from './sources.js';

export class BlocksSync implements Iterable<Block> {
  private readonly reader: ReaderSync;

  constructor(
    source: SourceSync,
    private readonly parser: Parser,
  ) {
    this.reader = new ReaderSync(recycled(source), { signal: parser.dialect.signal });
  }

  close(): void {
    this.reader.close();
  }

  *[Symbol.iterator](): Generator<Block> {
    const { reader, parser } = this;
    try {
      for (let chunk; (chunk = reader.readSome()).length > 0;) yield* parser.push(chunk);
      yield* parser.push(undefined);
    } finally {
      parser.close();
      reader.close();
    }
  }
}

export class Blocks implements AsyncIterable<Block> {
  private readonly reader: Reader;

  constructor(
    source: Source,
    private readonly parser: Parser,
  ) {
    this.reader = new Reader(recycled(source), { signal: parser.dialect.signal });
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
    } finally {
      parser.close();
      await reader.close();
    }
  }
}
