import { checkSize, invalidArgument } from '../errors/arguments.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { delimiterLength, findDelimiter } from '../search/delimiter.js';
import { delimiterBytes } from '../text/delimiter.js';
import {
  borrow,
  type BytesLike,
  ByteString,
  preview,
  throwInvalidUtf8,
} from '../type/byte-string.js';
import { decodeUtf8 } from '../type/decoding.js';
import { detach } from '../type/memory.js';
import { Opaque } from '../type/opaque.js';
import type { CursorStream } from './stream.js';

/** The part of `Cursor` that keeps the position, and reads bytes, text and sections. */
export abstract class BaseCursor extends Opaque {
  // `origin`, `at` and `end` are indices into `data`. Inside a section, `end` is the end of the section.
  /** @internal */
  declare protected data: Uint8Array;
  /** @internal */
  declare private origin: number;
  /** @internal */
  declare protected at: number;
  /** @internal */
  declare protected end: number;
  /**
   * The number of sections that are open.
   * @internal
   */
  declare private depth: number;
  /**
   * Whether `data` belongs to the caller, who may change it.
   * @internal
   */
  declare private readonly isBorrowed: boolean;
  /** @internal */
  declare private stream: CursorStream | undefined;

  /** Starts at the first of `bytes`. An array is read in place, and the bytes that are returned are copies. */
  constructor(bytes: BytesLike) {
    super();
    const source = borrow(bytes, 'Cursor');
    this.data = source.data;
    this.origin = this.at = source.start;
    this.end = source.start + source.length;
    this.depth = 0;
    this.isBorrowed = source !== bytes;
    this.stream = undefined;
  }

  /**
   * See `StreamCursor`.
   * @internal
   */
  restart(stream: CursorStream, data: Uint8Array, start: number, end: number): void {
    this.stream = stream;
    this.data = data;
    this.origin = this.at = start;
    this.end = end;
  }

  /** How many bytes have been read. Set it to go back or to jump. */
  get offset(): number {
    return this.at - this.origin;
  }

  set offset(offset: number) {
    if (this.lacks(checkSize(offset, 0, 'offset') - this.offset)) throw this.outOfRange(offset);
    this.at = this.origin + offset;
  }

  /** How many bytes are left. */
  get remaining(): number {
    const remaining = this.end - this.at;
    if (this.stream) this.runShort(remaining + 1);
    return remaining;
  }

  /** Whether no bytes are left. */
  get done(): boolean {
    return this.at === this.end && (this.stream === undefined || this.runShort(1));
  }

  /** Returns the cursor's place, without any bytes. */
  override toJSON(): { offset: number; remaining: number } {
    return { offset: this.offset, remaining: this.end - this.at };
  }

  /** Returns the remaining bytes without consuming them. */
  rest(): ByteString {
    return this.bytesAt(this.at, this.remaining);
  }

  /** Skips `count` bytes. */
  skip(count: number): this {
    this.consume(checkSize(count, 0, 'skip'));
    return this;
  }

  /** Reads the next `count` bytes. The result shares memory with an input that is a `ByteString`. */
  bytes(count: number): ByteString {
    return this.bytesAt(this.consume(checkSize(count, 0, 'bytes')), count);
  }
  /** Like `bytes`, but returns `undefined` if too few bytes remain. */
  tryBytes(count: number): ByteString | undefined {
    return this.lacks(checkSize(count, 0, 'tryBytes')) ? undefined : this.bytes(count);
  }

  /**
   * Reads the next `count` bytes as UTF-8. Throws `INVALID_ENCODING` if they are not valid.
   *
   * @example
   * new Cursor(utf8('né!')).stringUtf8(3); // => 'né'
   */
  stringUtf8(count: number): string {
    const at = this.consume(checkSize(count, 0, 'stringUtf8'));
    return decodeUtf8(this.data, at, this.at) ?? this.throwInvalidText(at, count);
  }
  /** Like `stringUtf8`, but returns `undefined` if too few bytes remain. */
  tryStringUtf8(count: number): string | undefined {
    return this.lacks(checkSize(count, 0, 'tryStringUtf8')) ? undefined : this.stringUtf8(count);
  }

  /** Returns the next byte without consuming it. */
  peek(): number;
  /** Returns the next `count` bytes without consuming them. */
  peek(count: number): ByteString;
  peek(count?: number): number | ByteString {
    const at = (this.at = this.consume(count === undefined ? 1 : checkSize(count, 0, 'peek')));
    return count === undefined ? this.data[at]! : this.bytesAt(at, count);
  }
  /** Like `peek`, but returns `undefined` if too few bytes remain. */
  tryPeek(): number | undefined;
  /** Like `peek`, but returns `undefined` if too few bytes remain. */
  tryPeek(count: number): ByteString | undefined;
  tryPeek(count?: number): number | ByteString | undefined {
    if (this.lacks(checkSize(count ?? 1, 0, 'tryPeek'))) return undefined;
    return count === undefined ? this.peek() : this.peek(count);
  }

  /**
   * Reads the bytes before the next `delimiter`, which may be a byte, bytes or an ASCII string. The
   * delimiter is consumed, but is not part of the result.
   *
   * @example
   * new Cursor(utf8('+OK\r\n')).until('\r\n'); // => utf8('+OK')
   */
  until(delimiter: number | string | BytesLike): ByteString {
    return this.tryUntil(delimiter) ?? this.throwMissing(delimiter);
  }
  /** Like `until`, but returns `undefined` if the delimiter is not found. */
  tryUntil(delimiter: number | string | BytesLike): ByteString | undefined {
    const { at, end } = this;
    const stop = findDelimiter(this.data, at, end, delimiter);
    if (stop < 0) return void this.runShort(end - at + 1);
    this.at = stop + delimiterLength(delimiter);
    return this.bytesAt(at, stop - at);
  }

  /** Reads the bytes before the next NUL. The NUL is consumed, but is not part of the result. */
  nulTerminated(): ByteString {
    return this.tryNulTerminated() ?? this.throwUnexpectedEnd('bytes that end in NUL');
  }
  /** Like `nulTerminated`, but returns `undefined` if there is no NUL. */
  tryNulTerminated(): ByteString | undefined {
    return this.tryUntil(0);
  }

  /**
   * Runs `parse` on a section, which is the next `count` bytes, and returns its result. Inside `parse`, the
   * cursor ends where the section ends. Afterwards it stands there, however much `parse` has read.
   *
   * @example
   * const cursor = new Cursor(utf8('abcd'));
   * cursor.within(3, () => cursor.rest()); // => utf8('abc')
   * cursor.offset; // => 3
   */
  within<T>(count: number, parse: (cursor: this) => T): T {
    const { at } = this;
    if (checkSize(count, 0, 'within') > this.end - at) this.throwTooFew(count);
    return this.section(at, at + count, parse);
  }

  /**
   * Runs `parse` on the bytes before `stop`. If it throws, the cursor returns to `before`.
   * @internal
   */
  protected section<T>(before: number, stop: number, parse: (cursor: this) => T): T {
    const { end } = this;
    this.end = stop;
    this.depth++;
    let value: T;
    try {
      value = parse(this);
      if (value instanceof Promise) throwAwaits(value);
    } catch (error) {
      this.leaveSection(before, end);
      throw error;
    }
    this.leaveSection(stop, end);
    return value;
  }

  /** @internal */
  private leaveSection(at: number, end: number): void {
    this.at = at;
    this.end = end;
    this.depth--;
  }

  /**
   * Returns whether fewer than `size` bytes remain.
   * @internal
   */
  protected lacks(size: number): boolean {
    return size > this.end - this.at && this.runShort(size);
  }

  /**
   * Consumes `size` bytes and returns the index at which they start. Throws if too few remain.
   * @internal
   */
  protected consume(size: number): number {
    const { at } = this;
    if (size > this.end - at) this.throwTooFew(size);
    this.at = at + size;
    return at;
  }

  /**
   * Tells the stream that a read needs `size` bytes. More input would not make a section longer.
   * @internal
   */
  protected runShort(size: number): true {
    if (this.depth === 0) this.stream?.onShort(this.offset + size);
    return true;
  }

  /**
   * Returns the offset in the whole input of an index into `data`.
   * @internal
   */
  protected offsetOf(index: number): number {
    return (this.stream?.offset ?? 0) + index - this.origin;
  }

  /** @internal */
  protected throwUnexpectedEnd(expected: string): never {
    const offset = this.offsetOf(this.at);
    const message = `Expected ${expected} at offset ${offset}, but ${this.describeEnd()}.`;
    throw new ByteStringError('UNEXPECTED_END', message, { offset });
  }

  /** @internal */
  private bytesAt(at: number, count: number): ByteString {
    return this.isBorrowed ? detach(this.data, at, count) : ByteString.over(this.data, at, count);
  }

  /** @internal */
  private describeEnd(): string {
    return `the ${this.depth > 0 ? 'section' : 'input'} ends at offset ${this.offsetOf(this.end)}`;
  }

  /** @internal */
  private outOfRange(wanted: number): ByteStringError {
    const offset = this.offsetOf(this.origin + wanted);
    const message = `Offset ${offset} is past the end: ${this.describeEnd()}.`;
    return new ByteStringError('OUT_OF_RANGE', message, { offset });
  }

  /** @internal */
  private throwTooFew(size: number): never {
    this.runShort(size);
    this.throwUnexpectedEnd(size === 1 ? '1 byte' : `${size} bytes`);
  }

  /** @internal */
  private throwMissing(delimiter: number | string | BytesLike): never {
    this.throwUnexpectedEnd(`bytes that end in ${preview(delimiterBytes(delimiter, 'until'))}`);
  }

  /** @internal */
  private throwInvalidText(at: number, count: number): never {
    this.at = at;
    throwInvalidUtf8(ByteString.over(this.data, at, count), this.offsetOf(at));
  }
}

function throwAwaits(value: Promise<unknown>): never {
  value.catch(() => undefined);
  throw invalidArgument('Cursor', 'a parser that does not await', value);
}
