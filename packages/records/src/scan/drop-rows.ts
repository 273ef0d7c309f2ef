// Removes rows from a block, before their fields are converted.
import type { Block } from './block.js';

/**
 * Removes the good rows for which `isDropped` returns true. It is called once for each good row, in
 * order.
 */
export function dropRows(block: Block, isDropped: (row: number) => boolean): void {
  const { stride, problems, rows } = block;
  const { cells, kinds, rowStarts, rowLines, rowEnds } = block.workspace;
  const hasFixedStride = block.layout.positions !== undefined;
  let kept = 0;
  let to = 0;
  for (let row = 0, end = 0; row < rows; row++) {
    let from = end;
    end = hasFixedStride ? from + stride : rowEnds[row]!;
    const problem = problems.size > 0 ? problems.get(row) : undefined;
    if (!problem && isDropped(row)) continue;
    if (kept === row) {
      kept++;
      to = end;
      continue;
    }
    if (problem && problems.delete(row)) problems.set(kept, problem);
    for (; from < end; from++, to++) {
      cells[2 * to] = cells[2 * from]!;
      cells[2 * to + 1] = cells[2 * from + 1]!;
      kinds[to] = kinds[from]!;
    }
    rowStarts[kept] = rowStarts[row]!;
    rowLines[kept] = rowLines[row]!;
    rowEnds[kept++] = to;
  }
  block.rows = kept;
  block.cells = to;
}

/** Like `dropRows`, but removes the rows whose flag is 1. */
export function dropFlagged(block: Block, flags: Uint8Array): void {
  const { kernel, rows, stride } = block;
  if (!kernel || !block.layout.positions || block.problems.size > 0)
    return dropRows(block, (row) => flags[row] === 1);
  block.workspace.rowFlags.set(flags.subarray(0, rows));
  block.rows = kernel.dropFlagged(stride, rows);
  block.cells = block.rows * stride;
}
