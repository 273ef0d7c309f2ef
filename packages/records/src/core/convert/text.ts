import type { Block } from '../block.js';
import { invalidEncoding } from '../../errors.js';
import type { Field } from '../../columns.js';
import { NO_CODE } from '../kernel/memory-map.js';
import type { ColumnBuffers } from '../kernel/workspace.js';
import { decodeCell, decodeCells, type Texts, textsBetween, withEscapedCells } from './strings.js';

/** Once a dictionary has this many strings, it is abandoned if nearly every row has added a new string. */
const TRIAL_SIZE = 8192;
const MAX_DISTINCT_RATIO = 0.9;
/**
 * Clearing a dictionary takes as long as decoding about this many cells, so a shorter input does not use
 * one.
 */
const MIN_DICTIONARY_ROWS = 256;

function copyStart(from: Int32Array, to: Int32Array, count: number): void {
  // A view costs more than copying a few words.
  if (count > 64) to.set(from.subarray(0, count));
  else for (let i = 0; i < count; i++) to[i] = from[i]!;
}

/**
 * Converts a column to strings. While the column has few distinct values, each value is decoded only once.
 * Reusing a string also speeds up a `Map` lookup, since its hash is already computed.
 */
export class TextColumn {
  /**
   * The address of the dictionary. It is `null` until there have been enough rows, and `undefined` once the
   * dictionary is abandoned or if none is available.
   */
  private dictionary: number | null | undefined = null;
  private known: string[] = [];
  /** The dictionary codes of the values that are not valid UTF-8. */
  private invalid: Set<number> | undefined;
  private buffers: ColumnBuffers | undefined;
  private rowsSeen = 0;

  constructor(
    private readonly index: number,
    private readonly field: Field,
  ) {}

  /** A bad row gets an empty string. The arrays are valid only until the next block. */
  convert(block: Block): Texts {
    const first = block.cellOf(0, this.index);
    return withEscapedCells(this.decode(block), block, first, block.stride, block.rows);
  }

  strings(block: Block): string[] {
    return textsBetween(this.convert(block), 0, block.rows);
  }

  reject(block: Block, row: number): void {
    const cell = block.bytesOf(block.cellOf(row, this.index));
    block.reject(row, cell, () => invalidEncoding(cell, block.decoder.name), this.field);
  }

  private decode(block: Block): Texts {
    const { kernel, rows, stride, workspace } = block;
    const first = block.cellOf(0, this.index);
    const buffers = (this.buffers ??= workspace.borrowBuffers());
    this.rowsSeen += rows;
    if (this.dictionary === null && this.rowsSeen >= MIN_DICTIONARY_ROWS)
      this.dictionary = workspace.newDictionary();
    if (kernel && typeof this.dictionary === 'number') {
      const size = kernel.encode(this.dictionary, first, stride, rows);
      const isWorthwhile = size < TRIAL_SIZE || size < MAX_DISTINCT_RATIO * this.rowsSeen;
      if (size !== NO_CODE && isWorthwhile) return this.coded(block, first, size);
      this.dictionary = undefined;
      this.known = [];
    }
    const { strings, bounds } = decodeCells(block, first, stride, rows, (row) =>
      this.reject(block, row),
    );
    copyStart(workspace.codes, buffers.codes, rows);
    if (bounds) copyStart(bounds, buffers.bounds, 2 * rows);
    return { strings, codes: buffers.codes, bounds: bounds && buffers.bounds };
  }

  private coded(block: Block, first: number, size: number): Texts {
    const { rows, stride, workspace } = block;
    const { known } = this;
    const { codes } = this.buffers!;
    codes.set(workspace.codes.subarray(0, rows));
    for (let row = 0; known.length < size; row++) {
      if (codes[row] !== known.length) continue;
      const text = decodeCell(block.bytesOf(first + row * stride));
      if (text === undefined) (this.invalid ??= new Set()).add(known.length);
      known.push(text ?? '');
    }
    for (let row = 0; this.invalid && row < rows; row++)
      if (this.invalid.has(codes[row]!)) this.reject(block, row);
    return { strings: known, codes, bounds: undefined };
  }
}
