import type { Column, Field, NamedColumn } from '../column.js';
import { type ColumnType, type Converter, customColumn } from './column-type.js';
import { wrongValue } from './rendering.js';
import { TextColumn } from './text.js';
import { onOneLine } from '../formats/json-lines/one-line.js';
import { ABSENT, LITERAL, NESTED, NULL } from '../scan/kernel/memory-map.js';

/**
 * The value of a `verbatim` column: a string for text, `{ rawJSON }` with the source text of any other JSON
 * value, or `undefined` if the row does not have the field.
 */
export type Verbatim = string | { readonly rawJSON: string } | undefined;

function converter({ field }: NamedColumn, index: number): Converter {
  const texts = new TextColumn(index, field);
  return (block) => {
    const values: Verbatim[] = texts.strings(block);
    const { kinds } = block.workspace;
    for (let row = 0; row < block.rows; row++) {
      const kind = kinds[block.cellOf(row, index)];
      if (kind === ABSENT) values[row] = undefined;
      else if (kind === NULL) values[row] = { rawJSON: 'null' };
      else if (kind === LITERAL || kind === NESTED)
        values[row] = { rawJSON: onOneLine(values[row] as string) };
    }
    return values;
  };
}

function isJsonLine(text: string): boolean {
  try {
    JSON.parse(text);
    return !/[\r\n]/.test(text);
  } catch {
    return false;
  }
}

function render(value: unknown): string {
  if (typeof value === 'string') return value;
  const { rawJSON } = Object(value) as { rawJSON?: unknown };
  if (typeof rawJSON === 'string' && isJsonLine(rawJSON)) return rawJSON;
  throw wrongValue('a string, or { rawJSON } with one line of JSON', value);
}

const VERBATIM: ColumnType = {
  converter,
  render,
  notation: (value) => (typeof value === 'string' ? 'text' : 'json'),
};

/**
 * A column that keeps each field as it is written, so that it can be copied without loss. Text becomes a
 * string. In JSON Lines, any other value becomes `{ rawJSON }`, so a long number keeps all its digits. A
 * field that the row does not have is `undefined`.
 *
 * @example
 * const line = '{"id":12345678901234567890,"zip":"007"}';
 * const [record] = recordsSync(utf8(line), allColumns({}, verbatim()), jsonLines);
 * record; // => { id: { rawJSON: '12345678901234567890' }, zip: '007' }
 */
export function verbatim(field?: Field): Column<Verbatim, Verbatim[]> {
  return { ...customColumn<Verbatim, Verbatim[]>('verbatim', field, VERBATIM), optional: true };
}
