import { instantiateWasm } from '@bytestring/bytes-core/extend';
import type { Input } from '../lexers/input.js';
import { BINARY } from './binary.generated.js';
import { BLOCK, BYTES, EDGES, PADDING, VALUES } from './memory-map.js';

/** So many numbers are read one by one before the first block, and many more after a wasted one. */
const PATIENCE = 64;

/** A start that no position has, even one before the block. */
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
 * The decimals of the next block, converted at once. A loop over one number's digits
 * mispredicts its exit whenever lengths vary; the kernel has no such loop. What is here is only a
 * shortcut: the lexers take any number that it lacks, and all of them without WebAssembly.
 */
export class ReadAhead {
  /** The index in the input's data from which `edges` count. */
  private origin = 0;
  /**
   * Each token's start and end, then `NO_TOKEN`. The end is negated unless the token is a short
   * integer, and is 0 if it was not converted.
   */
  private readonly edges: Int32Array;
  private readonly values: Float64Array;
  /** The token that is expected next. */
  private next = 0;
  private count = 0;
  /** How many numbers the shortcut has missed since the last block. */
  private misses = 0;

  constructor(size: number) {
    this.edges = new Int32Array(size + 2).fill(NO_TOKEN, 0, 1);
    this.values = new Float64Array(size / 2);
  }

  /** The value that `take` moved past. */
  get taken(): number {
    return this.values[this.next - 1]!;
  }

  /** Moves past the number at `input.at`, if that is the expected token and it was converted. */
  take(input: Input, fractions: boolean): boolean {
    const { edges, next, origin } = this;
    const end = fractions ? Math.abs(edges[2 * next + 1]!) : edges[2 * next + 1]!;
    if (origin + edges[2 * next]! !== input.at || end <= 0) return false;
    input.at = origin + end;
    this.next = next + 1;
    return true;
  }

  /** Forgets the block, for other input that starts at `origin`. */
  restart(origin: number): void {
    this.edges[0] = NO_TOKEN;
    this.origin = origin;
    this.next = this.count = this.misses = 0;
  }

  /** After the lexers have read a number: finds the place again, or converts a new block. */
  recover(input: Input, mark: number): ReadAhead {
    if (this === IDLE)
      return input.end - input.at < BLOCK || !kernelOrNull() ? this : new ReadAhead(BLOCK);
    while (this.next < this.count && this.origin + this.edges[2 * this.next]! < input.at)
      this.next++;
    this.misses++;
    if (this.next < this.count) return this;

    const wasted = this.misses > this.count / 2 || input.at > this.origin + 2 * BLOCK;
    if (!wasted || this.misses > PATIENCE + 16 * this.count) this.convertBlock(input, mark);
    return this;
  }

  private convertBlock({ data, at, end }: Input, mark: number): void {
    const { convert, bytes, edges, values } = kernelOrNull()!;
    const length = Math.min(BLOCK, end - at);
    bytes.set(data.subarray(at, at + length));
    bytes.fill(0, length, length + PADDING);
    // The last token may go on in the next block.
    const count = Math.max(convert(length, mark) - 1, 0);
    this.edges.set(edges.subarray(0, 2 * count));
    this.edges[2 * count] = NO_TOKEN;
    this.values.set(values.subarray(0, count));
    this.origin = at;
    this.count = count;
    this.next = this.misses = 0;
  }
}

/** What a scanner starts with. It has no tokens, and never changes. */
export const IDLE = /* @__PURE__ */ new ReadAhead(0);
