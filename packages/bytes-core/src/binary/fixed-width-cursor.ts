import { checkSize } from '../errors/arguments.js';
import { between, type ByteString, checkBytes } from '../type/byte-string.js';
import { ByteStringError } from '../errors/byte-string-error.js';

/** The part of `Cursor` that keeps the position and reads values of a known size. */
export abstract class FixedWidthCursor {
  /** @internal */
  protected readonly source: ByteString;
  /** @internal */
  protected position = 0;
  /** @internal */
  private readonly view: DataView;
  /**
   * Is told how many bytes in all a read needs, whenever there are fewer, and may throw. A `Reader` of
   * `@bytestring/line-io` sets it, so its name and meaning are fixed.
   * @internal
   */
  onShort: ((needed: number) => void) | undefined = undefined;

  constructor(bytes: ByteString) {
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

  /** Whether no bytes are left. */
  get done(): boolean {
    return this.lacks(1);
  }

  /** The bytes that are left, without reading them. */
  rest(): ByteString {
    this.onShort?.(this.source.length + 1);
    return between(this.source, this.position, this.source.length);
  }

  /** Passes over `count` bytes. */
  skip(count: number): this {
    this.claim(checkSize(count, 0, 'skip'));
    return this;
  }

  /** The next `count` bytes, sharing memory with the input. */
  bytes(count: number): ByteString {
    return between(this.source, this.claim(checkSize(count, 0, 'bytes')), this.position);
  }
  /** As `bytes`, or `undefined` on short input. */
  tryBytes(count: number): ByteString | undefined {
    return this.lacks(checkSize(count, 0, 'tryBytes')) ? undefined : this.bytes(count);
  }

  /** The next byte, without reading it. */
  peek(): number;
  /** The next `count` bytes, without reading them. */
  peek(count: number): ByteString;
  peek(count?: number): number | ByteString {
    const before = this.position;
    const next = count === undefined ? this.word8() : this.bytes(count);
    this.position = before;
    return next;
  }
  /** As `peek`, or `undefined` on short input. */
  tryPeek(): number | undefined;
  /** As `peek`, or `undefined` on short input. */
  tryPeek(count: number): ByteString | undefined;
  tryPeek(count?: number): number | ByteString | undefined {
    if (this.lacks(checkSize(count ?? 1, 0, 'tryPeek'))) return undefined;
    return count === undefined ? this.peek() : this.peek(count);
  }

  /** A signed byte. */
  int8(): number {
    return this.view.getInt8(this.claim(1));
  }
  /** As `int8`, or `undefined` on short input. */
  tryInt8(): number | undefined {
    return this.lacks(1) ? undefined : this.int8();
  }

  /** An unsigned byte. */
  word8(): number {
    return this.view.getUint8(this.claim(1));
  }
  /** As `word8`, or `undefined` on short input. */
  tryWord8(): number | undefined {
    return this.lacks(1) ? undefined : this.word8();
  }

  /** A signed 16-bit integer, big-endian. */
  int16BE(): number {
    return this.view.getInt16(this.claim(2));
  }
  /** As `int16BE`, or `undefined` on short input. */
  tryInt16BE(): number | undefined {
    return this.lacks(2) ? undefined : this.int16BE();
  }

  /** A signed 16-bit integer, little-endian. */
  int16LE(): number {
    return this.view.getInt16(this.claim(2), true);
  }
  /** As `int16LE`, or `undefined` on short input. */
  tryInt16LE(): number | undefined {
    return this.lacks(2) ? undefined : this.int16LE();
  }

  /** An unsigned 16-bit integer, big-endian. */
  word16BE(): number {
    return this.view.getUint16(this.claim(2));
  }
  /** As `word16BE`, or `undefined` on short input. */
  tryWord16BE(): number | undefined {
    return this.lacks(2) ? undefined : this.word16BE();
  }

  /** An unsigned 16-bit integer, little-endian. */
  word16LE(): number {
    return this.view.getUint16(this.claim(2), true);
  }
  /** As `word16LE`, or `undefined` on short input. */
  tryWord16LE(): number | undefined {
    return this.lacks(2) ? undefined : this.word16LE();
  }

  /** A signed 32-bit integer, big-endian. */
  int32BE(): number {
    return this.view.getInt32(this.claim(4));
  }
  /** As `int32BE`, or `undefined` on short input. */
  tryInt32BE(): number | undefined {
    return this.lacks(4) ? undefined : this.int32BE();
  }

  /** A signed 32-bit integer, little-endian. */
  int32LE(): number {
    return this.view.getInt32(this.claim(4), true);
  }
  /** As `int32LE`, or `undefined` on short input. */
  tryInt32LE(): number | undefined {
    return this.lacks(4) ? undefined : this.int32LE();
  }

  /** An unsigned 32-bit integer, big-endian. */
  word32BE(): number {
    return this.view.getUint32(this.claim(4));
  }
  /** As `word32BE`, or `undefined` on short input. */
  tryWord32BE(): number | undefined {
    return this.lacks(4) ? undefined : this.word32BE();
  }

  /** An unsigned 32-bit integer, little-endian. */
  word32LE(): number {
    return this.view.getUint32(this.claim(4), true);
  }
  /** As `word32LE`, or `undefined` on short input. */
  tryWord32LE(): number | undefined {
    return this.lacks(4) ? undefined : this.word32LE();
  }

  /** A signed 64-bit integer, big-endian. */
  int64BE(): bigint {
    return this.view.getBigInt64(this.claim(8));
  }
  /** As `int64BE`, or `undefined` on short input. */
  tryInt64BE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.int64BE();
  }

  /** A signed 64-bit integer, little-endian. */
  int64LE(): bigint {
    return this.view.getBigInt64(this.claim(8), true);
  }
  /** As `int64LE`, or `undefined` on short input. */
  tryInt64LE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.int64LE();
  }

  /** An unsigned 64-bit integer, big-endian. */
  word64BE(): bigint {
    return this.view.getBigUint64(this.claim(8));
  }
  /** As `word64BE`, or `undefined` on short input. */
  tryWord64BE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.word64BE();
  }

  /** An unsigned 64-bit integer, little-endian. */
  word64LE(): bigint {
    return this.view.getBigUint64(this.claim(8), true);
  }
  /** As `word64LE`, or `undefined` on short input. */
  tryWord64LE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.word64LE();
  }

  /** A 32-bit float, big-endian. */
  floatBE(): number {
    return this.view.getFloat32(this.claim(4));
  }
  /** As `floatBE`, or `undefined` on short input. */
  tryFloatBE(): number | undefined {
    return this.lacks(4) ? undefined : this.floatBE();
  }

  /** A 32-bit float, little-endian. */
  floatLE(): number {
    return this.view.getFloat32(this.claim(4), true);
  }
  /** As `floatLE`, or `undefined` on short input. */
  tryFloatLE(): number | undefined {
    return this.lacks(4) ? undefined : this.floatLE();
  }

  /** A 64-bit float, big-endian. */
  doubleBE(): number {
    return this.view.getFloat64(this.claim(8));
  }
  /** As `doubleBE`, or `undefined` on short input. */
  tryDoubleBE(): number | undefined {
    return this.lacks(8) ? undefined : this.doubleBE();
  }

  /** A 64-bit float, little-endian. */
  doubleLE(): number {
    return this.view.getFloat64(this.claim(8), true);
  }
  /** As `doubleLE`, or `undefined` on short input. */
  tryDoubleLE(): number | undefined {
    return this.lacks(8) ? undefined : this.doubleLE();
  }

  /** @internal */
  protected cutShort(needed: string): ByteStringError {
    const { position: offset, remaining } = this;
    const message = `Expected ${needed} at offset ${offset}, but the input ends after ${remaining} more.`;
    return new ByteStringError('UNEXPECTED_END', message, { offset });
  }

  /** @internal */
  protected lacks(size: number): boolean {
    if (size <= this.source.length - this.position) return false;
    this.onShort?.(this.position + size);
    return true;
  }

  /**
   * Moves past `size` bytes, and gives where they start.
   * @internal
   */
  protected claim(size: number): number {
    const at = this.position;
    if (this.lacks(size)) throw this.cutShort(size === 1 ? '1 byte' : `${size} bytes`);
    this.position = at + size;
    return at;
  }
}
