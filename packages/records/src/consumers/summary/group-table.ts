// The keys and the totals of all groups. They are in a `KernelTable` whenever that is possible and
// worth its start, and otherwise in a `KeyTable` and `Totals`. A group keeps its id when they move.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { MAX_ROWS } from '../../core/kernel/memory-map.js';
import { type Batch, KernelTable, type Rows } from './kernel-table.js';
import { keyAt, type Keys, KeyTable } from './key-table.js';
import { ANY_KEYS } from './memory-map.js';
import type { Totals, TotalsState } from './totals.js';

/** Starting the kernel takes about as long as looking up so many keys without it. */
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

  /** `totals` gets what the kernel does not add, and all the rest in `finish`. */
  constructor(private readonly totals: Totals) {}

  get size(): number {
    return this.table.size;
  }

  /** Announces `count` lookups, and tells whether `find` can do them. */
  expect(count: number): boolean {
    const wasFew = this.lookups < LOOKUPS_BEFORE_KERNEL;
    this.lookups += count;
    if (wasFew && this.lookups >= LOOKUPS_BEFORE_KERNEL) this.enterKernel();
    return this.table instanceof KernelTable;
  }

  /** Puts the group of each row in `ids`: of all, of all that are not `UNCHECKED`, or of none. */
  find(batch: Batch, ids: Int32Array): 'all' | 'some' | 'none' {
    const { table } = this;
    if (table instanceof KeyTable) return 'none';
    const outcome = table.find(batch, ids);
    if (outcome !== 'full') return outcome;
    this.totals.addFigures(table.figures);
    this.moveTo(new KeyTable());
    return 'none';
  }

  /** A new key is copied, and gets the next id. */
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
    totals.keep(rows);
    const rest = table instanceof KernelTable ? table.add(rows) : rows;
    if (rest.count === 0) return;
    totals.reserve(table.size);
    totals.accumulate(rest);
  }

  /** Adds the groups of another table, and gives the id here of each. */
  merge(keys: Keys, totals: TotalsState): Int32Array {
    this.expect(keys.bounds.length - 1);
    const ids = this.idsOf(keys);
    this.totals.mergeAll(ids, totals, this.size);
    return ids;
  }

  /** Nothing may be added afterwards. */
  finish(): { keys: Keys; totals: Totals } {
    const { table, totals } = this;
    if (table instanceof KernelTable) totals.addFigures(table.figures);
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

  private enterKernel(): void {
    const kernel = KernelTable.create();
    if (kernel) this.moveTo(kernel);
  }

  private moveTo(table: KeyTable | KernelTable): void {
    const { keys } = this.table;
    this.table = table;
    this.idsOf(keys);
  }
}
