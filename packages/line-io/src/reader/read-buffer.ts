// The logic that both readers share, which is everything except waiting. Each read is an attempt: it
// consumes bytes only when it succeeds. Otherwise it asks for more input, and is tried again.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, indexOf } from '@bytestring/bytes-core';
import {
  checkSize,
  delimiterBytes,
  invalidArgument,
  preview,
  shareScans,
  StreamFinder,
} from '@bytestring/bytes-core/extend';
import { unsafeIndex } from '@bytestring/bytes-core/unsafe';
import { ByteQueue } from '../byte-queue.js';
import {
  checkMaxLineLength,
  checkNewline,
  CR,
  type Delimiter,
  LF,
  lineTooLong,
  lineUnfinished,
  type Newline,
} from '../options.js';
import { bytesOnly, type Convert, type GetLeftover } from '../sources/source-reader.js';
import type { Leftover } from '../sources/leftover.js';
import { type Chunk, isChunk, toBytes } from '../sources/source.js';
import type { FrameParser } from './frames.js';

export const NEEDS_MORE_INPUT = /* @__PURE__ */ Symbol('needs more input');
/** The attempt could run, but it is cheaper to buffer any input that is already available first. */
export const PREFERS_MORE_INPUT = /* @__PURE__ */ Symbol('prefers more input');
/** One try at a read. `mustTry` means that no more input is available without waiting. */
export type Attempt<T> = (
  mustTry?: boolean,
) => T | typeof NEEDS_MORE_INPUT | typeof PREFERS_MORE_INPUT;

/** Options of a `Reader` or `ReaderSync`. */
export interface ReaderOptions {
  /** The default is `'lf-or-crlf'`. */
  readonly newline?: Newline | undefined;
  /** The maximum number of bytes that `readLine` and `readUntil` return. The default is 64 MiB. */
  readonly maxLineLength?: number | undefined;
  /**
   * Throws `UNEXPECTED_END` if the last line has no line end, which in a protocol means that it was
   * truncated. The default is `true` for a TCP or TLS socket. Unlike the other options, it also applies to
   * `lines(reader)` and similar calls.
   */
  readonly requireEnd?: boolean | undefined;
  /** Makes `close` leave the source open, just after the last byte that was consumed. */
  readonly keepOpen?: boolean | undefined;
  /** Makes every read fail with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** A line, or the part of a line that fits within a limit. */
export interface LinePart {
  readonly line: ByteString;
  /** Whether the line ended here. If not, the next read continues the same line. */
  readonly complete: boolean;
}

const CR_OR_LF = /* @__PURE__ */ B.pack([CR, LF]);

export class ReadBuffer {
  position = 0;
  newline: Newline;
  private readonly maxLineLength: number;
  readonly requireEnd: boolean;
  private readonly buffered = new ByteQueue();
  private ended = false;
  /**
   * Whether a line ended in a CR that was the last byte received. An LF that comes next is part of that
   * line end.
   */
  private afterCr = false;
  /**
   * `shareScans` is called only once per chunk. Otherwise two readers that alternate would spend most of
   * their time in it.
   */
  private hasNewBytes = false;

  constructor(options: ReaderOptions) {
    this.newline = checkNewline(options.newline);
    this.requireEnd = options.requireEnd ?? false;
    this.maxLineLength = checkMaxLineLength(options.maxLineLength);
  }

  readonly convert: Convert = (chunk, isEnd) =>
    !isEnd && chunk instanceof Uint8Array
      ? this.buffered.copyForAppend(chunk)
      : bytesOnly(chunk, isEnd);

  /** Takes the next chunk, or `undefined` for the end of the input. */
  receive(chunk: ByteString | undefined): void {
    if (chunk === undefined) {
      this.ended = true;
      return;
    }
    const skipped = Number(this.afterCr && chunk.at(0) === LF);
    try {
      this.buffered.append(B.drop(chunk, skipped));
    } catch (error) {
      throw (error as Error).name === 'RangeError'
        ? bufferTooLarge(this.buffered.length, this.position)
        : error;
    }
    this.afterCr = false;
    this.hasNewBytes = true;
    this.position += skipped;
  }

  /** Pushes back the bytes that a line function, or another reader, did not use. */
  pushBack({ bytes, afterCr = false }: Leftover): void {
    this.buffered.prepend(bytes);
    this.position -= bytes.length;
    if (!afterCr) return;
    if (this.buffered.length === 0) this.afterCr = true;
    else if (this.buffered.bytes.at(0) === LF) this.consume(1);
  }

  readonly unused: GetLeftover = () => ({ bytes: this.buffered.take(), afterCr: this.afterCr });

  /** The fast path of `line`. Returns the next line if all of it is buffered, and otherwise `undefined`. */
  bufferedLine(): ByteString | undefined {
    const { buffered, newline } = this;
    const { bytes } = buffered;
    if (newline === 'any') return undefined;
    if (this.hasNewBytes) shareScans(bytes);
    this.hasNewBytes = false;
    const at = indexOf(bytes, LF);
    if (at < 0 || at > this.maxLineLength) return undefined;
    const takesCr = at > 0 && unsafeIndex(bytes, at - 1) === CR && newline !== 'lf';
    this.position += at + 1;
    return buffered.cut(takesCr ? at - 1 : at, at + 1);
  }

  line(requireEnd = this.requireEnd): Attempt<ByteString | undefined> {
    const attempt = this.linePart(this.maxLineLength, requireEnd, () => {
      throw lineTooLong(this.maxLineLength, this.position);
    });
    return () => {
      const part = attempt();
      return part === NEEDS_MORE_INPUT ? NEEDS_MORE_INPUT : part?.line;
    };
  }

  lineUpTo(limit: number, requireEnd = this.requireEnd): Attempt<LinePart | undefined> {
    checkSize(limit, 1, 'readLineUpTo');
    return this.linePart(limit, requireEnd, () => ({ line: this.consume(limit), complete: false }));
  }

  until(delimiter: Delimiter): Attempt<ByteString | undefined> {
    const wanted = delimiterBytes(delimiter, 'readUntil');
    const finder = new StreamFinder(wanted);
    let scanned = 0;
    let state = 0;
    return () => {
      const { bytes } = this.buffered;
      const fresh = B.drop(bytes, scanned);
      const end = finder.matchEnd(state, fresh);
      if (end < 0) state = finder.stateAfter(state, fresh);
      const length = end < 0 ? bytes.length - state : scanned + end - wanted.length;
      scanned = bytes.length;
      if (length > this.maxLineLength) throw partTooLong(wanted, this.maxLineLength, this.position);
      if (end >= 0) return this.consume(length, wanted.length);
      if (!this.ended) return NEEDS_MORE_INPUT;
      if (bytes.length === 0) return undefined;
      throw this.unexpectedEnd(preview(wanted));
    };
  }

  /**
   * Reads some of the bytes before `delimiter`. On reaching the delimiter, consumes it and returns
   * `undefined`.
   */
  before(delimiter: ByteString, finder: StreamFinder): Attempt<ByteString | undefined> {
    return () => {
      const { bytes } = this.buffered;
      const end = finder.matchEnd(0, bytes);
      const length = end < 0 ? bytes.length - finder.stateAfter(0, bytes) : end - delimiter.length;
      if (length > 0) return this.consume(length);
      if (end < 0 && !this.ended) return NEEDS_MORE_INPUT;
      if (end < 0) throw this.unexpectedEnd(preview(delimiter));
      this.consume(end);
      return undefined;
    };
  }

  /** Reads some of the `count` bytes that come before the position `end`, or `undefined` after the last. */
  partBefore(end: number, count: number): ByteString | undefined | typeof NEEDS_MORE_INPUT {
    if (this.position >= end) return undefined;
    if (!this.hasOrEnded(1)) return NEEDS_MORE_INPUT;
    if (this.buffered.length > 0) return this.consume(end - this.position);
    const offset = end - count;
    const message = `Expected ${count} bytes from offset ${offset}, but the input ends after ${this.position - offset}.`;
    throw new ByteStringError('UNEXPECTED_END', message, { offset });
  }

  /** Reads one frame each time that the attempt succeeds, or returns `end` at the end of the input. */
  frame<T, End>(parser: FrameParser<T>, end: End): Attempt<T | End> {
    return (mustTry) => {
      const { buffered, ended } = this;
      if (!this.hasOrEnded(parser.needed)) return NEEDS_MORE_INPUT;
      if (buffered.length === 0) return end;
      if (!ended && !mustTry && parser.isCostly(buffered.length)) return PREFERS_MORE_INPUT;
      const value = parser.run(buffered, ended, this.position);
      if (parser.size < 0) return NEEDS_MORE_INPUT;
      this.discard(parser.size);
      return value as T;
    };
  }

  /**
   * The fast path of `frame`. Passes the frames that are buffered to `visit`, until it returns anything but
   * `undefined`, which is then the result.
   */
  bufferedFrames<T>(parser: FrameParser<T>, visit: (frame: T) => unknown): unknown {
    const { buffered, ended } = this;
    while (buffered.length > 0) {
      const value = parser.run(buffered, ended, this.position);
      if (parser.size < 0) break;
      this.discard(parser.size);
      const result = visit(value as T);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  /** Unlike the other reads, this consumes bytes as they arrive, so that they do not accumulate. */
  skip(count: number): Attempt<number> {
    checkSize(count, 0, 'skip');
    let skipped = 0;
    return () => {
      skipped += this.consume(count - skipped).length;
      if (skipped < count && !this.ended) return NEEDS_MORE_INPUT;
      if (skipped === count || count === Infinity) return skipped;
      const offset = this.position - skipped;
      const message = `Expected ${count} bytes to skip from offset ${offset}, but the input ends after ${skipped}.`;
      throw new ByteStringError('UNEXPECTED_END', message, { offset });
    };
  }

  peek(count: number): Attempt<ByteString> {
    checkSize(count, 0, 'peek');
    return () => (this.hasOrEnded(count) ? B.take(this.buffered.bytes, count) : NEEDS_MORE_INPUT);
  }

  read(count: number): Attempt<ByteString> {
    checkSize(count, 0, 'read');
    return () => (this.hasOrEnded(count) ? this.consume(count) : NEEDS_MORE_INPUT);
  }

  exact(count: number): Attempt<ByteString> {
    checkSize(count, 0, 'readExact');
    return () => {
      if (!this.hasOrEnded(count)) return NEEDS_MORE_INPUT;
      if (this.buffered.length < count) throw this.unexpectedEnd(`${count} bytes`);
      return this.consume(count);
    };
  }

  some(max: number): Attempt<ByteString> {
    checkSize(max, 1, 'readSome');
    return () => (this.hasOrEnded(1) ? this.consume(max) : NEEDS_MORE_INPUT);
  }

  /** Reads all buffered bytes, once there are any. Returns `undefined` at the end of the input. */
  nextChunk(): Attempt<ByteString | undefined> {
    return () => {
      if (!this.hasOrEnded(1)) return NEEDS_MORE_INPUT;
      return this.buffered.length > 0 ? this.consume(Infinity) : undefined;
    };
  }

  available(max: number): Attempt<ByteString> {
    checkSize(max, 0, 'readAvailable');
    return () => this.consume(max);
  }

  all(limit: number = 2 ** 32): Attempt<ByteString> {
    checkSize(limit, 0, 'limit');
    return () => {
      if (this.buffered.length > limit) throw inputTooLong(limit, this.position);
      return this.ended ? this.consume(Infinity) : NEEDS_MORE_INPUT;
    };
  }

  atEnd(): Attempt<boolean> {
    return () => (this.hasOrEnded(1) ? this.buffered.length === 0 : NEEDS_MORE_INPUT);
  }

  unread(chunk: Chunk): Attempt<undefined> {
    if (!isChunk(chunk)) throw invalidArgument('unread', 'bytes (for text, see utf8)', chunk);
    const bytes = toBytes(chunk);
    return () => {
      this.pushBack({ bytes });
      return undefined;
    };
  }

  /** Returns whether `count` bytes are buffered, or the input has ended. */
  hasOrEnded(count: number): boolean {
    return this.ended || this.buffered.length >= count;
  }

  private linePart(
    limit: number,
    requireEnd: boolean,
    tooLong: () => LinePart,
  ): () => LinePart | undefined | typeof NEEDS_MORE_INPUT {
    const { newline } = this;
    let scanned = 0;
    return () => {
      const { bytes } = this.buffered;
      const window = B.take(bytes, limit + 2);
      const at =
        newline === 'any'
          ? B.indexOfAny(window, CR_OR_LF, scanned)
          : B.indexOf(window, LF, scanned);
      scanned = window.length;

      let length = at < 0 ? bytes.length : at;
      const mayPair = newline === 'lf-or-crlf' && (at >= 0 || !this.ended);
      if (mayPair && length > 0 && bytes.at(length - 1) === CR) length--;
      if (length > limit) return tooLong();
      if (at < 0 && !this.ended) return NEEDS_MORE_INPUT;
      if (bytes.length === 0) return undefined;
      if (at < 0 && requireEnd) throw lineUnfinished(this.position);

      let end = at < 0 ? length : at + 1;
      if (at >= 0 && bytes.at(at) === CR) {
        if (bytes.at(end) === LF) end++;
        else if (end === bytes.length) this.afterCr = true;
      }
      return { line: this.consume(length, end - length), complete: true };
    };
  }

  /** Consumes and returns up to `count` bytes, and then discards `skipped` more. */
  private consume(count: number, skipped = 0): ByteString {
    const taken = this.buffered.take(count + skipped);
    this.position += taken.length;
    return B.take(taken, count);
  }

  private discard(count: number): void {
    this.buffered.drop(count);
    this.position += count;
  }

  private unexpectedEnd(expected: string): ByteStringError {
    const offset = this.position;
    const message = `Expected ${expected} from offset ${offset}, but the input ends after ${this.buffered.length} bytes. Those bytes can still be read.`;
    return new ByteStringError('UNEXPECTED_END', message, { offset });
  }
}

export function inputTooLong(limit: number, offset: number): ByteStringError {
  const message = `The input from offset ${offset} is longer than the limit of ${limit} bytes. Raise the limit, or read it in parts.`;
  return new ByteStringError('LIMIT_EXCEEDED', message, { offset });
}

function partTooLong(delimiter: ByteString, limit: number, offset: number): ByteStringError {
  const message = `No ${preview(delimiter)} was found within ${limit} bytes of offset ${offset}. Raise maxLineLength, or use streamUntil.`;
  return new ByteStringError('LINE_TOO_LONG', message, { offset });
}

function bufferTooLarge(length: number, offset: number): ByteStringError {
  const message = `Cannot buffer more than ${length} bytes from offset ${offset}. Read the input in parts.`;
  return new ByteStringError('LIMIT_EXCEEDED', message, { offset });
}

export function closed(what: string): ByteStringError {
  return new ByteStringError('CLOSED', `The ${what} is closed.`);
}
