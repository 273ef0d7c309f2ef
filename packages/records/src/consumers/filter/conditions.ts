// Validates the conditions of `where`.
import { utf8 } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { isDate } from '../../built-ins.js';
import { checkField } from '../../columns.js';
import { plainNumber } from '../../core/convert/numerals.js';
import { TimeSyntax } from '../../core/time/time-syntax.js';
import type { Condition } from '../../dialect.js';

const OPTIONS: OptionNames<Condition> = {
  column: true,
  op: true,
  value: true,
  format: true,
  zone: true,
};

const OPERATORS = ['=', '!=', '<', '<=', '>', '>=', '~'] as const;

/** What a field is compared with, which decides how the field is read. */
export type Operand =
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'number' | 'time'; readonly value: number };

/** Parses a time in the column's own format, or else in a standard format. Returns NaN if both fail. */
function timeOf(text: string, { format, zone }: Condition): number {
  const own = new TimeSyntax({ format, zone }).read(utf8(text));
  return Number.isNaN(own) ? new TimeSyntax({ zone }).read(utf8(text)) : own;
}

export function operandOf(condition: Condition): Operand {
  const { column, op, value, format } = condition;
  const invalidValue = (expected: string): Error =>
    invalidArgument(`The condition ${String(column)} ${op}`, expected, value);
  if (op === '~' || (typeof value === 'string' && (op === '=' || op === '!='))) {
    // An empty field is a missing value, which equals nothing.
    if (typeof value !== 'string' || value === '') throw invalidValue('a string that is not empty');
    return { kind: 'text', value };
  }
  if (isDate(value) && !Number.isNaN(value.getTime()))
    return { kind: 'time', value: value.getTime() };
  const number =
    typeof value === 'string' && format === undefined ? plainNumber(utf8(value), '.') : value;
  if (Number.isFinite(number)) return { kind: 'number', value: number as number };
  const time = typeof value === 'string' ? timeOf(value, condition) : NaN;
  if (Number.isNaN(time)) throw invalidValue('a finite number, or a time such as 2026-03-01T10:00');
  return { kind: 'time', value: time };
}

export function checkConditions(where: readonly Condition[] = []): readonly Condition[] {
  const expected = "an array of conditions, such as [{ column: 'status', op: '>=', value: 500 }]";
  if (!Array.isArray(where) || where.some((each) => Object(each) !== each))
    throw invalidArgument('where', expected, where);
  return where.map((given: Condition) => {
    const { column, op, value, format, zone } = checkOptions(given, OPTIONS, 'where');
    const condition = {
      column: checkField(column, 'column'),
      op: checkChoice(op, OPERATORS, 'op'),
      value,
      format,
      zone,
    };
    operandOf(condition);
    return condition;
  });
}

/** Returns a canonical text for a condition, which does not depend on how a file formats its times. */
export function conditionText(condition: Condition): string {
  const { kind, value } = operandOf(condition);
  const operand = kind === 'time' ? new Date(value).toISOString() : JSON.stringify(value);
  const zone = kind === 'time' && condition.zone !== undefined ? ` in ${condition.zone}` : '';
  return `${JSON.stringify(condition.column)} ${condition.op} ${operand}${zone}`;
}
