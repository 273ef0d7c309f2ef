import { isDate, isMapOrSet } from '../built-ins.js';
import type { Column, Field, NamedColumn } from '../columns.js';
import type { Block } from '../core/block.js';
import { rejectKind } from '../core/convert/cell-kinds.js';
import { type ColumnType, type Converter, customColumn } from '../core/convert/column-type.js';
import { isMissingText } from '../core/convert/missing.js';
import { wrongValue } from '../core/convert/rendering.js';
import { TextColumn } from '../core/convert/text.js';
import { ABSENT, ESCAPED, NULL, STRING } from '../core/kernel/memory-map.js';
import type { Options } from '../core/options.js';
import { ON_INVALID_ADVICE, rowProblem, excerpt } from '../errors.js';

function converter({ field, optional }: NamedColumn, index: number, options: Options): Converter {
  const texts = new TextColumn(index, field);
  function valueAt(block: Block, row: number, text: string): unknown {
    const cell = block.cellOf(row, index);
    const kind = block.workspace.kinds[cell];
    if (kind === NULL) return null;
    if (block.isBad(row, field) || (optional && isMissingText(block, cell, options)))
      return undefined;
    if (kind === ABSENT) return rejectKind(block, row, index, field);
    if (kind === STRING || kind === ESCAPED) return text;
    try {
      return JSON.parse(text);
    } catch (cause) {
      const problem = rowProblem(
        'INVALID_SYNTAX',
        `${excerpt(text)} is not JSON`,
        'onInvalid',
        ON_INVALID_ADVICE,
      );
      return block.reject(row, text, { ...problem, cause }, field);
    }
  }
  return (block) => texts.strings(block).map((text, row) => valueAt(block, row, text));
}

/** A replacer that throws for values that `JSON.stringify` would turn into `null` or `{}`, or leave out. */
function throwIfLossy(this: unknown, key: string, value: unknown): unknown {
  const isLost =
    (typeof value === 'number' && !Number.isFinite(value)) ||
    (value === undefined && Array.isArray(this)) ||
    (value === null && isDate((this as Record<string, unknown>)[key])) ||
    ['bigint', 'function', 'symbol'].includes(typeof value) ||
    isMapOrSet(value);
  if (isLost)
    throw wrongValue('a value that JSON can hold', (this as Record<string, unknown>)[key]);
  return value;
}

function render(value: unknown): string {
  let text: string | undefined;
  try {
    text = JSON.stringify(value, throwIfLossy);
  } catch (error) {
    // A TypeError means that the value contains itself.
    if (!(error instanceof TypeError)) throw error;
  }
  if (text === undefined) throw wrongValue('a value that JSON can hold', value);
  return text;
}

const JSON_TYPE: ColumnType = { converter, render, notation: 'json', takesNull: true };

/**
 * A column of any JSON value, including `null`, as `JSON.parse` returns it. In a format other than JSON
 * Lines, the field's text must be JSON.
 *
 * @example
 * const log = utf8('{"req":{"tags":["a",1]}}');
 * [...recordsSync(log, { tags: json('req.tags') }, jsonLines)]; // => [{ tags: ['a', 1] }]
 */
export function json(field?: Field): Column<unknown, unknown[]> {
  return customColumn('json', field, JSON_TYPE);
}
