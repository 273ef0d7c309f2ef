// Makes records of columns. A literal in the loop that calls the user is several times as fast as
// setting properties by name, but only generated code can have one. That code holds no name: each is
// passed to it as a value.
import type { NamedColumn } from '../../columns.js';
import type { Values } from './column-type.js';
import { isTexts } from './converters.js';
import { textAt } from './strings.js';

/** Takes a record or a row, and the line on which it starts, from 1. */
export type RecordCallback<T> = (record: T, line: number) => unknown;

/** Rows to hand to a callback. */
export interface Delivery<T> {
  readonly from: number;
  readonly to: number;
  readonly firstLine: number;
  readonly lines: Int32Array;
  readonly fn: RecordCallback<T>;
  /** Says whether to stop after a call with this result. */
  readonly stopsAt: ((result: unknown) => boolean) | undefined;
}

/** Makes a `T` of each row of some `Data`. */
export interface Assembler<Data, T> {
  at(data: Data, row: number): T;
  /** Gives the row after the last that it delivered. */
  deliver(data: Data, delivery: Delivery<T>): number;
}

/** An engine keeps a larger object as a hash table anyway. */
export const MOST_GENERATED = 120;
const MOST_REMEMBERED = 64;

const remembered = /* @__PURE__ */ new Map<string, Assembler<Values[], object>>();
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

/** Whether NaN stands for `undefined` among its values. */
const hasNaNs = ({ kind, optional }: NamedColumn): boolean =>
  optional && (kind === 'int' || kind === 'double');

/** The same as `assemblerOf` with a literal. */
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
  // The number keeps an engine from sharing one function, and what it learns of it, among schemas.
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
  return factory(...columns.map(({ name }) => name));
}

function interpret(columns: readonly NamedColumn[], asArray: boolean): Assembler<Values[], object> {
  const nans = columns.map(hasNaNs);
  const valueAt = (column: Values, i: number, row: number): unknown => {
    const value = 'codes' in column ? textAt(column, row) : column[row];
    return nans[i] && Number.isNaN(value) ? undefined : value;
  };
  if (asArray) return assemblerOf((data, row) => data.map((column, i) => valueAt(column, i, row)));
  // A copy of this has each name as its own property, so even `__proto__` can simply be set.
  const template = Object.fromEntries<unknown>(columns.map(({ name }) => [name, undefined]));
  return assemblerOf((data, row) => {
    const record = { ...template };
    for (let i = 0; i < data.length; i++) record[columns[i]!.name] = valueAt(data[i]!, i, row);
    return record;
  });
}

/** Gives objects with the columns' names, or arrays. */
export function recordAssembler<T extends object>(
  columns: readonly NamedColumn[],
  asArray = false,
): Assembler<Values[], T> {
  const key = JSON.stringify([
    asArray,
    columns.map(({ name, kind, optional }) => [name, kind, optional]),
  ]);
  let assembler = remembered.get(key);
  try {
    if (mayGenerate && columns.length <= MOST_GENERATED) assembler ??= generate(columns, asArray);
  } catch {
    // A content security policy or a flag forbids it.
    mayGenerate = false;
  }
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  if (assembler) remembered.set(key, assembler);
  return (assembler ?? interpret(columns, asArray)) as Assembler<Values[], T>;
}
