import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { delimiterBytes } from '@bytestring/bytes-core/extend';
import { checkMaxLineLength, type LineOptions } from '../options.js';
import { endRemover } from './line-ends.js';
import { Splitter } from './splitter.js';

/** Cuts blocks that come last to first into the lines that a reading from the start would find. */
export class BackwardSplitter {
  /** What follows the next block, and may not be whole lines. */
  held = B.empty;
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
    // For its check of the options.
    this.cut(B.empty);
  }

  /** Takes the block at `offset`, and gives its whole lines, last first. `isFirst` says that none precedes it. */
  *push(block: ByteString, offset: number, isFirst: boolean): Generator<ByteString> {
    const text = B.append(block, this.held);
    const pieces = this.cut(text);
    let unsure = 0;
    let sureFrom = 0;
    if (!isFirst) {
      do sureFrom += pieces[unsure++]!.length;
      while (unsure < pieces.length && !this.surelyEndsAt(text, sureFrom));
    }
    this.held = B.take(text, sureFrom);

    for (
      let i = pieces.length - 1, end = offset + text.length;
      i >= unsure;
      end -= pieces[i--]!.length
    ) {
      if (this.content(pieces[i]!).length > this.limit) throw this.tooLong(end);
      yield this.trim(pieces[i]!);
    }
    const slack = 2 * (this.delimiter?.length ?? 1);
    if (sureFrom > this.limit + slack && this.content(pieces[0]!).length > this.limit)
      throw this.tooLong(offset + pieces[0]!.length);
  }

  private cut(text: ByteString): ByteString[] {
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

  /** A delimiter such as `\n\n` is none if it overlaps one that starts before it. */
  private surelyEndsAt(text: ByteString, end: number): boolean {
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
