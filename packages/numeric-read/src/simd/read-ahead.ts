import { instantiateWasm } from '@bytestring/bytes-core/extend';
import type { Input } from '../lexers/input.js';
import { BINARY } from './binary.generated.js';
import { BLOCK_SIZE, BYTES, EDGES, PADDING, VALUES } from './memory-map.js';

/**
 * A block is wasted if few of its numbers were used. The lexers then read this many numbers, plus 16 for
 * each token in that block, before another block is converted. The same wait precedes the first block.
 */
const MISSES_BEFORE_RETRY = 64;

/** A token start that matches no position, not even a position before the block. */
const NO_TOKEN = -(2 ** 31);

interface Kernel {
  readonly convert: (length: number, mark: number) => number;
  readonly bytes: Uint8Array;
  readonly edges: Int32Array;
  readonly values: Float64Array;
}

let kernel: Kernel | null | undefined;

function kernelOrNull(): Kernel | null {
  return kernel === undefined ? (kernel = load()) : kernel;
}

function load(): Kernel | null {
  const wasm = instantiateWasm(BINARY) as
    { convert: Kernel['convert']; memory: WebAssembly.Memory } | undefined;
  if (!wasm) return null;
  const { buffer } = wasm.memory;
  return {
    convert: wasm.convert,
    bytes: new Uint8Array(buffer, BYTES),
    edges: new Int32Array(buffer, EDGES),
    values: new Float64Array(buffer, VALUES),
  };
}

/**
 * Converts all the decimals in the next block of input at once. A loop over one number's digits
 * mispredicts its exit whenever lengths vary, and the kernel has no such loop.
 *
 * This is only a fast path. The lexers read any number that was not converted here, and every number if
 * WebAssembly is unavailable.
 */
export class ReadAhead {
  /** The index in the input's data to which `edges` are relative. */
  private origin = 0;
  /**
   * Each token's start and end, then `NO_TOKEN`. The end is negated unless the token is a short
   * integer, and is 0 if it was not converted.
   */
  private readonly edges: Int32Array;
  private readonly values: Float64Array;
  /** The index of the token that is expected next. */
  private next = 0;
  private count = 0;
  /** How many numbers the lexers have had to read since the last block was converted. */
  private misses = 0;

  constructor(size: number) {
    this.edges = new Int32Array(size + 2).fill(NO_TOKEN, 0, 1);
    this.values = new Float64Array(size / 2);
  }

  /** The value of the number that `take` last consumed. */
  get lastValue(): number {
    return this.values[this.next - 1]!;
  }

  /**
   * Consumes the number at `input.at` if it is the expected token and was converted. Returns whether it
   * did.
   */
  take(input: Input, allowFractions: boolean): boolean {
    const { edges, next, origin } = this;
    const end = allowFractions ? Math.abs(edges[2 * next + 1]!) : edges[2 * next + 1]!;
    if (origin + edges[2 * next]! !== input.at || end <= 0) return false;
    input.at = origin + end;
    this.next = next + 1;
    return true;
  }

  /** Discards the block, in preparation for new input that starts at `origin`. */
  restart(origin: number): void {
    this.edges[0] = NO_TOKEN;
    this.origin = origin;
    this.next = this.count = this.misses = 0;
  }

  /**
   * Called after a lexer has read a number. Skips to the next unread token, or converts a new block.
   * Returns the instance that the scanner should use from then on.
   */
  resync(input: Input, mark: number): ReadAhead {
    if (this === EMPTY_READ_AHEAD)
      return input.end - input.at < BLOCK_SIZE || !kernelOrNull()
        ? this
        : new ReadAhead(BLOCK_SIZE);
    while (this.next < this.count && this.origin + this.edges[2 * this.next]! < input.at)
      this.next++;
    this.misses++;
    if (this.next < this.count) return this;

    const wasted = this.misses > this.count / 2 || input.at > this.origin + 2 * BLOCK_SIZE;
    if (!wasted || this.misses > MISSES_BEFORE_RETRY + 16 * this.count)
      this.convertBlock(input, mark);
    return this;
  }

  private convertBlock({ data, at, end }: Input, mark: number): void {
    const { convert, bytes, edges, values } = kernelOrNull()!;
    const length = Math.min(BLOCK_SIZE, end - at);
    bytes.set(data.subarray(at, at + length));
    bytes.fill(0, length, length + PADDING);
    // The last token is dropped, because it may continue in the next block.
    const count = Math.max(convert(length, mark) - 1, 0);
    this.edges.set(edges.subarray(0, 2 * count));
    this.edges[2 * count] = NO_TOKEN;
    this.values.set(values.subarray(0, count));
    this.origin = at;
    this.count = count;
    this.next = this.misses = 0;
  }
}

/** The instance that every scanner starts with. It has no tokens, and never changes. */
export const EMPTY_READ_AHEAD = /* @__PURE__ */ new ReadAhead(0);
