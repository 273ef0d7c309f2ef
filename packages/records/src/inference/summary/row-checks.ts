// Looks again at the few rows of delimited text that a wrong dialect would have let through.
import * as B from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { CR, LF, SPACE } from '../../core/ascii.js';
import type { Block } from '../../core/block.js';
import { isLineEnd, tokenAt } from '../../core/bytes.js';
import { QUOTED } from '../../core/kernel/memory-map.js';
import { findRowLikeEnd } from '../../formats/delimited/kernel.js';
import { FieldScan, Machine } from '../../formats/delimited/machine.js';
import type { Syntax } from '../../formats/delimited/syntax.js';
import { delimiterAt, isEmptyRecord } from '../../formats/delimited/tokens.js';
import { hasRunOfSpaces, runOfSpaces, swallowsRows } from '../misreads.js';
import type { Findings } from './findings.js';

/**
 * Whether the last line of a record, which is not the block's last, is plainly no row of its own.
 * That clears most text of several lines, for far less than splitting the record again.
 */
function endsInText(block: Block, row: number, syntax: Syntax): boolean {
  const { data, layout } = block;
  const { rowStarts } = block.workspace;
  const first = rowStarts[row]!;
  let end = rowStarts[row + 1]!;
  while (end > first && isLineEnd(data[end - 1])) end--;
  let start = end;
  let fields = 1;
  for (; start > first && !isLineEnd(data[start - 1]); start--)
    if (delimiterAt(syntax, data, start - 1, end) > 0) fields++;
  // Runs of blanks, and long delimiters that overlap, are counted too often.
  if (syntax.delimiter?.length === 1 ? fields === layout.width : fields >= layout.width)
    return false;
  // A line that was skipped after the record says nothing of it.
  return (
    tokenAt(syntax.comment, data, start, end) === 0 &&
    !isEmptyRecord(syntax, data, start, block.end, true)
  );
}

const STARTS_OF_RUNS = /* @__PURE__ */ [SPACE, LF, CR].map((before) => B.pack([before, SPACE]));

export class RowChecks {
  private readonly machine: Machine;

  constructor(
    private readonly syntax: Syntax,
    private readonly findings: Findings,
  ) {
    this.machine = new Machine(syntax);
  }

  /** Notes the first record that is several rows if quotes are text, as when they are ditto marks. */
  findSwallowedRows(block: Block): void {
    const { first } = this.findings;
    const { rowLines } = block.workspace;
    const last = block.rows - 1;
    const isDense = rowLines[last]! - rowLines[0]! === last;
    for (let row = isDense ? last : 0; row <= last && !first.swallowed; row++) {
      row = findRowLikeEnd(block, row, this.syntax);
      const isCleared =
        row < last
          ? rowLines[row + 1] === rowLines[row]! + 1 || endsInText(block, row, this.syntax)
          : block.endLine === block.lineOf(row) + 1;
      if (isCleared || block.isBad(row)) continue;
      const [{ lineEnds }, text] = this.scan(block, row);
      if (lineEnds > 0 && swallowsRows(text, block.layout.width, this.syntax))
        first.swallowed = block.placeOf(row, text);
    }
  }

  /** With one space as the delimiter, refuses a row whose padding has moved a wanted column. */
  refuseRunsOfSpaces(block: Block): void {
    const { data, end, rows, layout } = block;
    const start = block.workspace.rowStarts[0]!;
    const all = unsafeFromParts(data, start, end - start);
    if (data[start] !== SPACE && !STARTS_OF_RUNS.some((run) => B.includes(all, run))) return;
    for (let row = 0; row < rows; row++) {
      const [{ fields }, text] = this.scan(block, row);
      const lengths = fields.map(({ start, end, kind }) => end - start + Number(kind === QUOTED));
      if (fields.length !== layout.width && hasRunOfSpaces(lengths, layout.needed))
        block.reject(row, text, runOfSpaces(text));
    }
  }

  private scan({ data, end, workspace }: Block, row: number): readonly [FieldScan, B.ByteString] {
    const start = workspace.rowStarts[row]!;
    const scan = new FieldScan();
    if (!this.machine.run(scan, data, start, end, end)) this.machine.finish(scan, data, start);
    return [scan, unsafeFromParts(data, start, scan.length)];
  }
}
