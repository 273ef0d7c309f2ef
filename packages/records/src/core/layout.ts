// Finds the wanted columns among a file's.
import type { Field } from '../columns.js';
import { columnName, errorOf, type RowProblem, rowProblem, plural, shown } from '../errors.js';

export interface Wanted {
  readonly field: Field;
  /** Whether a ragged row may lack it. */
  readonly optional: boolean;
}

/** A file's columns, as plain data. */
export interface Shape {
  readonly names: readonly string[] | undefined;
  readonly width: number;
}

export interface Layout extends Shape {
  /** The positions of the fields that a row's cells hold, or `undefined` if they hold all. */
  readonly positions: readonly number[] | undefined;
  /** For each wanted column, which of a row's cells it is. It is empty if all are wanted. */
  readonly slots: readonly number[];
  /** How many fields a row needs for the columns that are not optional. */
  readonly needed: number;
  /** Whether rows may differ in their number of cells when all fields are wanted. */
  readonly isRagged?: boolean;
  /** Whether each record has its own keys, so that a cell of any row may be of any kind. */
  readonly isKeyed?: boolean;
  /** Whether an empty field can only be written as `""`, which then means a missing value. */
  readonly emptyNeedsQuotes?: boolean;
}

const LISTED_NAMES = 20;

/** Names match whatever their case, Unicode form and surrounding space. */
export const folded = (name: string): string => name.trim().normalize().toLowerCase();

/** A header may be written as a comment. */
const unmarked = (name: string, at: number): string => (at === 0 ? name.replace(/^#/, '') : name);

/** Gives the positions that a name matches: exactly if any do, and otherwise when folded. */
export function nameFinder(names: readonly string[]): (name: string) => readonly number[] {
  const [exact, loose, bare] = [names, names.map(folded), names.map(unmarked).map(folded)].map(
    (keys) => {
      const positions = new Map<string, number[]>();
      keys.forEach((key, at) => positions.get(key)?.push(at) ?? positions.set(key, [at]));
      return positions;
    },
  );
  return (name) => exact!.get(name) ?? loose!.get(folded(name)) ?? bare!.get(folded(name)) ?? [];
}

export function listNames(names: readonly string[]): string {
  const more = names.length > LISTED_NAMES ? ` and ${names.length - LISTED_NAMES} more` : '';
  return names.slice(0, LISTED_NAMES).map(shown).join(', ') + more;
}

function unmatched(field: Field, matches: number, names: readonly string[]): RowProblem {
  const has = names.length > 0 ? `the header has ${listNames(names)}` : 'there is no header';
  if (typeof field === 'number') {
    const problem = `there is no column ${columnName(field)}: ${has}`;
    return rowProblem('OUT_OF_RANGE', problem, 'delimiter', 'Check the delimiter.');
  }
  if (matches > 1) {
    const problem = `${plural(matches, 'column')} are named ${shown(field)}: ${has}`;
    return rowProblem('AMBIGUOUS_VALUE', problem, undefined, 'Ask for one by its position.');
  }
  const problem = `no column is named ${shown(field)}: ${has}`;
  return names.some((name) => /[\0\ufffd]/.test(name))
    ? rowProblem('OUT_OF_RANGE', problem, 'encoding', 'Check the encoding.')
    : rowProblem('OUT_OF_RANGE', problem, 'header', 'Check the name, header and skipLines.');
}

/** Without `wanted`, every field is. With `mayLack`, a position may lie past the width. */
export function layoutOf(
  { names, width }: Shape,
  wanted: readonly Wanted[] | undefined,
  mayLack: boolean,
): Layout | RowProblem {
  if (!wanted) return { names, width, positions: undefined, slots: [], needed: 0 };
  const find = nameFinder(names ?? []);
  // A field that is wanted twice has one cell, since unescaping it twice would change it.
  const slotAt = new Map<number, number>();
  const slots = [];
  let needed = 0;
  for (const { field, optional } of wanted) {
    const found = typeof field === 'string' ? find(field) : field < width || mayLack ? [field] : [];
    if (found.length !== 1)
      return { ...unmatched(field, found.length, names ?? []), column: field };
    const position = found[0]!;
    if (!slotAt.has(position)) slotAt.set(position, slotAt.size);
    slots.push(slotAt.get(position)!);
    if (!optional) needed = Math.max(needed, position + 1);
  }
  return { names, width, positions: [...slotAt.keys()], slots, needed };
}

/** The layout of columns that are known before the first record. It throws if one is not found. */
export function requireLayout(
  layout: Layout | RowProblem,
  { line, offset }: { line: number; offset: number },
): Layout {
  if ('problem' in layout) throw errorOf({ ...layout, line, offset, text: '""' });
  return layout;
}
