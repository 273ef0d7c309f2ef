import { isDate, isMapOrSet } from '../built-ins.js';
import type { Column, Field, NamedColumn } from '../column.js';
import type { Block } from '../scan/block.js';
import { rejectKind } from './cell-kinds.js';
import { type ColumnType, type Converter, customColumn } from './column-type.js';
import { keepsDigits } from './decimals.js';
import { isMissingText } from './missing.js';
import { wrongValue } from './rendering.js';
import { TextColumn } from './text.js';
import { ABSENT, ESCAPED, NULL, STRING } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';
import { ON_INVALID_ADVICE, rowProblem, excerpt } from '../errors.js';

/** Returns the first number in valid JSON that `JSON.parse` would change. */
function firstRoundedNumber(json: string): string | undefined {
  if (!/\d[\d.]{15}|\de[+-]?\d{3}/i.test(json)) return undefined;
  for (const [token] of json.replace(/\\./g, '').matchAll(/"[^"]*"|-?\d[\d.e+-]*/gi))
    if (!token.startsWith('"') && !keepsDigits(token, Number(token))) return token;
  return undefined;
}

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
      const value: unknown = JSON.parse(text);
      const lost = firstRoundedNumber(text);
      if (lost === undefined) return value;
      const problem = `${excerpt(lost)} has more digits than a number can keep`;
      const advice = 'Read that field with integer() or text().';
      return block.reject(row, text, rowProblem('TOO_PRECISE', problem, undefined, advice), field);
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
