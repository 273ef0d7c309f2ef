import { checkSize } from '../errors/arguments.js';
import { between, type ByteString, checkBytes } from '../type/byte-string.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { Opaque } from '../type/opaque.js';

/** The part of `Cursor` that keeps the position and reads values of a known size. */
export abstract class FixedWidthCursor extends Opaque {
  /** @internal */
  protected readonly source: ByteString;
  /** @internal */
  protected position = 0;
  /** @internal */
  private readonly view: DataView;
  /**
   * Called whenever a read runs out of input, with the total input length that the read needs. It may
   * throw. A `Reader` of `@bytestring/line-io` sets this property, so its name and meaning must not
   * change.
   * @internal
   */
  onShort: ((needed: number) => void) | undefined = undefined;

  constructor(bytes: ByteString) {
    super();
    const { data, start, length } = checkBytes(bytes, 'Cursor');
    this.source = bytes;
    this.view = new DataView(data.buffer, data.byteOffset + start, length);
  }

  /** How many bytes have been read. Set it to go back or to jump. */
  get offset(): number {
    return this.position;
  }

  set offset(offset: number) {
    if (this.lacks(checkSize(offset, 0, 'offset') - this.position)) {
      const message = `Offset ${offset} is past the end of ${this.source.length} bytes.`;
      throw new ByteStringError('OUT_OF_RANGE', message, { offset });
    }
    this.position = offset;
  }

  /** How many bytes are left. */
  get remaining(): number {
    return this.source.length - this.position;
  }

  /** Returns the cursor's place, without any bytes. */
  override toJSON(): { offset: number; remaining: number } {
    return { offset: this.offset, remaining: this.remaining };
  }

  /** Whether no bytes are left. */
  get done(): boolean {
    return this.lacks(1);
  }

  /** Returns the remaining bytes without consuming them. */
  rest(): ByteString {
    this.onShort?.(this.source.length + 1);
    return between(this.source, this.position, this.source.length);
  }

  /** Skips `count` bytes. */
  skip(count: number): this {
    this.consume(checkSize(count, 0, 'skip'));
    return this;
  }

  /** Reads the next `count` bytes. The result shares memory with the input. */
  bytes(count: number): ByteString {
    return between(this.source, this.consume(checkSize(count, 0, 'bytes')), this.position);
  }
  /** Like `bytes`, but returns `undefined` if too few bytes remain. */
  tryBytes(count: number): ByteString | undefined {
    return this.lacks(checkSize(count, 0, 'tryBytes')) ? undefined : this.bytes(count);
  }

  /** Returns the next byte without consuming it. */
  peek(): number;
  /** Returns the next `count` bytes without consuming them. */
  peek(count: number): ByteString;
  peek(count?: number): number | ByteString {
    const before = this.position;
    const next = count === undefined ? this.word8() : this.bytes(count);
    this.position = before;
    return next;
  }
  /** Like `peek`, but returns `undefined` if too few bytes remain. */
  tryPeek(): number | undefined;
  /** Like `peek`, but returns `undefined` if too few bytes remain. */
  tryPeek(count: number): ByteString | undefined;
  tryPeek(count?: number): number | ByteString | undefined {
    if (this.lacks(checkSize(count ?? 1, 0, 'tryPeek'))) return undefined;
    return count === undefined ? this.peek() : this.peek(count);
  }

  /** Reads a signed byte. */
  int8(): number {
    return this.view.getInt8(this.consume(1));
  }
  /** Like `int8`, but returns `undefined` if too few bytes remain. */
  tryInt8(): number | undefined {
    return this.lacks(1) ? undefined : this.int8();
  }

  /** Reads an unsigned byte. */
  word8(): number {
    return this.view.getUint8(this.consume(1));
  }
  /** Like `word8`, but returns `undefined` if too few bytes remain. */
  tryWord8(): number | undefined {
    return this.lacks(1) ? undefined : this.word8();
  }

  /** Reads a signed 16-bit integer, big-endian. */
  int16BE(): number {
    return this.view.getInt16(this.consume(2));
  }
  /** Like `int16BE`, but returns `undefined` if too few bytes remain. */
  tryInt16BE(): number | undefined {
    return this.lacks(2) ? undefined : this.int16BE();
  }

  /** Reads a signed 16-bit integer, little-endian. */
  int16LE(): number {
    return this.view.getInt16(this.consume(2), true);
  }
  /** Like `int16LE`, but returns `undefined` if too few bytes remain. */
  tryInt16LE(): number | undefined {
    return this.lacks(2) ? undefined : this.int16LE();
  }

  /** Reads an unsigned 16-bit integer, big-endian. */
  word16BE(): number {
    return this.view.getUint16(this.consume(2));
  }
  /** Like `word16BE`, but returns `undefined` if too few bytes remain. */
  tryWord16BE(): number | undefined {
    return this.lacks(2) ? undefined : this.word16BE();
  }

  /** Reads an unsigned 16-bit integer, little-endian. */
  word16LE(): number {
    return this.view.getUint16(this.consume(2), true);
  }
  /** Like `word16LE`, but returns `undefined` if too few bytes remain. */
  tryWord16LE(): number | undefined {
    return this.lacks(2) ? undefined : this.word16LE();
  }

  /** Reads a signed 32-bit integer, big-endian. */
  int32BE(): number {
    return this.view.getInt32(this.consume(4));
  }
  /** Like `int32BE`, but returns `undefined` if too few bytes remain. */
  tryInt32BE(): number | undefined {
    return this.lacks(4) ? undefined : this.int32BE();
  }

  /** Reads a signed 32-bit integer, little-endian. */
  int32LE(): number {
    return this.view.getInt32(this.consume(4), true);
  }
  /** Like `int32LE`, but returns `undefined` if too few bytes remain. */
  tryInt32LE(): number | undefined {
    return this.lacks(4) ? undefined : this.int32LE();
  }

  /** Reads an unsigned 32-bit integer, big-endian. */
  word32BE(): number {
    return this.view.getUint32(this.consume(4));
  }
  /** Like `word32BE`, but returns `undefined` if too few bytes remain. */
  tryWord32BE(): number | undefined {
    return this.lacks(4) ? undefined : this.word32BE();
  }

  /** Reads an unsigned 32-bit integer, little-endian. */
  word32LE(): number {
    return this.view.getUint32(this.consume(4), true);
  }
  /** Like `word32LE`, but returns `undefined` if too few bytes remain. */
  tryWord32LE(): number | undefined {
    return this.lacks(4) ? undefined : this.word32LE();
  }

  /** Reads a signed 64-bit integer, big-endian. */
  int64BE(): bigint {
    return this.view.getBigInt64(this.consume(8));
  }
  /** Like `int64BE`, but returns `undefined` if too few bytes remain. */
  tryInt64BE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.int64BE();
  }

  /** Reads a signed 64-bit integer, little-endian. */
  int64LE(): bigint {
    return this.view.getBigInt64(this.consume(8), true);
  }
  /** Like `int64LE`, but returns `undefined` if too few bytes remain. */
  tryInt64LE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.int64LE();
  }

  /** Reads an unsigned 64-bit integer, big-endian. */
  word64BE(): bigint {
    return this.view.getBigUint64(this.consume(8));
  }
  /** Like `word64BE`, but returns `undefined` if too few bytes remain. */
  tryWord64BE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.word64BE();
  }

  /** Reads an unsigned 64-bit integer, little-endian. */
  word64LE(): bigint {
    return this.view.getBigUint64(this.consume(8), true);
  }
  /** Like `word64LE`, but returns `undefined` if too few bytes remain. */
  tryWord64LE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.word64LE();
  }

  /** Reads a 32-bit float, big-endian. */
  floatBE(): number {
    return this.view.getFloat32(this.consume(4));
  }
  /** Like `floatBE`, but returns `undefined` if too few bytes remain. */
  tryFloatBE(): number | undefined {
    return this.lacks(4) ? undefined : this.floatBE();
  }

  /** Reads a 32-bit float, little-endian. */
  floatLE(): number {
    return this.view.getFloat32(this.consume(4), true);
  }
  /** Like `floatLE`, but returns `undefined` if too few bytes remain. */
  tryFloatLE(): number | undefined {
    return this.lacks(4) ? undefined : this.floatLE();
  }

  /** Reads a 64-bit float, big-endian. */
  doubleBE(): number {
    return this.view.getFloat64(this.consume(8));
  }
  /** Like `doubleBE`, but returns `undefined` if too few bytes remain. */
  tryDoubleBE(): number | undefined {
    return this.lacks(8) ? undefined : this.doubleBE();
  }

  /** Reads a 64-bit float, little-endian. */
  doubleLE(): number {
    return this.view.getFloat64(this.consume(8), true);
  }
  /** Like `doubleLE`, but returns `undefined` if too few bytes remain. */
  tryDoubleLE(): number | undefined {
    return this.lacks(8) ? undefined : this.doubleLE();
  }

  /** @internal */
  protected unexpectedEnd(needed: string): ByteStringError {
    const offset = this.position;
    const message = `Expected ${needed} at offset ${offset}, but the input ends at offset ${this.source.length}.`;
    return new ByteStringError('UNEXPECTED_END', message, { offset });
  }

  /** @internal */
  protected lacks(size: number): boolean {
    if (size <= this.source.length - this.position) return false;
    this.onShort?.(this.position + size);
    return true;
  }

  /**
   * Consumes `size` bytes and returns the offset at which they start. Throws if too few remain.
   * @internal
   */
  protected consume(size: number): number {
    const at = this.position;
    if (this.lacks(size)) throw this.unexpectedEnd(size === 1 ? '1 byte' : `${size} bytes`);
    this.position = at + size;
    return at;
  }
}
