import type { Column, Field, NamedColumn } from '../column.js';
import { rejectCellsOfKind } from './cell-kinds.js';
import { type ColumnType, type Converter, customColumn } from './column-type.js';
import { isMissingNumber } from './missing.js';
import { wrongValue } from './rendering.js';
import { TextColumn } from './text.js';
import { NESTED } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';
import { rejectUnlessMissing } from './text-values.js';

const SPELLINGS = /* @__PURE__ */ new Map([
  ['true', true],
  ['t', true],
  ['yes', true],
  ['1', true],
  ['false', false],
  ['f', false],
  ['no', false],
  ['0', false],
]);

export const booleanOf = (text: string, { allowsPadding }: Options): boolean | undefined =>
  SPELLINGS.get(text) ?? SPELLINGS.get((allowsPadding ? text.trim() : text).toLowerCase());

function converter(column: NamedColumn, index: number, options: Options): Converter {
  const texts = new TextColumn(index, column.field);
  const rules = {
    column,
    options,
    expected: 'a boolean',
    advice: 'A boolean is true, false, t, f, yes, no, 1 or 0.',
  };
  const checksMarkers = column.optional && options.missing !== undefined;
  return (block) => {
    rejectCellsOfKind(block, index, column.field, NESTED, column.optional);
    return texts.strings(block).map((text, row) => {
      const value = booleanOf(text, options);
      if (value !== undefined && !checksMarkers) return value;
      const field = block.bytesOf(block.cellOf(row, index));
      return value === undefined || isMissingNumber(field, options)
        ? rejectUnlessMissing(block, row, field, rules)
        : value;
    });
  };
}

function render(value: unknown): string {
  if (typeof value !== 'boolean') throw wrongValue('a boolean', value);
  return String(value);
}

const BOOLEAN: ColumnType = { converter, render, notation: 'json' };

/**
 * A column of booleans. It reads `true`, `t`, `yes` and `1` as true, and `false`, `f`, `no` and `0` as false,
 * in upper or lower case. It writes `true` and `false`.
 *
 * @example
 * parseCsv('active\nYes\n0', { columns: { active: boolean() } }); // => [{ active: true }, { active: false }]
 */
export function boolean(field?: Field): Column<boolean, boolean[]> {
  return customColumn('boolean', field, BOOLEAN);
}
