// Finds the group of each row.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../../core/block.js';
import { notText } from '../../errors.js';
import type { Field } from '../../columns.js';
import { MAX_ROWS, MAX_UNITS, NO_CODE } from '../../core/kernel/memory-map.js';
import type { BucketColumn } from './buckets.js';
import type { Interpreter } from './interpreter.js';
import { KernelTotals } from './kernel-totals.js';
import { KEY_SEPARATOR, type KeyTable } from './key-table.js';
import type { Totals } from './totals.js';

export const NO_GROUP = -1;

/** So many codes fit one double. */
export const MOST_ENCODED = 3;
const CACHE_SIZE = 2 * MAX_UNITS;
const SEPARATOR = /* @__PURE__ */ B.singleton(KEY_SEPARATOR);

/**
 * The kernel turns each key column into codes, and a cache turns a row's codes into its group. Only a
 * miss looks at the bytes. It serves one parser, to whose dictionaries the codes belong.
 */
export class Grouper {
  private readonly ids = new Int32Array(MAX_ROWS);
  /** A row's codes as one number, which is negative if one of them is lacking. */
  private readonly tags = new Float64Array(MAX_ROWS);
  private readonly cachedTags = new Float64Array(CACHE_SIZE);
  /** One more than an id, or 0. */
  private readonly cachedIds = new Int32Array(CACHE_SIZE);
  private dictionaries: (number | undefined)[] | undefined;
  private inKernel: KernelTotals | undefined;

  constructor(
    private readonly by: readonly Field[],
    private readonly table: KeyTable,
    private readonly totals: Totals,
    private readonly interpreter: Interpreter,
    private readonly buckets: BucketColumn | undefined,
  ) {}

  /**
   * The group of each row whose value is still to be added, and `NO_GROUP` for the others: those with
   * a bad key, with NaN as the value, or that the kernel has added. It is `undefined` if no row is left.
   */
  idsOf(block: Block, values: Float64Array): Int32Array | undefined {
    const { kernel, workspace } = block;
    const mostEncoded = this.buckets ? MOST_ENCODED - 1 : MOST_ENCODED;
    this.dictionaries ??= this.by.map((_, i) =>
      i < mostEncoded ? workspace.newDictionary() : undefined,
    );
    if (!kernel || this.dictionaries.includes(undefined)) {
      this.tags.fill(NO_CODE, 0, block.rows);
      this.byTags(block, values);
    } else if (this.by.length === 1 && !this.buckets) {
      const codes = this.encode(block, 0);
      // The kernel keeps only figures, and not the values.
      if (!this.totals.keepsValues) this.inKernel ??= new KernelTotals(workspace, this.totals);
      if (this.inKernel?.add(block, codes) === false) return undefined;
      this.byCodes(block, values);
    } else {
      this.tagRows(block);
      this.byTags(block, values);
    }
    return this.ids;
  }

  private encode(block: Block, column: number): number {
    const dictionary = this.dictionaries![column]!;
    return block.kernel!.encode(dictionary, block.cellOf(0, column), block.stride, block.rows);
  }

  private byCodes(block: Block, values: Float64Array): void {
    const { ids, cachedIds, inKernel } = this;
    const { codes } = block.workspace;
    for (let row = 0, { rows } = block; row < rows; row++) {
      const code = codes[row]!;
      let id = code === NO_CODE ? NO_GROUP : cachedIds[code]! - 1;
      if (Number.isNaN(values[row])) {
        id = NO_GROUP;
      } else if (id === NO_GROUP) {
        id = this.lookUp(block, row);
        if (code !== NO_CODE && id !== NO_GROUP) {
          cachedIds[code] = id + 1;
          inKernel?.admit(code, id);
        }
      }
      ids[row] = id;
    }
  }

  private tagRows(block: Block): void {
    const { tags } = this;
    const { rows } = block;
    const { codes } = block.workspace;
    if (this.buckets) tags.set(this.buckets.codes.subarray(0, rows));
    else tags.fill(0, 0, rows);
    for (let column = 0; column < this.by.length; column++) {
      this.encode(block, column);
      for (let row = 0; row < rows; row++)
        tags[row] = codes[row] === NO_CODE ? NO_CODE : tags[row]! * MAX_UNITS + codes[row]!;
    }
  }

  private byTags(block: Block, values: Float64Array): void {
    const { ids, tags, cachedTags, cachedIds } = this;
    for (let row = 0, { rows } = block; row < rows; row++) {
      const tag = tags[row]!;
      const slot = Math.imul(tag ^ Math.imul(tag / 2 ** 32, 0x85eb_ca6b), 0x9e37_79b1) >>> 16;
      let id = cachedTags[slot] === tag ? cachedIds[slot]! - 1 : NO_GROUP;
      if (Number.isNaN(values[row])) {
        id = NO_GROUP;
      } else if (id === NO_GROUP) {
        id = this.lookUp(block, row);
        if (tag >= 0) {
          cachedTags[slot] = tag;
          cachedIds[slot] = id + 1;
        }
      }
      ids[row] = id;
    }
  }

  private lookUp(block: Block, row: number): number {
    const { buckets } = this;
    if (this.by.length === 1 && !buckets) {
      const key = this.partOf(block, row, 0);
      return key ? this.table.idOf(key) : NO_GROUP;
    }
    const parts = this.by.map((_, column) => this.partOf(block, row, column));
    if (buckets) parts.unshift(buckets.keyOf(row));
    return parts.every((part) => part !== undefined)
      ? this.table.idOf(B.join(parts, SEPARATOR))
      : NO_GROUP;
  }

  /** One column of a key, as UTF-8. */
  private partOf(block: Block, row: number, column: number): ByteString | undefined {
    const part = block.bytesOf(block.cellOf(row, column));
    const key = B.isAscii(part) ? part : this.interpreter.readKey(block, row, part);
    if (!key) block.reject(row, part, () => notText(part, block.decoder.name), this.by[column]);
    return key;
  }
}
