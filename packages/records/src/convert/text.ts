import type { Block } from '../blocks/block.js';
import { notText } from '../blocks/checks.js';
import type { Field } from '../columns.js';
import { decodeCell, decodeCells } from './strings.js';

/**
 * A column of strings. While it has few values, each becomes a string once, and a `Map` finds that
 * string with its hash at hand.
 */
export class TextColumn {
  /** `null` until the first block, and `undefined` once it is full or if there is none to be had. */
  private dictionary: number | null | undefined = null;
  /** The string of each code; `undefined` if it is not UTF-8. */
  private known: (string | undefined)[] = [];

  constructor(
    private readonly index: number,
    private readonly field: Field,
  ) {}

  strings(block: Block): string[] {
    const { kernel, rows, stride, workspace } = block;
    const first = block.cellOf(0, this.index);
    if (this.dictionary === null) this.dictionary = workspace.newDictionary();
    if (kernel && this.dictionary !== undefined) {
      if (kernel.encode(this.dictionary, first, stride, rows)) return this.lookUp(block, first);
      this.dictionary = undefined;
      this.known = [];
    }
    return decodeCells(block, first, stride, rows, (row) => this.reject(block, row));
  }

  reject(block: Block, row: number): void {
    const cell = block.bytesOf(block.cellOf(row, this.index));
    block.reject(row, cell, { ...notText(cell, block.decoder.name), column: this.field });
  }

  private lookUp(block: Block, first: number): string[] {
    const { rows, stride } = block;
    const { codes } = block.workspace;
    const { known } = this;
    const strings = new Array<string>(rows);
    for (let row = 0; row < rows; row++) {
      const code = codes[row]!;
      if (code === known.length) known.push(decodeCell(block.bytesOf(first + row * stride)));
      const text = known[code];
      if (text === undefined) this.reject(block, row);
      strings[row] = text ?? '';
    }
    return strings;
  }
}
