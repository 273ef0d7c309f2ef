// The columns of a copy's output, and where each one is in the rows of the current input.
import type { Field } from '../column.js';
import type { Block } from '../scan/block.js';
import { ABSENT, NONE } from '../scan/kernel/memory-map.js';
import type { Layout } from '../scan/layout.js';

/** A column of an input. */
interface InputColumn {
  readonly name: string;
  /** Tells it from other columns of the same name. */
  readonly id: string;
  /** The index of its cell in a row. */
  readonly slot: number;
}

/** Returns the cell of a row at `slot`, or `NONE` if the row has no value there. */
export function cellAt({ layout, stride, workspace }: Block, row: number, slot: number): number {
  const { rowEnds, kinds } = workspace;
  const cell = (layout.positions ? row * stride : (rowEnds[row - 1] ?? 0)) + slot;
  const isInRow = slot !== NONE && (layout.positions !== undefined || cell < rowEnds[row]!);
  return isInRow && kinds[cell] !== ABSENT ? cell : NONE;
}

/** Returns the number of fields in the longest row. */
function widthOf({ layout, rows, workspace: { rowEnds } }: Block): number {
  let { width } = layout;
  for (let row = 0; !layout.positions && layout.isRagged && row < rows; row++)
    width = Math.max(width, rowEnds[row]! - (rowEnds[row - 1] ?? 0) - (layout.firstField ?? 0));
  return width;
}

function columnsOf({ names, firstField = 0 }: Layout, width: number): InputColumn[] {
  const counts = new Map<string, number>();
  return Array.from({ length: width }, (_, position) => {
    const name = names?.[position] ?? String(position + 1);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return { name, id: `${counts.get(name)!} ${name}`, slot: firstField + position };
  });
}

export class OutputColumns {
  readonly names: string[] = [];
  /** Whether any name is more than a number that stands in for one. */
  hasNames = false;
  /** For each column, its slot in the current layout or `NONE`. The array is replaced whenever that changes. */
  slots: readonly number[] = [];
  private readonly indexById = new Map<string, number>();
  private layout: Layout | undefined;
  private width = 0;
  /** The columns of the layout that only some rows have, and that no row of the output has had. */
  private unused: readonly InputColumn[] = [];

  constructor(private readonly chosen: readonly Field[] | undefined) {}

  /** Takes the layout of a block, or of an input that has ended. The columns that all its rows have are added. */
  use(layout: Layout | undefined, block?: Block): void {
    const width = block ? widthOf(block) : (layout?.width ?? 0);
    if (layout && layout === this.layout && width <= this.width) return;
    [this.layout, this.width] = [layout, width];
    if (this.chosen) return this.useChosen(this.chosen, layout);
    if (!layout) return;
    this.hasNames ||= layout.names !== undefined;
    const all = columnsOf(layout, width);
    this.add(layout.isKeyed ? [] : all.slice(0, layout.width), all);
  }

  /** Adds the columns that row `from` brings. Returns the next row that brings one, or `to` if there is none. */
  extend(block: Block, from: number, to: number): number {
    const isIn = (row: number, { slot }: InputColumn): boolean => cellAt(block, row, slot) !== NONE;
    const added = this.unused.filter((column) => isIn(from, column));
    if (added.length > 0) this.add(added, columnsOf(block.layout, this.width));
    for (const column of this.unused)
      for (let row = from + 1; row < to; row++) if (isIn(row, column)) to = row;
    return to;
  }

  private useChosen(chosen: readonly Field[], layout: Layout | undefined): void {
    this.slots = layout?.slots.slice(0, chosen.length) ?? [];
    const header = layout?.isKeyed ? undefined : layout?.names;
    if (this.names.length > 0) return;
    for (const field of chosen) {
      const name = typeof field === 'string' ? field : header?.[field];
      this.hasNames ||= name !== undefined;
      this.names.push(name ?? String(Number(field) + 1));
    }
  }

  private add(added: readonly InputColumn[], all: readonly InputColumn[]): void {
    const { indexById, names } = this;
    for (const { id, name } of added)
      if (!indexById.has(id)) indexById.set(id, names.push(name) - 1);
    const slots = names.map(() => NONE);
    for (const { id, slot } of all) if (indexById.has(id)) slots[indexById.get(id)!] = slot;
    this.slots = slots;
    this.unused = all.filter(({ id }) => !indexById.has(id));
  }
}
