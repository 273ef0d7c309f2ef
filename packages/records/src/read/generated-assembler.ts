// An object literal in the loop that calls the user's callback is several times as fast as setting properties
// by name, but it needs generated code. The generated code contains no column names: each name is passed to
// it as an argument.
import { generateFunction } from '@bytestring/bytes-core/extend';
import type { NamedColumn } from '../column.js';
import { type Assembler, hasNaNs, plainAssembler } from './assembler.js';
import type { Values } from '../columns/column-type.js';
import { isTexts } from '../columns/converters.js';

/** No code is generated for more columns, since an engine stores a larger object as a hash table anyway. */
export const MAX_GENERATED_COLUMNS = 120;
const MAX_CACHED_ASSEMBLERS = 64;

const cache = /* @__PURE__ */ new Map<string, Assembler<Values[], object>>();
let generated = 0;

/**
 * Returns an assembler like that of `assemblerOf`, whose generated code builds each record with a literal.
 * Returns `undefined` where code cannot be generated.
 */
function generate(
  columns: readonly NamedColumn[],
  asArray: boolean,
): Assembler<Values[], object> | undefined {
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
  const factory = generateFunction(
    each((i) => `name${i}`),
    code,
  );
  // Using a name as a key interns it. With a string that is not interned, V8 builds each literal the slow
  // way.
  const names = columns.map(({ name }) => Object.keys({ [name]: true })[0]!);
  return factory?.(...names) as Assembler<Values[], object> | undefined;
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
  if (columns.length <= MAX_GENERATED_COLUMNS) assembler = generate(columns, asArray);
  if (cache.size === MAX_CACHED_ASSEMBLERS) cache.clear();
  if (assembler) cache.set(key, assembler);
  return assembler ?? plainAssembler(columns, asArray);
}

/**
 * The last assembler used. Consecutive short inputs usually have the same columns, and comparing the
 * columns costs less than building a cache key.
 */
let latest:
  | { columns: readonly NamedColumn[]; asArray: boolean; assembler: Assembler<Values[], object> }
  | undefined;

/** Like `plainAssembler`, but uses generated code where it can. */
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
