// Handles the cells of a keyed format that are not plain text: absent, null, nested, or not valid Unicode.
import type { Field } from '../column.js';
import type { Block } from '../scan/block.js';
import { NULL } from '../scan/kernel/memory-map.js';

/**
 * Calls `fn` for each row whose cell in the wanted column `index` has the kind `minKind` or a higher one.
 * Rows for which `block.isBad(row, field)` is true are skipped.
 */
export function forEachOfKind(
  block: Block,
  index: number,
  minKind: number,
  fn: (row: number, kind: number) => void,
  field?: Field,
): void {
  if (!block.layout.isKeyed) return;
  const { kinds } = block.workspace;
  const { kernel, rows, stride } = block;
  if (kernel && !kernel.hasKindFrom(minKind, rows * stride)) return;
  for (let row = 0, cell = block.cellOf(0, index); row < rows; row++, cell += stride)
    if (kinds[cell]! >= minKind && !block.isBad(row, field)) fn(row, kinds[cell]!);
}

/** Marks `row` as bad because of the kind of its cell in the wanted column `index`. */
export function rejectKind(block: Block, row: number, index: number, field: Field): void {
  const cell = block.cellOf(row, index);
  const kind = block.workspace.kinds[cell]!;
  const text = kind >= NULL ? block.firstLineOf(row) : block.bytesOf(cell);
  block.reject(row, text, block.splitter.problemOfKind!(kind, text), field);
}

/** Rejects the cells of the kind `minKind` or higher. With `allowsMissing`, null and absent cells pass. */
export function rejectCellsOfKind(
  block: Block,
  index: number,
  field: Field,
  minKind: number,
  allowsMissing: boolean,
): void {
  const rejectRow = (row: number, kind: number): void => {
    if (kind < NULL || !allowsMissing) rejectKind(block, row, index, field);
  };
  forEachOfKind(block, index, minKind, rejectRow, field);
}
