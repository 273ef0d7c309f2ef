import { BaseCursor } from './base-cursor.js';
import {
  floatOfBits,
  get16BE,
  get16LE,
  get24BE,
  get24LE,
  get32BE,
  get32LE,
  get48BE,
  get48LE,
  signed48,
  view64BE,
  view64LE,
} from './words.js';

/** The part of `Cursor` that reads numbers of a known size. */
export abstract class FixedWidthCursor extends BaseCursor {
  /** Reads a signed byte. */
  int8(): number {
    return (this.word8() << 24) >> 24;
  }
  /** Like `int8`, but returns `undefined` if too few bytes remain. */
  tryInt8(): number | undefined {
    return this.lacks(1) ? undefined : this.int8();
  }

  /** Reads an unsigned byte. */
  word8(): number {
    return this.data[this.consume(1)]!;
  }
  /** Like `word8`, but returns `undefined` if too few bytes remain. */
  tryWord8(): number | undefined {
    return this.lacks(1) ? undefined : this.word8();
  }

  /** Reads a signed 16-bit integer, big-endian. */
  int16BE(): number {
    return (this.word16BE() << 16) >> 16;
  }
  /** Like `int16BE`, but returns `undefined` if too few bytes remain. */
  tryInt16BE(): number | undefined {
    return this.lacks(2) ? undefined : this.int16BE();
  }

  /** Reads a signed 16-bit integer, little-endian. */
  int16LE(): number {
    return (this.word16LE() << 16) >> 16;
  }
  /** Like `int16LE`, but returns `undefined` if too few bytes remain. */
  tryInt16LE(): number | undefined {
    return this.lacks(2) ? undefined : this.int16LE();
  }

  /** Reads an unsigned 16-bit integer, big-endian. */
  word16BE(): number {
    return get16BE(this.data, this.consume(2));
  }
  /** Like `word16BE`, but returns `undefined` if too few bytes remain. */
  tryWord16BE(): number | undefined {
    return this.lacks(2) ? undefined : this.word16BE();
  }

  /** Reads an unsigned 16-bit integer, little-endian. */
  word16LE(): number {
    return get16LE(this.data, this.consume(2));
  }
  /** Like `word16LE`, but returns `undefined` if too few bytes remain. */
  tryWord16LE(): number | undefined {
    return this.lacks(2) ? undefined : this.word16LE();
  }

  /** Reads a signed 24-bit integer, big-endian. */
  int24BE(): number {
    return (this.word24BE() << 8) >> 8;
  }
  /** Like `int24BE`, but returns `undefined` if too few bytes remain. */
  tryInt24BE(): number | undefined {
    return this.lacks(3) ? undefined : this.int24BE();
  }

  /** Reads a signed 24-bit integer, little-endian. */
  int24LE(): number {
    return (this.word24LE() << 8) >> 8;
  }
  /** Like `int24LE`, but returns `undefined` if too few bytes remain. */
  tryInt24LE(): number | undefined {
    return this.lacks(3) ? undefined : this.int24LE();
  }

  /** Reads an unsigned 24-bit integer, big-endian. */
  word24BE(): number {
    return get24BE(this.data, this.consume(3));
  }
  /** Like `word24BE`, but returns `undefined` if too few bytes remain. */
  tryWord24BE(): number | undefined {
    return this.lacks(3) ? undefined : this.word24BE();
  }

  /** Reads an unsigned 24-bit integer, little-endian. */
  word24LE(): number {
    return get24LE(this.data, this.consume(3));
  }
  /** Like `word24LE`, but returns `undefined` if too few bytes remain. */
  tryWord24LE(): number | undefined {
    return this.lacks(3) ? undefined : this.word24LE();
  }

  /** Reads a signed 32-bit integer, big-endian. */
  int32BE(): number {
    return get32BE(this.data, this.consume(4));
  }
  /** Like `int32BE`, but returns `undefined` if too few bytes remain. */
  tryInt32BE(): number | undefined {
    return this.lacks(4) ? undefined : this.int32BE();
  }

  /** Reads a signed 32-bit integer, little-endian. */
  int32LE(): number {
    return get32LE(this.data, this.consume(4));
  }
  /** Like `int32LE`, but returns `undefined` if too few bytes remain. */
  tryInt32LE(): number | undefined {
    return this.lacks(4) ? undefined : this.int32LE();
  }

  /** Reads an unsigned 32-bit integer, big-endian. */
  word32BE(): number {
    return get32BE(this.data, this.consume(4)) >>> 0;
  }
  /** Like `word32BE`, but returns `undefined` if too few bytes remain. */
  tryWord32BE(): number | undefined {
    return this.lacks(4) ? undefined : this.word32BE();
  }

  /** Reads an unsigned 32-bit integer, little-endian. */
  word32LE(): number {
    return get32LE(this.data, this.consume(4)) >>> 0;
  }
  /** Like `word32LE`, but returns `undefined` if too few bytes remain. */
  tryWord32LE(): number | undefined {
    return this.lacks(4) ? undefined : this.word32LE();
  }

  /** Reads a signed 48-bit integer, big-endian. */
  int48BE(): number {
    return signed48(this.word48BE());
  }
  /** Like `int48BE`, but returns `undefined` if too few bytes remain. */
  tryInt48BE(): number | undefined {
    return this.lacks(6) ? undefined : this.int48BE();
  }

  /** Reads a signed 48-bit integer, little-endian. */
  int48LE(): number {
    return signed48(this.word48LE());
  }
  /** Like `int48LE`, but returns `undefined` if too few bytes remain. */
  tryInt48LE(): number | undefined {
    return this.lacks(6) ? undefined : this.int48LE();
  }

  /** Reads an unsigned 48-bit integer, big-endian. */
  word48BE(): number {
    return get48BE(this.data, this.consume(6));
  }
  /** Like `word48BE`, but returns `undefined` if too few bytes remain. */
  tryWord48BE(): number | undefined {
    return this.lacks(6) ? undefined : this.word48BE();
  }

  /** Reads an unsigned 48-bit integer, little-endian. */
  word48LE(): number {
    return get48LE(this.data, this.consume(6));
  }
  /** Like `word48LE`, but returns `undefined` if too few bytes remain. */
  tryWord48LE(): number | undefined {
    return this.lacks(6) ? undefined : this.word48LE();
  }

  /** Reads a signed 64-bit integer, big-endian. */
  int64BE(): bigint {
    return view64BE(this.data, this.consume(8)).getBigInt64(0);
  }
  /** Like `int64BE`, but returns `undefined` if too few bytes remain. */
  tryInt64BE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.int64BE();
  }

  /** Reads a signed 64-bit integer, little-endian. */
  int64LE(): bigint {
    return view64LE(this.data, this.consume(8)).getBigInt64(0);
  }
  /** Like `int64LE`, but returns `undefined` if too few bytes remain. */
  tryInt64LE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.int64LE();
  }

  /** Reads an unsigned 64-bit integer, big-endian. */
  word64BE(): bigint {
    return view64BE(this.data, this.consume(8)).getBigUint64(0);
  }
  /** Like `word64BE`, but returns `undefined` if too few bytes remain. */
  tryWord64BE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.word64BE();
  }

  /** Reads an unsigned 64-bit integer, little-endian. */
  word64LE(): bigint {
    return view64LE(this.data, this.consume(8)).getBigUint64(0);
  }
  /** Like `word64LE`, but returns `undefined` if too few bytes remain. */
  tryWord64LE(): bigint | undefined {
    return this.lacks(8) ? undefined : this.word64LE();
  }

  /** Reads a 32-bit float, big-endian. */
  floatBE(): number {
    return floatOfBits(this.int32BE());
  }
  /** Like `floatBE`, but returns `undefined` if too few bytes remain. */
  tryFloatBE(): number | undefined {
    return this.lacks(4) ? undefined : this.floatBE();
  }

  /** Reads a 32-bit float, little-endian. */
  floatLE(): number {
    return floatOfBits(this.int32LE());
  }
  /** Like `floatLE`, but returns `undefined` if too few bytes remain. */
  tryFloatLE(): number | undefined {
    return this.lacks(4) ? undefined : this.floatLE();
  }

  /** Reads a 64-bit float, big-endian. */
  doubleBE(): number {
    return view64BE(this.data, this.consume(8)).getFloat64(0);
  }
  /** Like `doubleBE`, but returns `undefined` if too few bytes remain. */
  tryDoubleBE(): number | undefined {
    return this.lacks(8) ? undefined : this.doubleBE();
  }

  /** Reads a 64-bit float, little-endian. */
  doubleLE(): number {
    return view64LE(this.data, this.consume(8)).getFloat64(0);
  }
  /** Like `doubleLE`, but returns `undefined` if too few bytes remain. */
  tryDoubleLE(): number | undefined {
    return this.lacks(8) ? undefined : this.doubleLE();
  }
}
