// The keys and totals of all groups. They are kept in a `KernelTable` when WebAssembly is available and
// there are enough rows to justify starting it, and otherwise in a `KeyTable` and `Totals`. A group keeps
// its id when it moves from one table to the other.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { MAX_ROWS } from '../scan/kernel/memory-map.js';
import { type Batch, KernelTable, type Rows } from './kernel-table.js';
import { keyAt, type Keys, KeyTable } from './key-table.js';
import { ANY_KEYS } from './memory-map.js';
import type { Totals, TotalsState } from './totals.js';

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

export class GroupTable {
  private table: KeyTable | KernelTable = new KeyTable();
  private lookups = 0;
  private readonly oneId = new Int32Array(1);
  private readonly oneBounds = new Uint32Array(2);

  /** `totals` receives the values that the kernel does not add, and the kernel's statistics in `finish`. */
  constructor(private readonly totals: Totals) {}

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
    this.totals.addStatistics(table.statistics);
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

  /** Adds each value to its group. A negative id adds nothing. */
  add(rows: Rows): void {
    const { table, totals } = this;
    totals.keepSamples(rows);
    const rest = table instanceof KernelTable ? table.add(rows) : rows;
    if (rest.count === 0) return;
    totals.reserve(table.size);
    totals.accumulate(rest);
  }

  /** Adds the groups of another table, and returns the id that each has in this table. */
  merge(keys: Keys, totals: TotalsState): Int32Array {
    this.prepareLookups(keys.bounds.length - 1);
    const ids = this.idsOf(keys);
    this.totals.mergeAll(ids, totals, this.size);
    return ids;
  }

  /** Returns the final keys and totals. Nothing may be added afterwards. */
  finish(): { keys: Keys; totals: Totals } {
    const { table, totals } = this;
    if (table instanceof KernelTable) totals.addStatistics(table.statistics);
    return { keys: table.keys, totals };
  }

  private idsOf(keys: Keys): Int32Array {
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
    this.idsOf(keys);
  }
}
