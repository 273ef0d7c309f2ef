// Validates the conditions of `where`.
import { utf8 } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { isDate } from '../../built-ins.js';
import { checkField } from '../../column.js';
import { keepsDigits } from '../../columns/decimals.js';
import { plainNumber } from '../../columns/numerals.js';
import { DAY } from '../../columns/time/calendar.js';
import { Intervals } from '../../columns/time/intervals.js';
import { TimeSyntax } from '../../columns/time/time-syntax.js';
import type { Condition } from '../../dialect.js';

const OPTIONS: OptionNames<Condition> = {
  column: true,
  op: true,
  value: true,
  format: true,
  zone: true,
  loose: true,
};

const OPERATORS = ['=', '!=', '<', '<=', '>', '>=', '~'] as const;

/** A decimal without an exponent or a leading zero, which is a quantity and not a code. */
export const PLAIN_DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

export interface NumberOperand {
  readonly kind: 'number';
  readonly value: number;
  /** The number with all its digits. */
  readonly digits: string;
}

/** The times from `value` up to `end`, which are one millisecond or the whole of a date. */
export interface TimeOperand {
  readonly kind: 'time';
  readonly value: number;
  readonly end: number;
}

/** What a field is compared with, which decides how the field is read. */
export type Operand =
  { readonly kind: 'text'; readonly value: string } | NumberOperand | TimeOperand;

/** Parses a time in the column's own format, or else in a standard format. */
function timeOf(text: string, { format, zone }: Condition): TimeOperand | undefined {
  const own = new TimeSyntax({ format, zone });
  const isOwn = format !== undefined && !Number.isNaN(own.read(utf8(text)));
  const value = (isOwn ? own : new TimeSyntax({ zone })).read(utf8(text));
  if (Number.isNaN(value)) return undefined;
  if (isOwn ? /[Hh]|^unix/.test(format) : /:|\dT\d/i.test(text))
    return { kind: 'time', value, end: value + 1 };
  const [, year, month] = /^(\d{4})-(\d\d)$/.exec(text)?.map(Number) ?? [];
  const days = new Intervals(DAY, own.zone);
  let end = value;
  for (let left = month ? new Date(Date.UTC(year!, month, 0)).getUTCDate() : 1; left > 0; left--)
    end = days.after(end);
  return { kind: 'time', value, end };
}

const numberOf = (digits: string): NumberOperand | undefined => {
  const value = plainNumber(utf8(digits), '.');
  return Number.isFinite(value) ? { kind: 'number', value, digits } : undefined;
};

/** Returns whether the condition compares text, with a number or a time at most as a second way to match. */
export const comparesText = ({ op, value }: Condition): boolean =>
  op === '~' || (typeof value === 'string' && (op === '=' || op === '!='));

function textOperandOf(text: string, condition: Condition): Operand {
  const isLoose = condition.loose === true && condition.op !== '~' && /\d/.test(text);
  const other = isLoose
    ? PLAIN_DECIMAL.test(text)
      ? numberOf(text)
      : timeOf(text, condition)
    : undefined;
  return other ?? { kind: 'text', value: text };
}

export function operandOf(condition: Condition): Operand {
  const { column, op, value, format } = condition;
  const invalidValue = (expected: string): never => {
    throw invalidArgument(`The condition ${String(column)} ${op}`, expected, value);
  };
  // An empty field is a missing value, which equals nothing.
  if (comparesText(condition))
    return typeof value === 'string' && value !== ''
      ? textOperandOf(value, condition)
      : invalidValue('a string that is not empty');
  if (isDate(value) && !Number.isNaN(value.getTime()))
    return { kind: 'time', value: value.getTime(), end: value.getTime() + 1 };
  const isNumber =
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    (typeof value === 'string' && format === undefined);
  return (
    (isNumber ? numberOf(String(value)) : undefined) ??
    (typeof value === 'string' ? timeOf(value, condition) : undefined) ??
    invalidValue('a finite number, or a time such as 2026-03-01T10:00')
  );
}

export function checkConditions(where: readonly Condition[] = []): readonly Condition[] {
  const expected = "an array of conditions, such as [{ column: 'status', op: '>=', value: 500 }]";
  if (!Array.isArray(where) || where.some((each) => Object(each) !== each))
    throw invalidArgument('where', expected, where);
  return where.map((given: Condition) => {
    const {
      column,
      op,
      value,
      format,
      zone,
      loose = false,
    } = checkOptions(given, OPTIONS, 'where');
    const condition = {
      column: checkField(column, 'column'),
      op: checkChoice(op, OPERATORS, 'op'),
      value,
      format,
      zone,
      loose: checkChoice(loose, [true, false], 'loose'),
    };
    operandOf(condition);
    return condition;
  });
}

function operandText(operand: Operand, { op, zone }: Condition): string {
  if (operand.kind === 'text') return JSON.stringify(operand.value);
  if (operand.kind === 'number')
    return keepsDigits(operand.digits, operand.value)
      ? JSON.stringify(operand.value)
      : operand.digits;
  const { value, end } = operand;
  const until =
    end > value + 1 && op !== '<' && op !== '>=' ? `/${new Date(end).toISOString()}` : '';
  return `${new Date(value).toISOString()}${until}${zone === undefined ? '' : ` in ${zone}`}`;
}

/** Returns a canonical text for a condition, which does not depend on how a file formats its times. */
export function conditionText(condition: Condition): string {
  return `${JSON.stringify(condition.column)} ${condition.op} ${operandText(operandOf(condition), condition)}`;
}
