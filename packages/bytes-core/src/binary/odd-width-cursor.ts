import { FixedWidthCursor } from './fixed-width-cursor.js';

const signed = (word: number, bits: number): number =>
  word < 2 ** (bits - 1) ? word : word - 2 ** bits;

/** The part of `Cursor` that reads 24-bit and 48-bit integers, which `DataView` does not support. */
export abstract class OddWidthCursor extends FixedWidthCursor {
  /** Reads a signed 24-bit integer, big-endian. */
  int24BE(): number {
    return signed(this.unsigned(3, 'BE'), 24);
  }
  /** Like `int24BE`, but returns `undefined` if too few bytes remain. */
  tryInt24BE(): number | undefined {
    return this.lacks(3) ? undefined : this.int24BE();
  }

  /** Reads a signed 24-bit integer, little-endian. */
  int24LE(): number {
    return signed(this.unsigned(3, 'LE'), 24);
  }
  /** Like `int24LE`, but returns `undefined` if too few bytes remain. */
  tryInt24LE(): number | undefined {
    return this.lacks(3) ? undefined : this.int24LE();
  }

  /** Reads an unsigned 24-bit integer, big-endian. */
  word24BE(): number {
    return this.unsigned(3, 'BE');
  }
  /** Like `word24BE`, but returns `undefined` if too few bytes remain. */
  tryWord24BE(): number | undefined {
    return this.lacks(3) ? undefined : this.word24BE();
  }

  /** Reads an unsigned 24-bit integer, little-endian. */
  word24LE(): number {
    return this.unsigned(3, 'LE');
  }
  /** Like `word24LE`, but returns `undefined` if too few bytes remain. */
  tryWord24LE(): number | undefined {
    return this.lacks(3) ? undefined : this.word24LE();
  }

  /** Reads a signed 48-bit integer, big-endian. */
  int48BE(): number {
    return signed(this.unsigned(6, 'BE'), 48);
  }
  /** Like `int48BE`, but returns `undefined` if too few bytes remain. */
  tryInt48BE(): number | undefined {
    return this.lacks(6) ? undefined : this.int48BE();
  }

  /** Reads a signed 48-bit integer, little-endian. */
  int48LE(): number {
    return signed(this.unsigned(6, 'LE'), 48);
  }
  /** Like `int48LE`, but returns `undefined` if too few bytes remain. */
  tryInt48LE(): number | undefined {
    return this.lacks(6) ? undefined : this.int48LE();
  }

  /** Reads an unsigned 48-bit integer, big-endian. */
  word48BE(): number {
    return this.unsigned(6, 'BE');
  }
  /** Like `word48BE`, but returns `undefined` if too few bytes remain. */
  tryWord48BE(): number | undefined {
    return this.lacks(6) ? undefined : this.word48BE();
  }

  /** Reads an unsigned 48-bit integer, little-endian. */
  word48LE(): number {
    return this.unsigned(6, 'LE');
  }
  /** Like `word48LE`, but returns `undefined` if too few bytes remain. */
  tryWord48LE(): number | undefined {
    return this.lacks(6) ? undefined : this.word48LE();
  }

  /** @internal */
  private unsigned(size: number, order: 'BE' | 'LE'): number {
    const { data, start } = this.source;
    const at = start + this.consume(size);
    let value = 0;
    for (let i = 0; i < size; i++)
      value = value * 256 + data[at + (order === 'BE' ? i : size - 1 - i)]!;
    return value;
  }
}
