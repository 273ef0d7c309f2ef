import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  delimiterBytes,
  invalidArgument,
  Locator,
  StreamFinder,
} from '@bytestring/bytes-core/extend';
import { unsafeIndex } from '@bytestring/bytes-core/unsafe';
import { checkNewline, CR, LF, type LineOptions } from '../options.js';

/** Finds where lines end, a block at a time. */
export interface Terminators {
  /** How many bytes a terminator has, apart from an optional CR. */
  readonly width: number;
  /** Whether a CR before the terminator belongs to it. */
  readonly takesCr: boolean;
  /** Whether a CR alone is a terminator. */
  readonly loneCr: boolean;
  readonly scanner: {
    /** Finds the last byte of each terminator in a block that starts at `from`, and returns their count. */
    locate(chunk: ByteString, from: number): number;
    /** The positions that `locate` found, relative to `from`. */
    readonly positions: Int32Array;
    readonly end: number;
  };
}

/** Finds every LF, and every CR that is not followed by an LF. */
class AnyNewline extends Locator {
  override locate(chunk: ByteString, from: number): number {
    const found = super.locate(chunk, from);
    const { positions } = this;
    let kept = 0;
    for (let i = 0; i < found; i++) {
      const at = from + positions[i]!;
      const paired =
        unsafeIndex(chunk, at) === CR && at + 1 < chunk.length && unsafeIndex(chunk, at + 1) === LF;
      if (!paired) positions[kept++] = positions[i]!;
    }
    return kept;
  }
}

const LONG_DELIMITER_BLOCK_SIZE = 65_536;

/** Finds a delimiter of several bytes, which may begin in an earlier chunk. */
class LongDelimiter {
  positions = new Int32Array(0);
  end = 0;
  private state = 0;

  constructor(private readonly finder: StreamFinder) {}

  locate(chunk: ByteString, from: number): number {
    const block = chunk.slice(from, from + LONG_DELIMITER_BLOCK_SIZE);
    const found = [];
    let rest = block;
    for (let end; (end = this.finder.matchEnd(this.state, rest)) >= 0; this.state = 0) {
      rest = B.drop(rest, end);
      found.push(block.length - rest.length - 1);
    }
    this.state = this.finder.stateAfter(this.state, rest);
    this.positions = new Int32Array(found);
    this.end = from + block.length;
    return found.length;
  }
}

export function terminatorsFor({ newline, delimiter }: LineOptions): Terminators {
  if (delimiter === undefined) {
    const mode = checkNewline(newline);
    const scanner =
      mode === 'any' ? new AnyNewline(B.pack([CR, LF])) : new Locator(B.singleton(LF));
    return { width: 1, takesCr: mode !== 'lf', loneCr: mode === 'any', scanner };
  }
  if (newline !== undefined)
    throw invalidArgument('newline', 'no value when delimiter is set', newline);
  const bytes = delimiterBytes(delimiter, 'delimiter');
  const scanner =
    bytes.length === 1 ? new Locator(bytes) : new LongDelimiter(new StreamFinder(bytes));
  return { width: bytes.length, takesCr: false, loneCr: false, scanner };
}
