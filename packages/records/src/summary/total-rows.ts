// A report often has rows with the total of other rows, which a sum would count twice.
import * as B from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { excerpt, type RowProblem, rowProblem } from '../errors.js';
import type { Block } from '../scan/block.js';

const LABEL = /^\s*(grand |sub[- ]?)?totals?:?\s*$/i;
/** Splitting a row again is slow, so only a row that passes these two tests is split. */
const STARTS = ['tota', 'sub', 'gran', '"tot', '"sub', '"gra', ' tot'];
const ROUGH_LABEL = /^.{0,8}total/i;

let starts: Uint8Array[] | undefined;

/** Returns the good rows of delimited text whose first field is the label of a total. */
export function findTotalRows(block: Block): number[] {
  const { data, end, splitter, layout, workspace } = block;
  starts ??= STARTS.map((start) => B.ascii(start).toUint8Array());
  return block.rowsStartingWith([], starts).filter((row) => {
    const line = block.firstLineOf(row);
    if (block.isBad(row) || !ROUGH_LABEL.test(B.toStringLossy(line.slice(0, 16)))) return false;
    const rest = unsafeFromParts(data, 0, end).slice(workspace.rowStarts[row]);
    return LABEL.test(B.toStringLossy(splitter.fieldsOf?.(line, rest, layout)?.[0] ?? B.empty));
  });
}

export function addedTotal(line: B.ByteString): RowProblem {
  const problem = `${excerpt(line)} looks like a total, which would be added to the other rows`;
  const advice = 'Set totals in the query to "skip" to leave such rows out, or to "keep".';
  return { ...rowProblem('AMBIGUOUS_VALUE', problem, 'totals', advice), fatal: true };
}
