// Rechecks the few rows of delimited text that could have been misread without an error in a wrong
// dialect.
import * as B from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { CR, LF, SPACE } from '../../core/ascii.js';
import type { Block } from '../../core/block.js';
import { isLineEnd, tokenAt } from '../../core/bytes.js';
import { QUOTED } from '../../core/kernel/memory-map.js';
import { findRowLikeEnd } from '../../formats/delimited/kernel.js';
import { FieldScan, StateMachine } from '../../formats/delimited/state-machine.js';
import type { Syntax } from '../../formats/delimited/syntax.js';
import { delimiterAt, isEmptyRecord } from '../../formats/delimited/tokens.js';
import { hasRunOfSpaces, paddingProblem, quotesHideRows } from '../wrong-dialect.js';
import type { Findings } from './findings.js';

/**
 * Returns whether the last line of a record clearly cannot be a row by itself. This rules out most
 * multi-line text, at far less cost than splitting the record again. `row` must not be the block's last
 * row.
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
  // `fields` may be too high for runs of whitespace, and for long delimiters that overlap.
  if (syntax.delimiter?.length === 1 ? fields === layout.width : fields >= layout.width)
    return false;
  // A comment or an empty line that was skipped after the record says nothing about the record.
  return (
    tokenAt(syntax.comment, data, start, end) === 0 &&
    !isEmptyRecord(syntax, data, start, block.end, true)
  );
}

const STARTS_OF_RUNS = /* @__PURE__ */ [SPACE, LF, CR].map((before) => B.pack([before, SPACE]));

export class RowChecks {
  private readonly machine: StateMachine;

  constructor(
    private readonly syntax: Syntax,
    private readonly findings: Findings,
  ) {
    this.machine = new StateMachine(syntax);
  }

  /** Notes the first record that would be several rows if quotes were plain text, such as ditto marks. */
  findHiddenRows(block: Block): void {
    const { first } = this.findings;
    const { rowLines } = block.workspace;
    const last = block.rows - 1;
    const isDense = rowLines[last]! - rowLines[0]! === last;
    for (let row = isDense ? last : 0; row <= last && !first.hiddenRows; row++) {
      row = findRowLikeEnd(block, row, this.syntax);
      const isRuledOut =
        row < last
          ? rowLines[row + 1] === rowLines[row]! + 1 || endsInText(block, row, this.syntax)
          : block.endLine === block.lineOf(row) + 1;
      if (isRuledOut || block.isBad(row)) continue;
      const [{ lineEnds }, text] = this.scan(block, row);
      if (lineEnds > 0 && quotesHideRows(text, block.layout.width, this.syntax))
        first.hiddenRows = block.placeOf(row, text);
    }
  }

  /** With one space as the delimiter, marks a row as bad if its padding has shifted a wanted column. */
  rejectPaddedRows(block: Block): void {
    const { data, end, rows, layout } = block;
    const start = block.workspace.rowStarts[0]!;
    const all = unsafeFromParts(data, start, end - start);
    if (data[start] !== SPACE && !STARTS_OF_RUNS.some((run) => B.includes(all, run))) return;
    for (let row = 0; row < rows; row++) {
      const [{ fields }, text] = this.scan(block, row);
      const lengths = fields.map(({ start, end, kind }) => end - start + Number(kind === QUOTED));
      if (fields.length !== layout.width && hasRunOfSpaces(lengths, layout.needed))
        block.reject(row, text, paddingProblem(text));
    }
  }

  private scan({ data, end, workspace }: Block, row: number): readonly [FieldScan, B.ByteString] {
    const start = workspace.rowStarts[row]!;
    const scan = new FieldScan();
    if (!this.machine.run(scan, data, start, end, end)) this.machine.finish(scan, data, start);
    return [scan, unsafeFromParts(data, start, scan.length)];
  }
}
