// Detects a last row that holds the total of the rows above it, and so would double their sum.
import * as B from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { roughTotal, type Totals } from '../../consumers/summary/totals.js';
import type { Block } from '../../core/block.js';
import { amountReader } from '../../core/convert/amounts.js';
import {
  groupedNumber,
  decodeLenient,
  type DecimalMark,
  mayBeAmount,
} from '../../core/convert/numerals.js';
import { type Notice, excerpt } from '../../errors.js';

/** The words for a total, as part of a regular expression. */
const WORDS =
  '\\p{L}*tota(l|ls|le|al|lt)|sum|summe|suma|somme|\\p{L}*gesamt\\p{L}*|all|overall|итого|всего|合计|合計|总计';
/**
 * Returns whether a row has a word for a total, or an empty first field. A matching sum alone is too
 * often a coincidence.
 */
const isLabelled = (text: string): boolean =>
  new RegExp(`^[,;\t|]|(^|[^\\p{L}])(${WORDS})([^\\p{L}]|$)`, 'iu').test(text);
/** This much of a row is searched for the label. */
const SEARCHED_BYTES = 256;
/** The relative tolerance for a total, since a report rounds its total separately from its rows. */
const TOLERANCE = 1e-3;

/** The last row that has a value. It is plain data, so it can be sent between threads. */
export interface LastRow {
  readonly line: number;
  // The start of the row and its value, as Latin-1 strings with one character for each byte.
  readonly start: string;
  readonly value: string;
}

/** Returns the block's last row that has a value. `column` is the value's index among the wanted columns. */
export function lastRowOf(block: Block, column: number): LastRow | undefined {
  for (let row = block.rows - 1; row >= 0; row--) {
    const value = block.bytesOf(block.cellOf(row, column));
    if (value.length > SEARCHED_BYTES || !mayBeAmount(value)) continue;
    const start = block.firstLineOf(row).slice(0, SEARCHED_BYTES);
    return { line: block.lineOf(row), start: latin1String(start), value: latin1String(value) };
  }
  return undefined;
}

export function noticeOfTotal(
  last: LastRow,
  mark: DecimalMark,
  totals: Totals,
  groups: number,
): Notice | undefined {
  const field = B.latin1(last.value);
  const value = groupedNumber(amountReader()(field)?.numeral ?? field, mark);
  const { count, sum } = roughTotal(totals, groups);
  if (count < 2 || !(Math.abs(sum - 2 * value) < TOLERANCE * Math.abs(value))) return undefined;
  const text = decodeLenient(B.latin1(last.start));
  if (!isLabelled(text)) return undefined;
  const message = `Line ${last.line} looks like the total of the rows above it, but is added like any other row: ${excerpt(text)}.`;
  return { message };
}
