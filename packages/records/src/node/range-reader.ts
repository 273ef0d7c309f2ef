import { file, type PinnedFile } from '@bytestring/line-io/node';
import type { Block } from '../scan/block.js';
import type { Parser } from '../scan/parser.js';
import { addProgress, type ProgressCounter } from './progress.js';

/** A file and its progress counter, which all threads share. */
export interface SharedFile {
  readonly pinned: PinnedFile;
  readonly progressCounter: ProgressCounter;
}

/** Where every reading of a pinned file stops. A pipe or a pseudo-file has no size, and is read to its end. */
export const endOf = ({ size }: PinnedFile): number => size || Infinity;

/** Feeds consecutive ranges of a file to a parser, and passes each block to a callback. */
export class RangeReader {
  constructor(
    private readonly file: SharedFile,
    readonly parser: Parser,
    /** How far the file has been read. */
    public position: number,
    private readonly onBlock: (block: Block) => void,
  ) {}

  /** Reads up to offset `end`, or to the pinned size if `end` is Infinity. Yields after each chunk. */
  *readTo(end: number): Generator<void> {
    const { parser, position, onBlock } = this;
    const { pinned, progressCounter } = this.file;
    const range = {
      start: position,
      end: Math.max(position, Math.min(end, endOf(pinned))),
      reuseMemory: true,
    };
    for (const chunk of file(pinned, range)) {
      const { lines } = parser;
      for (const block of parser.push(chunk)) onBlock(block);
      this.position += chunk.length;
      addProgress(progressCounter, chunk.length, parser.lines - lines);
      yield;
    }
    if (end === Infinity) for (const block of parser.push(undefined)) onBlock(block);
  }
}
