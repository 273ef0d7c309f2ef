// The rules for a table as people save it that apply to each row, and so need no sample. They run on a whole
// block, because a kernel splits these rows like any other.
import { excerpt, type RowProblem, rowProblem } from '../../errors.js';
import { QUOTE, SPACE, TAB } from '../../scan/ascii.js';
import type { Block } from '../../scan/block.js';
import { isLineEnd, tokenAt } from '../../scan/bytes.js';
import { dropRows } from '../../scan/drop-rows.js';
import type { Syntax } from './syntax.js';
import { delimiterAt, isEmptyRecord } from './tokens.js';

const BYTE_ORDER_MARK = /* @__PURE__ */ Uint8Array.of(0xef, 0xbb, 0xbf);

/** Returns whether the line at `start` is `header`, with or without a byte order mark. */
function repeats(header: Uint8Array, data: Uint8Array, start: number, end: number): boolean {
  const from = start + tokenAt(BYTE_ORDER_MARK, data, start, end);
  const to = from + header.length;
  return tokenAt(header, data, from, end) > 0 && (to === end || isLineEnd(data[to]));
}

/**
 * Drops the rows of empty fields, and those that repeat `header` because files were joined. By default a row
 * with quotes is not empty, which is how a writer keeps a record that has no values.
 */
export function dropFiller(block: Block, syntax: Syntax, header: Uint8Array | undefined): void {
  const { infer, skipEmptyRows, delimiter, quote, trim } = syntax;
  const dropsEmpty = skipEmptyRows ?? infer;
  const dropsQuoted = skipEmptyRows === true && block.layout.width > 1;
  const starts = [
    ...(dropsEmpty && block.layout.width > 1
      ? [delimiter?.[0], ...(trim ? [SPACE, TAB] : [])]
      : []),
    dropsQuoted ? quote?.[0] : undefined,
  ];
  const { data, end, workspace } = block;
  const bare = dropsQuoted ? syntax : { ...syntax, quote: undefined };
  const filler = new Set<number>();
  for (const row of block.rowsStartingWith(starts, header ? [BYTE_ORDER_MARK] : [], header)) {
    const start = workspace.rowStarts[row]!;
    const isEmpty = starts.includes(data[start]) && isEmptyRecord(bare, data, start, end);
    if (!isEmpty && !(header && repeats(header, data, start, end))) continue;
    if (block.problems.get(row)?.isSkippable === false) continue;
    block.problems.delete(row);
    filler.add(row);
  }
  if (filler.size > 0) dropRows(block, (row) => filler.has(row));
}

/** Marks as bad each row with text in one of its last `count` cells, which belong to no column. */
export function checkSpareCells(block: Block, count: number): void {
  const { cells } = block.workspace;
  const { rows, stride } = block;
  for (let row = 0; row < rows; row++) {
    for (let cell = (row + 1) * stride - count; cell < (row + 1) * stride; cell++) {
      if (cells[2 * cell] === cells[2 * cell + 1]) continue;
      const text = block.bytesOf(cell);
      const problem = `${excerpt(text)} is in a column that has no name`;
      const advice = 'Name the column in the header, or set ragged to true.';
      block.reject(row, text, rowProblem('INVALID_SYNTAX', problem, 'ragged', advice));
    }
  }
}

/** A line as it would be read if quotes were plain text. */
interface PlainLine {
  readonly fields: number;
  /** Whether some field is a lone quote, another has text, and no other has a quote. */
  readonly hasLoneQuote: boolean;
  readonly end: number;
}

function plainLine(syntax: Syntax, { data, end }: Block, start: number): PlainLine {
  let [fields, loneQuotes, quotes, filled, fieldStart] = [0, 0, 0, 0, start];
  for (let at = start; ; at++) {
    const isEnd = at === end || isLineEnd(data[at]);
    const size = isEnd ? 0 : delimiterAt(syntax, data, at, end);
    if (!isEnd && data[at] === QUOTE) quotes++;
    if (!isEnd && size === 0) continue;
    if (syntax.delimiter ?? at > fieldStart) fields++;
    if (at === fieldStart + 1 && data[fieldStart] === QUOTE) loneQuotes++;
    else if (at > fieldStart) filled++;
    if (isEnd)
      return {
        fields,
        hasLoneQuote: loneQuotes > 0 && quotes === loneQuotes && filled > 0,
        end: at,
      };
    fieldStart = (at += size - 1) + 1;
  }
}

/**
 * Returns whether a row runs from one lone quote to the next over lines that are each a whole row. Those
 * quotes are then ditto marks, or the field starts and ends in a way that no real text does.
 */
function joinsDittoMarks(syntax: Syntax, block: Block, row: number, width: number): boolean {
  let line = plainLine(syntax, block, block.workspace.rowStarts[row]!);
  if (!line.hasLoneQuote) return false;
  const next = row + 1 < block.rows ? block.workspace.rowStarts[row + 1]! : block.end;
  while (line.fields === width && line.end + 1 < next) {
    let start = line.end;
    while (start < block.end && isLineEnd(block.data[start])) start++;
    line = plainLine(syntax, block, start);
    if (line.hasLoneQuote) return line.fields === width;
  }
  return false;
}

function dittoMark(): RowProblem {
  const problem = 'a lone quote opens a field that holds the next row, so it may be a ditto mark';
  const advice = `Set quote to false if quotes are plain text in this file, or else to '"'.`;
  return { ...rowProblem('AMBIGUOUS_VALUE', problem, 'quote', advice), fatal: true };
}

/**
 * Stops the reading at a ditto mark. `nextSuspect` returns the first row from a given one on that needs a
 * look, and at most the last row.
 */
export function checkDittoMarks(
  block: Block,
  syntax: Syntax,
  width: number,
  nextSuspect: (row: number) => number,
): void {
  const { rowLines } = block.workspace;
  const last = block.rows - 1;
  const isDense = rowLines[last]! - rowLines[0]! === last;
  for (let row = isDense ? last : 0; row <= last; row++) {
    row = nextSuspect(row);
    const nextLine = row < last ? block.lineOf(row + 1) : block.endLine;
    if (nextLine === block.lineOf(row) + 1 || block.isBad(row)) continue;
    if (!joinsDittoMarks(syntax, block, row, width)) continue;
    return block.reject(row, block.firstLineOf(row), dittoMark());
  }
}
