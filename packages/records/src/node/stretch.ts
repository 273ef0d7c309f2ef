import { file, type PinnedFile } from '@bytestring/line-io/node';
import type { Block } from '../core/block.js';
import type { Parser } from '../core/parser.js';
import { count, type Meter } from './meter.js';

/** A file, as every thread knows it. */
export interface SharedFile {
  readonly pinned: PinnedFile;
  readonly meter: Meter;
}

/** A parser on its way through a file. */
export class Stretch {
  constructor(
    private readonly file: SharedFile,
    readonly parser: Parser,
    /** How far the file has been read. */
    public position: number,
    private readonly use: (block: Block) => void,
  ) {}

  /** Reads on up to `end`, or to the end of the file if that is Infinity. It yields after each chunk. */
  *readTo(end: number): Generator<void> {
    const { parser, position, use } = this;
    const { pinned, meter } = this.file;
    const range = { start: position, end: Math.max(position, end), reuseMemory: true };
    for (const chunk of file(pinned, range)) {
      const { lines } = parser;
      for (const block of parser.push(chunk)) use(block);
      this.position += chunk.length;
      count(meter, chunk.length, parser.lines - lines);
      yield;
    }
    if (end === Infinity) for (const block of parser.push(undefined)) use(block);
  }
}
