// Makes records of columns. An object literal is several times as fast as setting properties by
// name, but only generated code can have one. That code holds no name: each is passed as a value.
import type { NamedColumn } from '../columns.js';
import type { Values } from './converters.js';

/** Takes a block's columns, and gives the record of a row. */
export type RecordMaker = (...columns: Values[]) => (row: number) => object;

/** An engine keeps a larger object as a hash table anyway. */
const MOST_GENERATED = 120;
const MOST_REMEMBERED = 64;

const remembered = /* @__PURE__ */ new Map<string, RecordMaker>();
let generated = 0;
let mayGenerate = true;

/** Whether NaN stands for `undefined` among its values. */
const hasNaNs = ({ kind, optional }: NamedColumn): boolean =>
  optional && (kind === 'int' || kind === 'double');

function generate(columns: readonly NamedColumn[]): RecordMaker {
  const list = (item: (i: number) => string): string => columns.map((_, i) => item(i)).join();
  const value = (i: number): string =>
    hasNaNs(columns[i]!) ? `Number.isNaN(c${i}[row]) ? undefined : c${i}[row]` : `c${i}[row]`;
  // The number keeps an engine from sharing one function, and what it learns of it, among schemas.
  const code = `/* ${generated++} */ return (${list((i) => `c${i}`)}) => (row) => ({ ${list((i) => `[name${i}]: ${value(i)}`)} });`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The code is ours alone.
  const factory = new Function(
    list((i) => `name${i}`),
    code,
  ) as (...names: string[]) => RecordMaker;
  return factory(...columns.map(({ name }) => name));
}

function interpret(columns: readonly NamedColumn[]): RecordMaker {
  // A copy of this has each name as its own property, so even `__proto__` can simply be set.
  const template = Object.fromEntries<unknown>(columns.map(({ name }) => [name, undefined]));
  const names = columns.map(({ name }) => name);
  const nans = columns.map(hasNaNs);
  return (...values) =>
    (row) => {
      const record = { ...template };
      for (let i = 0; i < names.length; i++) {
        const value = values[i]![row];
        record[names[i]!] = nans[i] && Number.isNaN(value) ? undefined : value;
      }
      return record;
    };
}

export function recordMaker(columns: readonly NamedColumn[]): RecordMaker {
  if (!mayGenerate || columns.length > MOST_GENERATED) return interpret(columns);
  const key = JSON.stringify(columns.map((column) => [column.name, column.kind, column.optional]));
  let maker = remembered.get(key);
  try {
    maker ??= generate(columns);
  } catch {
    // A content security policy or a flag forbids it.
    mayGenerate = false;
    return interpret(columns);
  }
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  remembered.set(key, maker);
  return maker;
}
