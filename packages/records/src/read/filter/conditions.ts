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
import { intervalOf, Intervals } from '../../columns/time/intervals.js';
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

/** What each operator asks of a field. */
export const TESTS = {
  '=': 'equality',
  '!=': 'equality',
  in: 'equality',
  'not in': 'equality',
  '<': 'order',
  '<=': 'order',
  '>': 'order',
  '>=': 'order',
  '~': 'substring',
  '!~': 'substring',
  '=~': 'pattern',
} as const;

const OPERATORS = /* @__PURE__ */ Object.keys(TESTS) as Condition['op'][];

/** What JSON makes of a `Date`. Such a string also equals that time, so that a query survives JSON. */
const JSON_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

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
  const interval = intervalOf(/^\d{4}-\d\d$/.test(text) ? '1mo' : '1d');
  return { kind: 'time', value, end: new Intervals(interval, own.zone).after(value) };
}

const numberOf = (digits: string): NumberOperand | undefined => {
  const value = plainNumber(utf8(digits), '.');
  return Number.isFinite(value) ? { kind: 'number', value, digits } : undefined;
};

const takesList = (op: Condition['op']): boolean => op === 'in' || op === 'not in';

export const valuesOf = ({ op, value }: Condition): readonly unknown[] =>
  takesList(op) ? (value as readonly unknown[]) : [value];

function throwInvalid({ column, op }: Condition, expected: string, value: unknown): never {
  throw invalidArgument(`The condition ${String(column)} ${op}`, expected, value);
}

/** Returns the number or the time that a string may also be equal to, or else the string as text. */
function textOperandOf(text: string, condition: Condition): Operand {
  const isLoose = (condition.loose === true && /\d/.test(text)) || JSON_DATE.test(text);
  const other = isLoose
    ? PLAIN_DECIMAL.test(text)
      ? numberOf(text)
      : timeOf(text, condition)
    : undefined;
  return other ?? { kind: 'text', value: text };
}

function operandOf(value: unknown, condition: Condition): Operand {
  const test = TESTS[condition.op];
  if (test === 'substring' || test === 'pattern')
    return typeof value === 'string' && value !== ''
      ? { kind: 'text', value }
      : throwInvalid(condition, 'a string that is not empty', value);
  if (test === 'equality' && typeof value === 'string') return textOperandOf(value, condition);
  if (isDate(value) && !Number.isNaN(value.getTime()))
    return { kind: 'time', value: value.getTime(), end: value.getTime() + 1 };
  const isNumber =
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    (typeof value === 'string' && condition.format === undefined);
  const expected =
    test === 'order'
      ? 'a finite number, or a time such as 2026-03-01T10:00'
      : 'a string, a finite number, a Date, or "" for a missing value';
  return (
    (isNumber ? numberOf(String(value)) : undefined) ??
    (typeof value === 'string' ? timeOf(value, condition) : undefined) ??
    throwInvalid(condition, expected, value)
  );
}

/** Returns an operand for each of `valuesOf(condition)`. */
export const operandsOf = (condition: Condition): Operand[] =>
  valuesOf(condition).map((value) => operandOf(value, condition));

export function patternOf(condition: Condition): RegExp {
  try {
    return new RegExp(condition.value as string, 'u');
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1)!.toLowerCase();
    return throwInvalid(condition, `a valid regular expression (${reason})`, condition.value);
  }
}

function checkValues(condition: Condition): void {
  const { op, value } = condition;
  if (takesList(op) && !Array.isArray(value)) throwInvalid(condition, 'an array', value);
  const types = new Set(
    valuesOf(condition)
      .filter((each) => each !== '')
      .map((each) => typeof each),
  );
  if (types.delete('bigint')) types.add('number');
  if (types.size > 1) throwInvalid(condition, 'only strings, only numbers or only dates', value);
  operandsOf(condition);
  if (op === '=~') patternOf(condition);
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
    checkValues(condition);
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
  const operands = new Set(operandsOf(condition).map((each) => operandText(each, condition)));
  return `${JSON.stringify(condition.column)} ${condition.op} ${[...operands].sort().join(', ')}`;
}
