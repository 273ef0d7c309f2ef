import { ByteStringError } from '@bytestring/bytes-core';
import { layoutOf } from '../../scan/layout.js';
import type { NamedColumn } from '../../column.js';
import { columnName } from '../../errors.js';

/** The column of each field of a record, or `undefined` for a field that stays empty. */
export type Placement = readonly (NamedColumn | undefined)[];

export const titleOf = (column: NamedColumn | undefined): string =>
  column?.title ?? (typeof column?.field === 'string' ? column.field : (column?.name ?? ''));

function throwDuplicate(column: NamedColumn): never {
  const message = `Two columns would be written as ${columnName(column.field)}. Give each a name or position of its own.`;
  throw new ByteStringError('INVALID_ARGUMENT', message);
}

/**
 * Assigns each column to a field. A column with a position goes at that position. The others fill the free
 * positions in order, or go where `names` lists them.
 */
export function place(columns: readonly NamedColumn[], names?: readonly string[]): Placement {
  const placement = Array.from(names ?? [], (): NamedColumn | undefined => undefined);
  const put = (column: NamedColumn, position: number): void => {
    if (placement[position]) throwDuplicate(column);
    placement[position] = column;
  };

  if (names) {
    const layout = layoutOf({ names, width: names.length }, columns, false);
    if ('problem' in layout)
      throw new ByteStringError('INVALID_ARGUMENT', `columns: ${layout.problem}.`);
    columns.forEach((column, i) => put(column, layout.positions![layout.slots[i]!]!));
    return placement;
  }
  for (const column of columns) if (typeof column.field === 'number') put(column, column.field);
  const titles = new Set(placement.map(titleOf).filter(Boolean));
  let free = 0;
  for (const column of columns) {
    if (typeof column.field === 'number') continue;
    if (titles.has(column.field)) throwDuplicate(column);
    titles.add(column.field);
    while (placement[free]) free++;
    put(column, free);
  }
  return Array.from(placement);
}
