import type { Block } from '../scan/block.js';
import { invalidEncoding } from '../errors.js';
import type { Field } from '../column.js';
import type { ColumnBuffers, Dictionary } from '../scan/kernel/workspace.js';
import {
  decodeCells,
  isUtf8,
  type Texts,
  textsBetween,
  withEscapedCells,
} from '../scan/strings.js';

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

function rejectText(block: Block, row: number, index: number, field: Field): void {
  const cell = block.bytesOf(block.cellOf(row, index));
  block.reject(row, cell, () => invalidEncoding(cell, block.decoder.name), field);
}

/** Makes a bad row of each cell of the wanted column `index` that is not UTF-8, without making strings. */
export function rejectInvalidText(block: Block, index: number, field: Field): void {
  const { kernel, rows, stride } = block;
  if (kernel && kernel.gatherText(block.cellOf(0, index), stride, rows) >= 0) return;
  for (let row = 0; row < rows; row++)
    if (!isUtf8(block.bytesOf(block.cellOf(row, index)))) rejectText(block, row, index, field);
}

/**
 * Converts a column to strings. While the column has few distinct values, each value is decoded only once.
 * Reusing a string also speeds up a `Map` lookup, since its hash is already computed.
 */
export class TextColumn {
  /** It is `null` until there have been enough rows, and `undefined` if it is abandoned or none is left. */
  private dictionary: Dictionary | null | undefined = null;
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
    rejectText(block, row, this.index, this.field);
  }

  private decode(block: Block): Texts {
    const { kernel, rows, stride, workspace } = block;
    const first = block.cellOf(0, this.index);
    const buffers = (this.buffers = workspace.buffersFor(rows, this.buffers));
    this.rowsSeen += rows;
    if (this.dictionary === null && this.rowsSeen >= MIN_DICTIONARY_ROWS)
      this.dictionary = workspace.newDictionary();
    if (kernel && this.dictionary) {
      if (this.dictionary.encode(block, first)) return this.coded(block, this.dictionary);
      this.dictionary = undefined;
    }
    const { strings, bounds } = decodeCells(block, first, stride, rows, (row) =>
      this.reject(block, row),
    );
    copyStart(workspace.codes, buffers.codes, rows);
    if (bounds) copyStart(bounds, buffers.bounds, 2 * rows);
    return { strings, codes: buffers.codes, bounds: bounds && buffers.bounds };
  }

  private coded(block: Block, { strings, invalid }: Dictionary): Texts {
    const { rows, workspace } = block;
    const { codes } = this.buffers!;
    copyStart(workspace.codes, codes, rows);
    for (let row = 0; invalid.size > 0 && row < rows; row++)
      if (invalid.has(codes[row]!)) this.reject(block, row);
    return { strings, codes, bounds: undefined };
  }
}
