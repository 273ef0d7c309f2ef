// `journalctl` indents the later lines of a message by the length of its header. Each becomes a row with that header,
// since joining them would hold back the last entry of a live log.
import { SPACE } from '../../scan/ascii.js';
import type { Block } from '../../scan/block.js';
import { MESSAGE } from './cells.js';
import { splitLine } from './line.js';

function headerOf({ data, stride, workspace }: Block, row: number): Uint8Array {
  return data.slice(workspace.rowStarts[row], workspace.cells[2 * (row * stride + MESSAGE)]);
}

/** Writes `header` over the indentation of a bad row, if it has that much, and splits the row again. */
function mend(block: Block, row: number, header: Uint8Array): void {
  const { data, stride, workspace } = block;
  const start = workspace.rowStarts[row]!;
  if (!header.every((_, i) => data[start + i] === SPACE)) return;
  data.set(header, start);
  const fields = splitLine(block.firstLineOf(row));
  if (!fields || fields.length > stride) return void data.fill(SPACE, start, start + header.length);
  fields.forEach((field, i) => {
    workspace.cells.set([start + field.start, start + field.end], 2 * (row * stride + i));
    workspace.kinds[row * stride + i] = field.kind;
  });
  block.problems.delete(row);
}

/** `before` is the header of the row before the block, if that was a good one. Returns the same for the next block. */
export function mendContinuations(
  block: Block,
  before: Uint8Array | undefined,
): Uint8Array | undefined {
  const headerAt = (row: number): Uint8Array | undefined =>
    row < 0 ? before : block.isBad(row) ? undefined : headerOf(block, row);
  for (const row of block.badRows()) {
    const header = headerAt(row - 1);
    if (header && !block.problems.get(row)!.isFatal) mend(block, row, header);
  }
  return headerAt(block.rows - 1);
}
