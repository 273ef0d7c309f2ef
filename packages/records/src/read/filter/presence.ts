// Tracks which fields occur in a format where each record has its own keys, such as JSON Lines. A name
// that no record has is most likely a mistake.
import type { Field } from '../../column.js';
import type { Block } from '../../scan/block.js';
import { ABSENT } from '../../scan/kernel/memory-map.js';
import { listNames } from '../../scan/layout.js';
import { columnName, errorOf, type Place, rowProblem } from '../../errors.js';

/** The field names of this many rows are kept for the error message. */
const LISTED_ROWS = 100;

/** Which fields have occurred so far. It is plain data, so it can be sent between threads. */
export interface Presence {
  /** For each wanted field, whether any row has had it. */
  readonly seen: boolean[];
  firstRow: Place | undefined;
  /** The field names in each of the first rows. They are collected only while some field is still unseen. */
  readonly names: string[][];
}

export const noPresence = (fields: readonly Field[]): Presence => ({
  seen: fields.map(() => false),
  firstRow: undefined,
  names: [],
});

/** Notes which fields occur in `block`. The fields are its wanted columns from index `first` on. */
export function notePresence(presence: Presence, block: Block, first = 0): void {
  const { seen, names } = presence;
  const { kinds } = block.workspace;
  seen.forEach((_, column) => {
    for (let row = 0; row < block.rows && !seen[column]; row++)
      seen[column] = kinds[block.cellOf(row, first + column)] !== ABSENT;
  });
  if (!seen.includes(false)) return;
  for (let row = 0; row < block.rows && names.length < LISTED_ROWS; row++) {
    if (block.isBad(row)) continue;
    const text = block.firstLineOf(row);
    presence.firstRow ??= block.placeOf(row, text);
    names.push(block.splitter.namesIn?.(text) ?? []);
  }
}

/** Merges in the `Presence` of a later part of the file, which starts after `linesBefore` lines. */
export function addPresence(
  all: Presence,
  { seen, firstRow, names }: Presence,
  linesBefore: number,
): void {
  seen.forEach((isSeen, column) => (all.seen[column] ||= isSeen));
  all.firstRow ??= firstRow && { ...firstRow, line: firstRow.line + linesBefore };
  all.names.push(...names.slice(0, LISTED_ROWS - all.names.length));
}

/** Throws if there were rows, and none of them had one of the fields. */
export function checkPresence({ seen, firstRow, names }: Presence, fields: readonly Field[]): void {
  const column = fields[seen.indexOf(false)];
  if (column === undefined || !firstRow) return;
  const all = [...new Set(names.flat())];
  const others = all.length > 0 ? `: the first rows have ${listNames(all)}` : '';
  const problem = `no row has the field ${columnName(column)}${others}`;
  throw errorOf({
    ...rowProblem('OUT_OF_RANGE', problem, undefined, 'Check the name.'),
    ...firstRow,
    reason: 'absent-field',
    column,
  });
}
