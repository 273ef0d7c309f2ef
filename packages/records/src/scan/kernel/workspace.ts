import type { ByteString } from '@bytestring/bytes-core';
import type { Kernel } from './kernel.js';
import * as map from './memory-map.js';
import type { KernelModule } from './module.js';

/** The buffers of this many columns are kept for the next reader. */
const MAX_KEPT_BUFFERS = 64;

/** Where one column keeps the values of a block. A column uses either `numbers` or the other two. */
export interface ColumnBuffers {
  readonly numbers: Float64Array;
  readonly codes: Int32Array;
  readonly bounds: Int32Array;
}

function newBuffers(rows: number): ColumnBuffers {
  const buffer = new ArrayBuffer(12 * rows);
  return {
    numbers: new Float64Array(buffer, 0, rows),
    bounds: new Int32Array(buffer, 0, 2 * rows),
    codes: new Int32Array(buffer, 8 * rows),
  };
}

/** The cells of a block. */
export interface Cells {
  readonly rows: number;
  readonly stride: number;
  bytesOf(cell: number): ByteString;
}

/** Gives each distinct value of a text column a code, and decodes the value only once. */
export interface Dictionary {
  /** The values, by code. */
  readonly strings: readonly string[];
  /** The codes of the values that are not valid UTF-8, which `strings` has as empty strings. */
  readonly invalid: ReadonlySet<number>;
  /**
   * Puts the codes of the column that starts at the cell `first` in the workspace's `codes`. Returns `false`
   * if the dictionary should be abandoned, because the column has too many distinct values.
   */
  encode(cells: Cells, first: number): boolean;
}

/** The memory of one open reader, laid out the same with or without a kernel. It never moves. */
export class Workspace {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly input: Uint8Array;
  readonly cursor: Int32Array;
  readonly fallbackStarts: Uint8Array;
  readonly startFilter: Uint8Array;
  readonly rowStarts: Int32Array;
  readonly rowLines: Int32Array;
  readonly rowEnds: Int32Array;
  readonly rowFlags: Uint8Array;
  readonly cells: Int32Array;
  readonly kinds: Uint8Array;
  readonly codes: Int32Array;
  readonly bounds: Int32Array;
  readonly runs: Int32Array;
  readonly numbers: Float64Array;
  /** How many readers have used this workspace before the current one. */
  generation = 0;
  private readonly buffers: ColumnBuffers[] = [];
  private buffersUsed = 0;

  constructor(readonly kernel?: Kernel) {
    const buffer = kernel?.memory.buffer ?? new ArrayBuffer(map.DICTIONARIES);
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.input = new Uint8Array(buffer, map.INPUT, 2 * map.INPUT_SIZE);
    this.cursor = new Int32Array(buffer, map.CURSOR, map.CURSOR_WORDS);
    this.fallbackStarts = new Uint8Array(buffer, map.FALLBACK_STARTS, 256);
    this.startFilter = new Uint8Array(buffer, map.START_FILTER, 256 * map.PREFIX_LENGTH);
    this.rowStarts = new Int32Array(buffer, map.ROW_STARTS, map.MAX_ROWS);
    this.rowLines = new Int32Array(buffer, map.ROW_LINES, map.MAX_ROWS);
    this.rowEnds = new Int32Array(buffer, map.ROW_ENDS, map.MAX_ROWS);
    this.rowFlags = new Uint8Array(buffer, map.ROW_FLAGS, map.MAX_ROWS);
    this.cells = new Int32Array(buffer, map.CELLS, 2 * map.MAX_CELLS);
    this.kinds = new Uint8Array(buffer, map.KINDS, map.MAX_CELLS);
    this.codes = new Int32Array(buffer, map.CODES, map.MAX_CELLS);
    this.bounds = new Int32Array(buffer, map.BOUNDS, 2 * map.MAX_CELLS);
    this.runs = new Int32Array(buffer, map.RUNS, 2 * map.MAX_RUNS);
    this.numbers = new Float64Array(buffer, map.NUMBERS, map.MAX_ROWS);
  }

  /** Prepares the workspace for another reader. */
  reset(): void {
    this.buffersUsed = 0;
    this.generation++;
  }

  /** Returns the exports of another kernel on this memory, or `undefined` without WebAssembly. */
  load<Exports>(module: KernelModule<Exports>): Exports | undefined {
    return module.on(this.kernel?.memory);
  }

  /**
   * Returns buffers with room for `rows` values, which are valid until the workspace is released. They are
   * the column's `current` buffers if those are large enough.
   */
  buffersFor(rows: number, current: ColumnBuffers | undefined): ColumnBuffers {
    if (current && current.codes.length >= rows) return current;
    const index = this.buffersUsed++;
    // A block of many columns has few rows.
    if (index >= MAX_KEPT_BUFFERS) return newBuffers(Math.min(2 * rows, map.MAX_ROWS));
    return (this.buffers[index] ??= newBuffers(map.MAX_ROWS));
  }

  /** Returns an empty dictionary, or `undefined` if none is left. Only a kernel has dictionaries. */
  newDictionary(): Dictionary | undefined {
    return undefined;
  }
}
