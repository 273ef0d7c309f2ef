// A last row that holds the total of those above it, and so would double their sum.
import * as B from '@bytestring/bytes-core';
import { figuresOf, type Totals } from '../../consumers/summary/totals.js';
import type { Block } from '../../core/block.js';
import { amountReader } from '../../core/convert/amounts.js';
import { groupedNumber, looseText, type Mark, mayBeAmount } from '../../core/convert/numerals.js';
import { type Notice, shown } from '../../errors.js';

/** A label that says so, or a first field that is empty. A sum alone is too often a coincidence. */
const LABEL =
  /^[,;\t|]|(^|[^\p{L}])(\p{L}*tota(l|ls|le|al|lt)|sum|summe|suma|somme|\p{L}*gesamt\p{L}*|all|overall|итого|всего|合计|合計|总计)([^\p{L}]|$)/iu;
/** So much of a row is searched for that. */
const SEARCHED_BYTES = 256;
/** A report rounds its total apart from its rows. */
const TOLERANCE = 1e-3;

/** The last row that has a value. It is plain data, which can cross threads. */
export interface LastRow {
  readonly line: number;
  readonly start: Uint8Array;
  readonly value: Uint8Array;
}

/** `column` is the value's place among the wanted columns. */
export function lastRowOf(block: Block, column: number): LastRow | undefined {
  for (let row = block.rows - 1; row >= 0; row--) {
    const value = block.bytesOf(block.cellOf(row, column));
    if (value.length > SEARCHED_BYTES || !mayBeAmount(value)) continue;
    const start = block.firstLineOf(row).slice(0, SEARCHED_BYTES);
    return { line: block.lineOf(row), start: start.toUint8Array(), value: value.toUint8Array() };
  }
  return undefined;
}

export function noticeOfTotal(
  last: LastRow,
  mark: Mark,
  totals: Totals,
  groups: number,
): Notice | undefined {
  const text = looseText(B.from(last.start));
  if (!LABEL.test(text)) return undefined;
  const field = B.from(last.value);
  const value = groupedNumber(amountReader()(field)?.numeral ?? field, mark);
  let [rows, sum] = [0, 0];
  for (let id = 0; id < groups; id++) {
    const figures = figuresOf(totals, id);
    rows += figures.count;
    sum += figures.sum;
  }
  if (rows < 2 || !(Math.abs(sum - 2 * value) < TOLERANCE * Math.abs(value))) return undefined;
  const message = `Line ${last.line} looks like the total of the rows above it, but is added like any other: ${shown(text)}.`;
  return { message };
}
