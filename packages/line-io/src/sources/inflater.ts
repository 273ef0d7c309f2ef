// DEFLATE (RFC 1951) in plain JavaScript. Unlike the runtimes' decoders, it returns every byte before any
// damage, and reports where the compressed data ends.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';

const WINDOW_SIZE = 32_768;
/** Decoding pauses when the output has reached this position. */
const OUTPUT_LIMIT = WINDOW_SIZE + 65_536;
const MAX_MATCH_LENGTH = 258;
const END_OF_BLOCK = 256;
const LAST_LENGTH_SYMBOL = 285;
const DISTANCE_SYMBOLS = 30;
/** The table entry for bits that match no code. It is one bit long, and its symbol is in no alphabet. */
const NO_CODE = (0xfff << 4) | 1;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/**
 * Builds a Huffman table that maps the next input bits to `symbol << 4 | length`. Returns `undefined` if
 * the lengths do not form a valid code. Only a code of at most one symbol may be incomplete.
 */
function huffmanTable(lengths: Uint8Array): Uint16Array | undefined {
  const maxLength = Math.max(1, ...lengths);
  const table = new Uint16Array(1 << maxLength).fill(NO_CODE);
  let code = 0;
  for (let length = 1; length <= maxLength; length++) {
    code <<= 1;
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] !== length) continue;
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      for (let at = reversed; at < table.length; at += 1 << length)
        table[at] = (symbol << 4) | length;
      code++;
    }
  }
  return code === table.length || (maxLength === 1 && code < 2) ? table : undefined;
}

type Codes = readonly [literals: Uint16Array, distances: Uint16Array];

let fixedCodes: Codes | undefined;

const newFixedCodes = (): Codes => [
  huffmanTable(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280))!,
  huffmanTable(new Uint8Array(32).fill(5))!,
];

/**
 * Decodes one DEFLATE stream. A block header or a symbol is decoded as if zeros followed the input. If that
 * used bits that have not arrived yet, it is decoded again later.
 */
export class Inflater {
  /** Describes the error in the data, if one was found. Nothing after the error is decoded. */
  error: string | undefined;
  private input: Uint8Array = new Uint8Array();
  /** The position in `input`, in bits. */
  private at = 0;
  private readonly output = new Uint8Array(OUTPUT_LIMIT + MAX_MATCH_LENGTH);
  private written = 0;
  private isLastBlock = false;
  /** The codes of the current block, if it is compressed. */
  private codes: Codes | undefined;
  /** How many bytes of the current block are left, if it is stored. */
  private stored = 0;

  get isDone(): boolean {
    return this.isLastBlock && !this.codes && this.stored === 0;
  }

  /** The input after the last byte that was decoded. */
  get unused(): Uint8Array {
    return this.input.subarray(Math.ceil(this.at / 8));
  }

  append(chunk: ByteString): void {
    this.input = unsafeView(B.append(B.from(this.input.subarray(this.at >> 3)), chunk));
    this.at &= 7;
  }

  /** Returns the next output, which is empty at the end, after an error, and when more input is needed. */
  read(): ByteString {
    if (this.written >= OUTPUT_LIMIT) {
      this.output.copyWithin(0, this.written - WINDOW_SIZE, this.written);
      this.written = WINDOW_SIZE;
    }
    const start = this.written;
    for (let canContinue = true; canContinue && !this.error && !this.isDone;) {
      if (this.codes) canContinue = this.decodeSymbols(this.codes);
      else canContinue = this.stored > 0 ? this.copyStored() : this.startBlock();
    }
    return B.from(this.output.subarray(start, this.written));
  }

  /** Returns at least the next 17 bits, without consuming them. */
  private peek(): number {
    const { input, at } = this;
    const i = at >> 3;
    if (i + 2 < input.length)
      return (input[i]! | (input[i + 1]! << 8) | (input[i + 2]! << 16)) >> (at & 7);
    return ((input[i] ?? 0) | ((input[i + 1] ?? 0) << 8)) >> (at & 7);
  }

  private bits(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.at += count;
    return value;
  }

  private symbol(table: Uint16Array): number {
    const entry = table[this.peek() & (table.length - 1)]!;
    this.at += entry & 15;
    return entry >> 4;
  }

  /** Rewinds to `start` if decoding went past the end of the input, and returns whether it did. */
  private rewindIfPastEnd(start: number): boolean {
    if (this.at <= 8 * this.input.length) return false;
    this.at = start;
    return true;
  }

  /** This method, `copyStored` and `decodeSymbols` return whether they finished their part of the block. */
  private startBlock(): boolean {
    const start = this.at;
    const isLast = this.bits(1) === 1;
    const type = this.bits(2);
    let stored: number | undefined;
    let codes: Codes | undefined;
    if (type === 0) stored = this.storedLength();
    else if (type === 1) codes = fixedCodes ??= newFixedCodes();
    else if (type === 2) codes = this.dynamicCodes();
    if (this.rewindIfPastEnd(start)) return false;
    if (stored === undefined && !codes) this.error = 'a block has an invalid header';
    else [this.isLastBlock, this.stored, this.codes] = [isLast, stored ?? 0, codes];
    return true;
  }

  private copyStored(): boolean {
    const from = this.at >> 3;
    const max = Math.min(this.stored, Math.max(OUTPUT_LIMIT - this.written, 0));
    const bytes = this.input.subarray(from, from + max);
    this.output.set(bytes, this.written);
    this.written += bytes.length;
    this.at += 8 * bytes.length;
    this.stored -= bytes.length;
    return this.stored === 0;
  }

  private decodeSymbols([literals, distances]: Codes): boolean {
    const { output } = this;
    while (this.written < OUTPUT_LIMIT) {
      const start = this.at;
      const symbol = this.symbol(literals);
      const isMatch = symbol > END_OF_BLOCK && symbol <= LAST_LENGTH_SYMBOL;
      const length = isMatch ? this.matchLength(symbol) : 0;
      const distance = isMatch ? this.matchDistance(this.symbol(distances)) : 0;
      if (this.rewindIfPastEnd(start)) return false;

      if (symbol < END_OF_BLOCK) {
        output[this.written++] = symbol;
      } else if (symbol === END_OF_BLOCK) {
        this.codes = undefined;
        return true;
      } else if (distance === 0 || distance > this.written) {
        this.error = isMatch ? 'a match has an invalid distance' : 'a block has an invalid code';
        return false;
      } else {
        let to = this.written;
        for (const end = to + length; to < end; to++) output[to] = output[to - distance]!;
        this.written = to;
      }
    }
    return false;
  }

  private matchLength(symbol: number): number {
    if (symbol === LAST_LENGTH_SYMBOL) return MAX_MATCH_LENGTH;
    const index = symbol - END_OF_BLOCK - 1;
    if (index < 8) return 3 + index;
    const extra = (index >> 2) - 1;
    return 3 + ((4 + (index & 3)) << extra) + this.bits(extra);
  }

  /** Returns 0 for an invalid symbol. */
  private matchDistance(symbol: number): number {
    if (symbol >= DISTANCE_SYMBOLS) return 0;
    if (symbol < 4) return 1 + symbol;
    const extra = (symbol >> 1) - 1;
    return 1 + ((2 + (symbol & 1)) << extra) + this.bits(extra);
  }

  private storedLength(): number | undefined {
    this.at = (this.at + 7) & ~7;
    const length = this.bits(16);
    return (length ^ this.bits(16)) === 0xffff ? length : undefined;
  }

  private dynamicCodes(): Codes | undefined {
    const literalCount = 257 + this.bits(5);
    const distanceCount = 1 + this.bits(5);
    const lengthsOfLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, 4 + this.bits(4)))
      lengthsOfLengths[symbol] = this.bits(3);
    const table = huffmanTable(lengthsOfLengths);
    if (!table || literalCount > LAST_LENGTH_SYMBOL + 1 || distanceCount > DISTANCE_SYMBOLS)
      return undefined;

    const lengths = this.codeLengths(table, literalCount + distanceCount);
    if (!lengths?.[END_OF_BLOCK]) return undefined;
    const literals = huffmanTable(lengths.subarray(0, literalCount));
    const distances = huffmanTable(lengths.subarray(literalCount));
    return literals && distances && [literals, distances];
  }

  /** Symbols below 16 are lengths. 16 repeats the previous length, and 17 and 18 are runs of zeros. */
  private codeLengths(table: Uint16Array, count: number): Uint8Array | undefined {
    const lengths = new Uint8Array(count);
    for (let done = 0; done < count;) {
      const symbol = this.symbol(table);
      let [length, run] = [symbol, 1];
      if (symbol === 16 && done > 0) [length, run] = [lengths[done - 1]!, 3 + this.bits(2)];
      else if (symbol === 17) [length, run] = [0, 3 + this.bits(3)];
      else if (symbol === 18) [length, run] = [0, 11 + this.bits(7)];
      if (length > 15 || done + run > count) return undefined;
      lengths.fill(length, done, (done += run));
    }
    return lengths;
  }
}
