// A hash table of groups and their figures in WebAssembly. It has a memory of its own, because it
// grows, and a reader's memory must never move.
import { PAGE_SIZE } from '../../core/kernel/memory-map.js';
import { KernelModule } from '../../core/kernel/module.js';
import { BINARY } from './binary.generated.js';
import { COUNT, FIGURES, HIGH, LOW, MAX, MILLIONTHS, MIN } from './figures.js';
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
  /** Makes room for `count` keys of `bytes` bytes in all. It gives the address for those bytes, or 0. */
  reserve(count: number, bytes: number): number;
  /** Fills `BATCH_IDS`, and gives 1 if none is `UNCHECKED`. */
  findAll(address: number, count: number, accepted: number, separators: number): number;
  /** Adds the batch's values. It moves those that it cannot add to the front, and gives their number. */
  addAll(count: number): number;
}

/** Up to `MAX_ROWS` rows to look up. */
export interface Batch {
  /** Its first bound is 0. */
  readonly keys: Keys;
  /** A row whose value is NaN gets `NO_GROUP`. */
  readonly values: Float64Array;
  /** `ASCII_KEYS`, `UTF8_KEYS` or `ANY_KEYS`. A new key of another kind gets `UNCHECKED`. */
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
  }

  /** `undefined` where WebAssembly cannot run. */
  static create(): KernelTable | undefined {
    const kernel = module.onNewMemory(Math.ceil(map.ENTRIES / PAGE_SIZE));
    return kernel && new KernelTable(kernel);
  }

  get size(): number {
    return this.kernel.size.value as number;
  }

  /** A copy. */
  get keys(): Keys {
    const { memory, keyBounds, keyBytes } = this.kernel;
    const bounds = new Uint32Array(memory.buffer, addressIn(keyBounds), this.size + 1).slice();
    return {
      bytes: new Uint8Array(memory.buffer, addressIn(keyBytes), bounds.at(-1)).slice(),
      bounds,
    };
  }

  /** A copy of the groups' figures, laid out as in `Totals`. */
  get figures(): Float64Array {
    const { size, kernel } = this;
    const entries = new Float64Array(kernel.memory.buffer, map.ENTRIES);
    const sums = new Float64Array(kernel.memory.buffer, addressIn(kernel.binarySums));
    const hasSums = kernel.hasBinarySums.value === 1;
    const figures = new Float64Array(size * FIGURES);
    for (let id = 0, from = 0, to = 0; id < size; id++, from += map.ENTRY_SIZE / 8, to += FIGURES) {
      figures[to + COUNT] = entries[from + map.ENTRY_COUNT / 8]!;
      figures[to + MIN] = -entries[from + map.ENTRY_NEGATED_MIN / 8]!;
      figures[to + MAX] = entries[from + map.ENTRY_MAX / 8]!;
      figures[to + MILLIONTHS] = entries[from + map.ENTRY_MILLIONTHS / 8]!;
      if (!hasSums) continue;
      figures[to + HIGH] = sums[2 * id]!;
      figures[to + LOW] = sums[2 * id + 1]!;
    }
    return figures;
  }

  /** Puts each row's group in `ids`, and adds the new ones. It does nothing if the memory cannot grow. */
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

  /** Adds the rows whose ids are not negative. It gives views of those whose sums it cannot hold exactly. */
  add({ ids, values, count }: Rows): Rows {
    const { views } = this;
    views.ids.set(ids.subarray(0, count));
    views.values.set(values.subarray(0, count));
    return { ids: views.ids, values: views.values, count: this.kernel.addAll(count) };
  }
}
