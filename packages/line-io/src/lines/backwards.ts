import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { delimiterBytes } from '@bytestring/bytes-core/extend';
import { checkMaxLineLength, type LineOptions } from '../options.js';
import { endRemover } from './line-ends.js';
import { Splitter } from './splitter.js';

/** Splits blocks that arrive in reverse order into the same lines that reading forwards would find. */
export class BackwardSplitter {
  /** The bytes that follow the next block and are not yet known to be whole lines. */
  pending = B.empty;
  private readonly limit: number;
  private readonly delimiter: ByteString | undefined;
  private readonly trim: (line: ByteString) => ByteString;
  private readonly content: (line: ByteString) => ByteString;

  constructor(private readonly options: LineOptions) {
    const { delimiter, maxLineLength } = options;
    this.limit = checkMaxLineLength(maxLineLength);
    this.delimiter = delimiter === undefined ? undefined : delimiterBytes(delimiter, 'delimiter');
    this.trim = endRemover(options);
    this.content = endRemover({ ...options, keepEnds: false });
    // Constructing a `Splitter` validates the options.
    this.split(B.empty);
  }

  /**
   * Takes the block at `offset`, and yields its whole lines in reverse order. `isFirst` means that it is
   * the first block of the file.
   */
  *push(block: ByteString, offset: number, isFirst: boolean): Generator<ByteString> {
    const text = B.append(block, this.pending);
    const pieces = this.split(text);
    let uncertainCount = 0;
    let certainFrom = 0;
    if (!isFirst) {
      do certainFrom += pieces[uncertainCount++]!.length;
      while (uncertainCount < pieces.length && !this.isCertainLineEnd(text, certainFrom));
    }
    this.pending = B.take(text, certainFrom);

    for (
      let i = pieces.length - 1, end = offset + text.length;
      i >= uncertainCount;
      end -= pieces[i--]!.length
    ) {
      if (this.content(pieces[i]!).length > this.limit) throw this.tooLong(end);
      yield this.trim(pieces[i]!);
    }
    const slack = 2 * (this.delimiter?.length ?? 1);
    if (certainFrom > this.limit + slack && this.content(pieces[0]!).length > this.limit)
      throw this.tooLong(offset + pieces[0]!.length);
  }

  private split(text: ByteString): ByteString[] {
    const splitter = new Splitter({
      ...this.options,
      keepEnds: true,
      requireEnd: false,
      maxLineLength: Infinity,
    });
    const pieces: ByteString[] = [];
    splitter.push(text, (piece) => pieces.push(piece));
    splitter.end((piece) => pieces.push(piece));
    return pieces;
  }

  /** A match of a delimiter such as `\n\n` does not count if it overlaps an earlier match. */
  private isCertainLineEnd(text: ByteString, end: number): boolean {
    const { delimiter } = this;
    if (!delimiter) return true;
    const earliest = end - 2 * delimiter.length + 1;
    return earliest >= 0 && B.indexOf(text, delimiter, earliest) === end - delimiter.length;
  }

  private tooLong(offset: number): ByteStringError {
    const message = `The line before offset ${offset} is longer than the limit of ${this.limit} bytes. Check the line ends, or raise maxLineLength.`;
    return new ByteStringError('LINE_TOO_LONG', message, { offset });
  }
}
