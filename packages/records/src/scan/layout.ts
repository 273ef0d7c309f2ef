// Finds the wanted columns among the columns of a file.
import { checkString, invalidArgument } from '@bytestring/bytes-core/extend';
import type { Field } from '../column.js';
import type { Dialect } from '../dialect.js';
import {
  columnName,
  errorOf,
  issueOf,
  type RowProblem,
  rowProblem,
  plural,
  excerpt,
} from '../errors.js';
import { NONE } from './kernel/memory-map.js';

export interface WantedColumn {
  readonly field: Field;
  /** The name of the record's property for this column, if there is one. */
  readonly name?: string;
  /** Whether a ragged row may lack the column. */
  readonly optional: boolean;
  /** Whether the header may lack the column. */
  readonly mayBeAbsent?: boolean | undefined;
  /** Set if the way that the file writes numbers or dates matters to this column. */
  readonly reads?: 'number' | 'date' | undefined;
  /** Set if the column may be of any type, so that detection has to find what a missing value is in it. */
  readonly isUntyped?: boolean | undefined;
  /** Whether only a filter wants the column, so that it is still among the others. */
  readonly isTested?: boolean;
}

/** A file's columns, as plain data. */
export interface Shape {
  readonly names: readonly string[] | undefined;
  readonly width: number;
  /** The header's line, with a character for each byte, if a row that repeats it is dropped. */
  readonly headerText?: string | undefined;
  /** Whether a row depends on those before it, so that reading cannot start at a guess. */
  readonly isSequential?: boolean;
}

export interface Layout extends Shape {
  /** The positions of the fields that a row's cells hold, or `undefined` if the cells hold every field. */
  readonly positions: readonly number[] | undefined;
  /**
   * For each wanted column, the index of its cell in a row, or `NONE` if the column is absent. If all
   * fields are wanted, the list has the tested columns.
   */
  readonly slots: readonly number[];
  /** The names of the other columns, if those are wanted too. Their slots follow the wanted ones. */
  readonly others?: readonly string[] | undefined;
  /** If all fields are wanted, how many cells come before them. Those hold tested columns. */
  readonly firstField?: number;
  /** How many fields a row needs for the columns that are not optional. */
  readonly needed: number;
  /** Whether rows may differ in their number of cells when all fields are wanted. */
  readonly isRagged?: boolean;
  /** Whether each record has its own keys, so that a cell of any row may be of any kind. */
  readonly isKeyed?: boolean;
  /** Whether an empty field can only be written as `""`, which then means a missing value. */
  readonly emptyNeedsQuotes?: boolean;
  /** The cells of a date and of its time of day, which are read as one time. */
  readonly dateAndTime?: DateAndTime | undefined;
}

export interface DateAndTime {
  readonly date: number;
  readonly time: number;
  /** Whether the format says that they are in UTC. */
  readonly isUtc: boolean;
}

const MAX_LISTED_NAMES = 20;

/** Normalises a name, so that names match regardless of case, Unicode form and surrounding whitespace. */
export const foldName = (name: string): string => name.trim().normalize().toLowerCase();

/** Removes a `#` from the first name, since a header may be written as a comment. */
const withoutCommentMark = (name: string, at: number): string =>
  at === 0 ? name.replace(/^#/, '') : name;

type Positions = Map<string, number[]>;

function positionsOf(keys: readonly string[]): Positions {
  const positions: Positions = new Map();
  keys.forEach((key, at) => positions.get(key)?.push(at) ?? positions.set(key, [at]));
  return positions;
}

/** A header is laid out again when detection changes the dialect, but `mapHeader` must see each name once. */
const mapped = /* @__PURE__ */ new WeakMap<readonly string[], readonly string[]>();

/** Applies the option `mapHeader` to the names of a header. */
function mappedNames(names: readonly string[], { mapHeader }: Dialect): readonly string[] {
  if (!mapHeader) return names;
  const result =
    mapped.get(names) ??
    names.map((name) => checkString(mapHeader(name), 'The result of mapHeader'));
  mapped.set(names, result);
  return result;
}

export function checkNoMapHeader({ mapHeader }: Dialect): void {
  if (mapHeader)
    throw invalidArgument('mapHeader', 'undefined, because this format has no header', mapHeader);
}

/**
 * Returns a function that finds the positions of a name: its exact matches if there are any, and otherwise
 * its matches after `foldName`.
 */
export function nameFinder(names: readonly string[]): (name: string) => readonly number[] {
  let exact: Positions | undefined;
  let loose: Positions | undefined;
  let bare: Positions | undefined;
  return (name) =>
    (exact ??= positionsOf(names)).get(name) ??
    (loose ??= positionsOf(names.map(foldName))).get(foldName(name)) ??
    (bare ??= positionsOf(names.map(withoutCommentMark).map(foldName))).get(foldName(name)) ??
    [];
}

export function listNames(names: readonly string[]): string {
  const more =
    names.length > MAX_LISTED_NAMES ? ` and ${names.length - MAX_LISTED_NAMES} more` : '';
  return names.slice(0, MAX_LISTED_NAMES).map(excerpt).join(', ') + more;
}

function unmatched(field: Field, matches: number, names: readonly string[]): RowProblem {
  const has = names.length > 0 ? `the header has ${listNames(names)}` : 'there is no header';
  if (typeof field === 'number') {
    const problem = `there is no column ${columnName(field)}: ${has}`;
    return rowProblem('OUT_OF_RANGE', problem, 'delimiter', 'Check the delimiter.');
  }
  if (matches > 1) {
    const problem = `${plural(matches, 'column')} are named ${excerpt(field)}: ${has}`;
    return {
      ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, 'Select one of them by its position.'),
      reason: 'repeated-name',
    };
  }
  const problem = `no column is named ${excerpt(field)}: ${has}`;
  return names.some((name) => /[\0\ufffd]/.test(name))
    ? rowProblem('OUT_OF_RANGE', problem, 'encoding', 'Check the encoding.')
    : rowProblem(
        'OUT_OF_RANGE',
        problem,
        'header',
        'Check the name, and the options header and skipLines.',
      );
}

/**
 * Finds the wanted columns in `shape`. With `allowsPastWidth`, a position may be past the last column.
 */
export function layoutOf(
  { names, width }: Shape,
  wanted: readonly WantedColumn[],
  allowsPastWidth: boolean,
): Layout | RowProblem {
  const find = nameFinder(names ?? []);
  // A field that is wanted twice has one cell.
  const positions: number[] = [];
  const slotAt: number[] = [];
  const slots = [];
  const problems = [];
  let needed = 0;
  for (const { field, optional, mayBeAbsent } of wanted) {
    const found =
      typeof field === 'string' ? find(field) : field < width || allowsPastWidth ? [field] : [];
    const [position] = found;
    if (found.length > 1 || (position === undefined && !mayBeAbsent))
      problems.push({ ...unmatched(field, found.length, names ?? []), column: field });
    slots.push(position === undefined ? NONE : (slotAt[position] ??= positions.push(position) - 1));
    if (!optional) needed = Math.max(needed, (position ?? 0) + 1);
  }
  return problems.length > 0 ? combined(problems) : { names, width, positions, slots, needed };
}

/** Returns the first problem, with the names of the other missing columns added to its text. */
function combined(problems: readonly RowProblem[]): RowProblem {
  const [first, ...rest] = problems as [RowProblem, ...RowProblem[]];
  const missing = rest.filter(
    ({ code, column }) => code === 'OUT_OF_RANGE' && column !== first.column,
  );
  const names = [...new Set(missing.map(({ column }) => columnName(column!)))];
  const more = names.length > 0 ? `. Also missing: ${names.join(', ')}` : '';
  return { ...first, problem: first.problem + more, issues: problems.map(issueOf) };
}

/** Returns `layout` with all the remaining columns added as its `others`. */
function withOthers(layout: Layout, wanted: readonly WantedColumn[]): Layout | RowProblem {
  const { names, width, needed } = layout;
  const positions = [...layout.positions!];
  const slots = [...layout.slots];
  const taken = new Set(wanted.map(({ isTested }, i) => (isTested ? NONE : positions[slots[i]!])));
  const properties = new Set(wanted.map(({ name }) => name));
  const tested = new Map(positions.map((position, slot) => [position, slot]));
  const others = [];
  for (let position = 0; position < width; position++) {
    if (taken.has(position)) continue;
    const name = names?.[position] ?? String(position);
    if (properties.has(name)) return repeatedName(name, names ?? []);
    properties.add(name);
    others.push(name);
    slots.push(tested.get(position) ?? positions.push(position) - 1);
  }
  return { names, width, positions, slots, needed, others };
}

export function repeatedName(name: string, names: readonly string[]): RowProblem {
  const problem = `two columns would be named ${excerpt(name)}: the header has ${listNames(names)}`;
  const advice = 'Rename one with mapHeader, or select the columns by position.';
  return {
    ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, advice),
    reason: 'repeated-name',
    column: name,
  };
}

/** Returns the layout of the columns that a `FormatInput` asks for, in a file of this shape. */
export function layoutFor(
  shape: Shape,
  {
    wanted,
    tested = [],
    wantsOthers,
    dialect,
  }: {
    wanted: readonly WantedColumn[] | undefined;
    tested?: readonly WantedColumn[] | undefined;
    wantsOthers?: boolean | undefined;
    dialect: Dialect;
  },
  allowsPastWidth: boolean,
): Layout | RowProblem {
  const layout = layoutOf(
    { names: shape.names && mappedNames(shape.names, dialect), width: shape.width },
    wanted ?? tested,
    allowsPastWidth,
  );
  if ('problem' in layout) return layout;
  if (wanted) return wantsOthers ? withOthers(layout, wanted) : layout;
  return {
    ...layout,
    positions: undefined,
    slots: layout.slots.map((slot) => layout.positions![slot]!),
  };
}

/** Pairs the columns `date` and `time`, if there are both. Where one has a cell, the other gets one too. */
export function withDateAndTime(layout: Layout, isUtc: boolean): Layout {
  const find = nameFinder(layout.names ?? []);
  const [[date], [time]] = [find('date'), find('time')];
  if (date === undefined || time === undefined) return layout;
  if (!layout.positions) return { ...layout, dateAndTime: { date, time, isUtc } };
  if (!layout.positions.includes(date) && !layout.positions.includes(time)) return layout;
  const positions = [...new Set([...layout.positions, date, time])];
  const dateAndTime = { date: positions.indexOf(date), time: positions.indexOf(time), isUtc };
  return { ...layout, positions, dateAndTime };
}

/**
 * Returns `layout`, or throws if it is a problem. It is for columns that are known before the first record.
 */
export function requireLayout(
  layout: Layout | RowProblem,
  { line, offset }: { line: number; offset: number },
): Layout {
  if ('problem' in layout) throw errorOf({ ...layout, line, offset, text: '""' });
  return layout;
}
