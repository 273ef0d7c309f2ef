import type { Block } from './block.js';
import { ABSENT } from './kernel/memory-map.js';

/**
 * Calls `use` with a block in which `cellOf` finds the wanted columns. If the rows differ in their number of
 * cells, that is a view in which the wanted cells are gathered for the length of the call.
 */
export function withWantedCells<T>(block: Block, use: (regular: Block) => T): T {
  const { layout, rows } = block;
  if (layout.positions ?? !layout.isRagged) return use(block);
  const { dateAndTime: pair } = layout;
  const slots = pair ? [...layout.slots, pair.date, pair.time] : layout.slots;
  const { cells, kinds, rowEnds } = block.workspace;
  const [allCells, allKinds] = [cells.slice(0, 2 * block.cells), kinds.slice(0, block.cells)];
  for (let row = 0, to = 0; row < rows; row++) {
    for (const slot of slots) {
      const from = (rowEnds[row - 1] ?? 0) + slot;
      const isPresent = from < rowEnds[row]!;
      cells[2 * to] = isPresent ? allCells[2 * from]! : 0;
      cells[2 * to + 1] = isPresent ? allCells[2 * from + 1]! : 0;
      kinds[to++] = isPresent ? allKinds[from]! : ABSENT;
    }
  }
  const gathered = {
    ...layout,
    positions: slots,
    slots: layout.slots.map((slot) => slots.indexOf(slot)),
    dateAndTime: pair && {
      ...pair,
      date: slots.indexOf(pair.date),
      time: slots.indexOf(pair.time),
    },
  };
  const result = use(Object.create(block, { layout: { value: gathered } }) as Block);
  cells.set(allCells);
  kinds.set(allKinds);
  return result;
}
