import { FixedWidthCursor } from './fixed-width-cursor.js';

const signed = (word: number, bits: number): number =>
  word < 2 ** (bits - 1) ? word : word - 2 ** bits;

/** The part of `Cursor` that reads the widths that a `DataView` lacks. */
export abstract class OddWidthCursor extends FixedWidthCursor {
  /** A signed 24-bit integer, big-endian. */
  int24BE(): number {
    return signed(this.unsigned(3, 'BE'), 24);
  }
  /** As `int24BE`, or `undefined` on short input. */
  tryInt24BE(): number | undefined {
    return this.lacks(3) ? undefined : this.int24BE();
  }

  /** A signed 24-bit integer, little-endian. */
  int24LE(): number {
    return signed(this.unsigned(3, 'LE'), 24);
  }
  /** As `int24LE`, or `undefined` on short input. */
  tryInt24LE(): number | undefined {
    return this.lacks(3) ? undefined : this.int24LE();
  }

  /** An unsigned 24-bit integer, big-endian. */
  word24BE(): number {
    return this.unsigned(3, 'BE');
  }
  /** As `word24BE`, or `undefined` on short input. */
  tryWord24BE(): number | undefined {
    return this.lacks(3) ? undefined : this.word24BE();
  }

  /** An unsigned 24-bit integer, little-endian. */
  word24LE(): number {
    return this.unsigned(3, 'LE');
  }
  /** As `word24LE`, or `undefined` on short input. */
  tryWord24LE(): number | undefined {
    return this.lacks(3) ? undefined : this.word24LE();
  }

  /** A signed 48-bit integer, big-endian. */
  int48BE(): number {
    return signed(this.unsigned(6, 'BE'), 48);
  }
  /** As `int48BE`, or `undefined` on short input. */
  tryInt48BE(): number | undefined {
    return this.lacks(6) ? undefined : this.int48BE();
  }

  /** A signed 48-bit integer, little-endian. */
  int48LE(): number {
    return signed(this.unsigned(6, 'LE'), 48);
  }
  /** As `int48LE`, or `undefined` on short input. */
  tryInt48LE(): number | undefined {
    return this.lacks(6) ? undefined : this.int48LE();
  }

  /** An unsigned 48-bit integer, big-endian. */
  word48BE(): number {
    return this.unsigned(6, 'BE');
  }
  /** As `word48BE`, or `undefined` on short input. */
  tryWord48BE(): number | undefined {
    return this.lacks(6) ? undefined : this.word48BE();
  }

  /** An unsigned 48-bit integer, little-endian. */
  word48LE(): number {
    return this.unsigned(6, 'LE');
  }
  /** As `word48LE`, or `undefined` on short input. */
  tryWord48LE(): number | undefined {
    return this.lacks(6) ? undefined : this.word48LE();
  }

  /** @internal */
  private unsigned(size: number, order: 'BE' | 'LE'): number {
    const { data, start } = this.source;
    const at = start + this.claim(size);
    let value = 0;
    for (let i = 0; i < size; i++)
      value = value * 256 + data[at + (order === 'BE' ? i : size - 1 - i)]!;
    return value;
  }
}
