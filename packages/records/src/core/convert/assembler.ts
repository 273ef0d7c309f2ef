// Builds records from columns of values. An object literal in the loop that calls the user's callback is
// several times as fast as setting properties by name, but it needs generated code. The generated code
// contains no column names: each name is passed to it as an argument.
import type { NamedColumn } from '../../columns.js';
import { isNumeric, type Values } from './column-type.js';
import { isTexts } from './converters.js';
import { textAt } from './strings.js';

/** Called with each record or row, and the number of the line on which it starts. Lines count from 1. */
export type RecordCallback<T> = (record: T, line: number) => unknown;

/** A range of rows to pass to a callback. */
export interface Delivery<T> {
  readonly from: number;
  readonly to: number;
  readonly firstLine: number;
  readonly lines: Int32Array;
  readonly fn: RecordCallback<T>;
  /** Called with each result of `fn`. Returns whether to stop. */
  readonly stopsAt: ((result: unknown) => boolean) | undefined;
}

/** Builds a `T` from each row of some `Data`. */
export interface Assembler<Data, T> {
  at(data: Data, row: number): T;
  /** Calls `delivery.fn` with each row, and returns the number of the row after the last one delivered. */
  deliver(data: Data, delivery: Delivery<T>): number;
}

/** No code is generated for more columns, since an engine stores a larger object as a hash table anyway. */
export const MAX_GENERATED_COLUMNS = 120;
const MAX_CACHED_ASSEMBLERS = 64;

const cache = /* @__PURE__ */ new Map<string, Assembler<Values[], object>>();
let generated = 0;
let mayGenerate = true;

export function assemblerOf<Data, T>(at: (data: Data, row: number) => T): Assembler<Data, T> {
  return {
    at,
    deliver(data, { from, to, firstLine, lines, fn, stopsAt }) {
      for (let row = from; row < to; row++) {
        const result = fn(at(data, row), firstLine + lines[row]!);
        if (stopsAt?.(result)) return row + 1;
      }
      return to;
    },
  };
}

/** Returns whether NaN stands for `undefined` in the column's values. */
const hasNaNs = (column: NamedColumn): boolean =>
  column.optional && column.fallback === undefined && isNumeric(column);

/**
 * Returns an assembler like that of `assemblerOf`, whose generated code builds each record with a literal.
 */
function generate(columns: readonly NamedColumn[], asArray: boolean): Assembler<Values[], object> {
  const each = (item: (i: number, column: NamedColumn) => string): string[] =>
    columns.map((column, i) => item(i, column));
  const locals = each((i, column) =>
    isTexts(column)
      ? `const { strings: s${i}, codes: c${i}, bounds: b${i} } = data[${i}];`
      : `const c${i} = data[${i}];`,
  ).join(' ');
  const values = each((i, column) => {
    if (isTexts(column))
      return `b${i} ? s${i}[c${i}[row]].substring(b${i}[2 * row], b${i}[2 * row + 1]) : s${i}[c${i}[row]]`;
    return hasNaNs(column) ? `Number.isNaN(c${i}[row]) ? undefined : c${i}[row]` : `c${i}[row]`;
  });
  const literal = asArray
    ? `[${values.join()}]`
    : `{ ${each((i) => `[name${i}]: ${values[i]!}`).join()} }`;
  // The counter makes each source unique, so an engine does not share a function and its type feedback
  // among schemas.
  const code = `/* ${generated++} */ return {
    at(data, row) { ${locals} return ${literal}; },
    deliver(data, { from, to, firstLine, lines, fn, stopsAt }) {
      ${locals}
      for (let row = from; row < to; row++) {
        const result = fn(${literal}, firstLine + lines[row]);
        if (stopsAt?.(result)) return row + 1;
      }
      return to;
    },
  };`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The code is ours alone.
  const factory = new Function(...each((i) => `name${i}`), code) as (
    ...names: string[]
  ) => Assembler<Values[], object>;
  // Using a name as a key interns it. With a string that is not interned, V8 builds each literal the slow
  // way.
  return factory(...columns.map(({ name }) => Object.keys({ [name]: true })[0]!));
}

function interpret(columns: readonly NamedColumn[], asArray: boolean): Assembler<Values[], object> {
  const nans = columns.map(hasNaNs);
  const valueAt = (column: Values, i: number, row: number): unknown => {
    const value = 'codes' in column ? textAt(column, row) : column[row];
    return nans[i] && Number.isNaN(value) ? undefined : value;
  };
  if (asArray) return assemblerOf((data, row) => data.map((column, i) => valueAt(column, i, row)));
  // A copy of the template has each name as an own property, so even `__proto__` can simply be assigned.
  const template = Object.fromEntries<unknown>(columns.map(({ name }) => [name, undefined]));
  return assemblerOf((data, row) => {
    const record = { ...template };
    for (let i = 0; i < data.length; i++) record[columns[i]!.name] = valueAt(data[i]!, i, row);
    return record;
  });
}

const shapeOf = (column: NamedColumn): string =>
  isTexts(column) ? 't' : hasNaNs(column) ? 'n' : 'v';

function assemblerFor(
  columns: readonly NamedColumn[],
  asArray: boolean,
): Assembler<Values[], object> {
  let key = asArray ? 'array' : 'object';
  for (const column of columns) key += `${shapeOf(column)}${column.name.length}:${column.name}`;
  let assembler = cache.get(key);
  if (assembler) return assembler;
  try {
    if (mayGenerate && columns.length <= MAX_GENERATED_COLUMNS)
      assembler = generate(columns, asArray);
  } catch {
    // A content security policy or a flag forbids it.
    mayGenerate = false;
  }
  if (cache.size === MAX_CACHED_ASSEMBLERS) cache.clear();
  if (assembler) cache.set(key, assembler);
  return assembler ?? interpret(columns, asArray);
}

/**
 * The last assembler used. Consecutive short inputs usually have the same columns, and comparing the
 * columns costs less than building a cache key.
 */
let latest:
  | { columns: readonly NamedColumn[]; asArray: boolean; assembler: Assembler<Values[], object> }
  | undefined;

/** Returns an assembler of objects whose keys are the columns' names, or of arrays if `asArray` is true. */
export function recordAssembler<T extends object>(
  columns: readonly NamedColumn[],
  asArray = false,
): Assembler<Values[], T> {
  const isSame = (other: NamedColumn, i: number): boolean =>
    other.name === columns[i]!.name && shapeOf(other) === shapeOf(columns[i]!);
  if (
    latest?.asArray !== asArray ||
    latest.columns.length !== columns.length ||
    !latest.columns.every(isSame)
  )
    latest = { columns, asArray, assembler: assemblerFor(columns, asArray) };
  return latest.assembler as Assembler<Values[], T>;
}
