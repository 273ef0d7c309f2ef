// Gives each distinct key an id. The keys are kept in a `KernelTable` when WebAssembly is available and there
// are enough lookups to justify starting it, and otherwise in a `KeyTable`. A key keeps its id when it moves
// from one table to the other.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { MAX_ROWS } from '../scan/kernel/memory-map.js';
import { type Batch, KernelTable, type Rows } from './kernel-table.js';
import { keyAt, type Keys, KeyTable } from './key-table.js';
import { ANY_KEYS } from './memory-map.js';

/** Starting the kernel takes about as long as looking up this many keys without it. */
const LOOKUPS_BEFORE_KERNEL = 250;

let zeros: Float64Array | undefined;

const batchOf = (keys: Keys): Batch => ({
  keys,
  values: (zeros ??= new Float64Array(MAX_ROWS)),
  accepted: ANY_KEYS,
  separators: 0,
});

function sliceKeys({ bytes, bounds }: Keys, from: number, to: number): Keys {
  const part = bounds.slice(from, to + 1);
  const start = part[0]!;
  for (let i = 0; i < part.length; i++) part[i]! -= start;
  return { bytes: bytes.subarray(start, start + part.at(-1)!), bounds: part };
}

export class GroupIndex {
  private table: KeyTable | KernelTable = new KeyTable();
  private lookups = 0;
  private readonly oneId = new Int32Array(1);
  private readonly oneBounds = new Uint32Array(2);
  private receiveStatistics: ((statistics: Float64Array) => void) | undefined;

  get size(): number {
    return this.table.size;
  }

  /** Prepares for `count` more lookups, and returns whether `find` can do them. */
  prepareLookups(count: number): boolean {
    const wasFew = this.lookups < LOOKUPS_BEFORE_KERNEL;
    this.lookups += count;
    if (wasFew && this.lookups >= LOOKUPS_BEFORE_KERNEL) this.startKernel();
    return this.table instanceof KernelTable;
  }

  /**
   * Stores each row's group in `ids`. Returns `'all'` if every row was looked up, `'some'` if some rows
   * are left as `UNCHECKED`, and `'none'` if the kernel is not in use.
   */
  find(batch: Batch, ids: Int32Array): 'all' | 'some' | 'none' {
    const { table } = this;
    if (table instanceof KeyTable) return 'none';
    const outcome = table.find(batch, ids);
    if (outcome !== 'full') return outcome;
    this.receiveStatistics?.(table.statistics);
    this.moveTo(new KeyTable());
    return 'none';
  }

  /** Returns the id of a key. A new key is copied, and gets the next id. */
  idOf(key: ByteString): number {
    const { table, oneId, oneBounds: bounds } = this;
    if (table instanceof KeyTable) return table.idOf(key);
    bounds[1] = key.length;
    const outcome = this.find(batchOf({ bytes: unsafeView(key), bounds }), oneId);
    return outcome === 'all' ? oneId[0]! : this.idOf(key);
  }

  /** Like `idOf`, for any number of keys. */
  idsOf(keys: Keys): Int32Array {
    this.prepareLookups(keys.bounds.length - 1);
    return this.findAll(keys);
  }

  /**
   * The kernel has room for the statistics of one column beside each key, which saves a cache miss for each
   * row. Returns true for the first caller, who may then use `addStatistics`. `receive` gets those statistics
   * when the kernel's work ends.
   */
  claimStatistics(receive: (statistics: Float64Array) => void): boolean {
    return (this.receiveStatistics ??= receive) === receive;
  }

  /** Adds values to the kernel's statistics, and returns the rows that the caller has to add itself. */
  addStatistics(rows: Rows): Rows {
    return this.table instanceof KernelTable ? this.table.add(rows) : rows;
  }

  /** Returns the keys. Nothing may be added afterwards. */
  finish(): Keys {
    const { table } = this;
    if (table instanceof KernelTable) this.receiveStatistics?.(table.statistics);
    return table.keys;
  }

  private findAll(keys: Keys): Int32Array {
    const ids = new Int32Array(keys.bounds.length - 1);
    for (let from = 0; from < ids.length; from += MAX_ROWS) {
      const to = Math.min(from + MAX_ROWS, ids.length);
      if (this.find(batchOf(sliceKeys(keys, from, to)), ids.subarray(from)) === 'all') continue;
      for (let i = from; i < to; i++) ids[i] = this.idOf(keyAt(keys, i));
    }
    return ids;
  }

  private startKernel(): void {
    const kernel = KernelTable.create();
    if (kernel) this.moveTo(kernel);
  }

  private moveTo(table: KeyTable | KernelTable): void {
    const { keys } = this.table;
    this.table = table;
    this.findAll(keys);
  }
}
