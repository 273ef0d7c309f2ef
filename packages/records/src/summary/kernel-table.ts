// A hash table of groups and their statistics in WebAssembly. It has its own memory, because the table
// grows and a reader's memory must never move.
import { PAGE_SIZE } from '../scan/kernel/memory-map.js';
import { KernelModule } from '../scan/kernel/module.js';
import { BINARY } from './binary.generated.js';
import { POWERS_OF_TEN } from './accumulators/decimal-terms.js';
import { Stat } from './statistics.js';
import type { Keys } from './key-table.js';
import * as map from './memory-map.js';

/** The exports of `assembly/`. An address is unsigned, but arrives as a signed number. */
interface TableKernel {
  readonly memory: WebAssembly.Memory;
  readonly size: WebAssembly.Global;
  readonly binarySums: WebAssembly.Global;
  readonly hasBinarySums: WebAssembly.Global;
  readonly keyBounds: WebAssembly.Global;
  readonly keyBytes: WebAssembly.Global;
  /**
   * Makes room for `count` keys of `bytes` bytes in total. Returns the address for those bytes, or 0 if
   * the memory cannot grow.
   */
  reserve(count: number, bytes: number): number;
  /** Fills `BATCH_IDS`, and returns 1 if no row is `UNCHECKED`. */
  findAll(address: number, count: number, accepted: number, separators: number): number;
  /** Adds the batch's values. Moves the rows that it cannot add to the front, and returns their number. */
  addAll(count: number): number;
}

/** Up to `MAX_ROWS` rows to look up. */
export interface Batch {
  /** The key of each row. `bounds[0]` is 0. */
  readonly keys: Keys;
  /** A row whose value is NaN gets `NO_GROUP`. */
  readonly values: Float64Array;
  /** `UTF8_KEYS` or `ANY_KEYS`. A new key of another kind gets `UNCHECKED`. */
  readonly accepted: number;
  /** How many separators a key must have to be accepted. */
  readonly separators: number;
}

/** Some values, and the group of each. */
export interface Rows {
  readonly ids: Int32Array;
  readonly values: Float64Array;
  readonly count: number;
}

const module = /* @__PURE__ */ new KernelModule<TableKernel>(BINARY);

const addressIn = ({ value }: WebAssembly.Global): number => (value as number) >>> 0;

/** Views of the memory, which are valid until it grows. */
const viewsOf = (
  buffer: ArrayBuffer,
): { bytes: Uint8Array; bounds: Uint32Array; ids: Int32Array; values: Float64Array } => ({
  bytes: new Uint8Array(buffer),
  bounds: new Uint32Array(buffer, map.BATCH_BOUNDS),
  ids: new Int32Array(buffer, map.BATCH_IDS),
  values: new Float64Array(buffer, map.BATCH_VALUES),
});

export class KernelTable {
  private views: ReturnType<typeof viewsOf>;

  private constructor(private readonly kernel: TableKernel) {
    const { buffer } = kernel.memory;
    this.views = viewsOf(buffer);
    // The engine seeds `Math.random` from the system, and loading `crypto` takes milliseconds.
    const seeds = new Uint32Array(buffer, map.SEEDS, map.SEED_WORDS);
    seeds.set(seeds.map(() => Math.random() * 2 ** 32));
    new Float64Array(buffer, map.POWERS).set(POWERS_OF_TEN);
  }

  /** Returns `undefined` where WebAssembly cannot run. */
  static create(): KernelTable | undefined {
    const kernel = module.onNewMemory(Math.ceil(map.ENTRIES / PAGE_SIZE));
    return kernel && new KernelTable(kernel);
  }

  get size(): number {
    return this.kernel.size.value as number;
  }

  /** A copy of the keys. */
  get keys(): Keys {
    const { memory, keyBounds, keyBytes } = this.kernel;
    const bounds = new Uint32Array(memory.buffer, addressIn(keyBounds), this.size + 1).slice();
    return {
      bytes: new Uint8Array(memory.buffer, addressIn(keyBytes), bounds.at(-1)).slice(),
      bounds,
    };
  }

  /** A copy of the groups' statistics, laid out as in `Totals`. */
  get statistics(): Float64Array {
    const { size, kernel } = this;
    const entries = new Float64Array(kernel.memory.buffer, map.ENTRIES);
    const sums = new Float64Array(kernel.memory.buffer, addressIn(kernel.binarySums));
    const hasSums = kernel.hasBinarySums.value === 1;
    const statistics = new Float64Array(size * Stat.PerGroup);
    for (
      let id = 0, from = 0, to = 0;
      id < size;
      id++, from += map.ENTRY_SIZE / 8, to += Stat.PerGroup
    ) {
      statistics[to + Stat.Count] = entries[from + map.ENTRY_COUNT / 8]!;
      statistics[to + Stat.Min] = -entries[from + map.ENTRY_NEGATED_MIN / 8]!;
      statistics[to + Stat.Max] = entries[from + map.ENTRY_MAX / 8]!;
      statistics[to + Stat.Millionths] = entries[from + map.ENTRY_MILLIONTHS / 8]!;
      if (!hasSums) continue;
      statistics[to + Stat.High] = sums[2 * id]!;
      statistics[to + Stat.Low] = sums[2 * id + 1]!;
    }
    return statistics;
  }

  /**
   * Stores each row's group in `ids`, and creates groups for new keys. If the memory cannot grow, it
   * changes nothing and returns `'full'`.
   */
  find({ keys, values, accepted, separators }: Batch, ids: Int32Array): 'all' | 'some' | 'full' {
    const { kernel } = this;
    const count = keys.bounds.length - 1;
    const address = kernel.reserve(count, keys.bytes.length) >>> 0;
    if (address === 0) return 'full';
    if (this.views.bytes.length === 0) this.views = viewsOf(kernel.memory.buffer);
    const { views } = this;
    views.bytes.set(keys.bytes, address);
    views.bounds.set(keys.bounds);
    views.values.set(values.subarray(0, count));
    const foundAll = kernel.findAll(address, count, accepted, separators);
    ids.set(views.ids.subarray(0, count));
    return foundAll ? 'all' : 'some';
  }

  /** Adds the rows whose ids are not negative. Returns views of the rows that it could not add exactly. */
  add({ ids, values, count }: Rows): Rows {
    const { views } = this;
    views.ids.set(ids.subarray(0, count));
    views.values.set(values.subarray(0, count));
    return { ids: views.ids, values: views.values, count: this.kernel.addAll(count) };
  }
}
