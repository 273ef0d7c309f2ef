// Finds the wanted columns among a file's.
import type { ByteString } from '@bytestring/bytes-core';
import type { Field } from '../columns.js';
import { columnName, type Complaint, complaint, plural, shown } from '../errors.js';

export interface Wanted {
  readonly field: Field;
  /** Whether a ragged row may lack it. */
  readonly optional: boolean;
}

/** A file's columns. */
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
}

const LISTED_NAMES = 20;
const HINTED_BYTES = 65_536;
const USUAL_DELIMITERS = [',', ';', '\t', '|', 'whitespace'];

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

/** `problem`, with advice that names a delimiter at which `record` has the wanted columns, if any. */
export function withDelimiterHint(
  problem: Complaint,
  record: ByteString,
  wanted: readonly Wanted[] = [],
  current = ',',
): Complaint {
  const line = record.slice(0, HINTED_BYTES).toString();
  const fitting = USUAL_DELIMITERS.filter((each) => each !== current).find((delimiter) => {
    const parts = delimiter === 'whitespace' ? line.trim().split(/[ \t]+/) : line.split(delimiter);
    const find = nameFinder(parts.map((part) => part.replace(/^\s*"|"\s*$/g, '')));
    const has = ({ field }: Wanted): boolean =>
      typeof field === 'number' ? field < parts.length : find(field).length === 1;
    return parts.length > 1 && wanted.every(has);
  });
  return fitting === undefined
    ? problem
    : { ...problem, option: 'delimiter', advice: `The delimiter ${shown(fitting)} would fit.` };
}

function unmatched(field: Field, matches: number, names: readonly string[]): Complaint {
  const has = names.length > 0 ? `the header has ${listNames(names)}` : 'there is no header';
  if (typeof field === 'number') {
    const problem = `there is no column ${columnName(field)}: ${has}`;
    return complaint('OUT_OF_RANGE', problem, 'delimiter', 'Check the delimiter.');
  }
  if (matches > 1) {
    const problem = `${plural(matches, 'column')} are named ${shown(field)}: ${has}`;
    return complaint('AMBIGUOUS_VALUE', problem, undefined, 'Ask for one by its position.');
  }
  const problem = `no column is named ${shown(field)}: ${has}`;
  return names.some((name) => /[\0\ufffd]/.test(name))
    ? complaint('OUT_OF_RANGE', problem, 'encoding', 'Check the encoding.')
    : complaint('OUT_OF_RANGE', problem, 'header', 'Check the name, header and skipLines.');
}

/** Without `wanted`, every field is. With `mayLack`, a position may lie past the width. */
export function layoutOf(
  { names, width }: Shape,
  wanted: readonly Wanted[] | undefined,
  mayLack: boolean,
): Layout | Complaint {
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
