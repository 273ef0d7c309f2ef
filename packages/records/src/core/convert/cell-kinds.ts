// Handles the cells of a keyed format that are not plain text: absent, null, nested, or not valid Unicode.
import type { Field } from '../../columns.js';
import { type RowProblem, rowProblem, excerpt } from '../../errors.js';
import type { Block } from '../block.js';
import { ESCAPED, NESTED, NULL } from '../kernel/memory-map.js';
import { listNames } from '../layout.js';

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
  const { rows, stride } = block;
  for (let row = 0, cell = block.cellOf(0, index); row < rows; row++, cell += stride)
    if (kinds[cell]! >= minKind && !block.isBad(row, field)) fn(row, kinds[cell]!);
}

function problemOf(block: Block, row: number, cell: number): RowProblem {
  const kind = block.workspace.kinds[cell];
  const text = excerpt(block.bytesOf(cell));
  if (kind === ESCAPED)
    return rowProblem(
      'INVALID_ENCODING',
      `the string ${text} has a lone surrogate, which UTF-8 cannot hold`,
      undefined,
      '',
    );
  if (kind === NESTED) {
    const advice = 'Name a key inside it, or read it with json().';
    return rowProblem('INVALID_SYNTAX', `${text} is an object or an array`, undefined, advice);
  }
  const advice = 'To allow that, use optional().';
  if (kind === NULL) return rowProblem('INVALID_SYNTAX', 'the value is null', undefined, advice);
  const names = block.splitter.namesIn?.(block.firstLineOf(row)) ?? [];
  const others = names.length > 0 ? `: it has ${listNames(names)}` : '';
  return rowProblem('INVALID_SYNTAX', `the record has no such field${others}`, undefined, advice);
}

/** Marks `row` as bad because of the kind of its cell in the wanted column `index`. */
export function rejectKind(block: Block, row: number, index: number, field: Field): void {
  const cell = block.cellOf(row, index);
  const text = block.workspace.kinds[cell]! >= NULL ? block.firstLineOf(row) : block.bytesOf(cell);
  block.reject(row, text, problemOf(block, row, cell), field);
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
