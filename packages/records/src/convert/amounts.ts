// Numbers as a report writes them: `$1,200.50`, `12 €`, `15%` and the accountant's `(2.6)`.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { isNumeric, looseText } from './numerals.js';

export interface Amount {
  /** The digits, with their marks and any minus. It need not be a valid number. */
  readonly numeral: ByteString;
  /** A currency sign or `%`. */
  readonly unit: string | undefined;
  readonly inParentheses: boolean;
}

/** A sign, with any letters that tell one dollar from another, as in `US$` and `R$`. */
const CURRENCY = String.raw`[A-Z]{1,3}\$|\p{Sc}`;
const MINUS = '[-\u2212]';
const DIGITS = String.raw`[.,]?\d(?:[\d.,'\u2019\s]*\d)?`;
const AMOUNT = /* @__PURE__ */ (() =>
  new RegExp(
    String.raw`^(\(|${MINUS}|\+)?(?:(${CURRENCY})\s*(\(|${MINUS})?)?(${DIGITS})(\))?\s*(${CURRENCY}|%)?(\))?$`,
    'u',
  ))();

/** `undefined` for a field that has neither a unit nor parentheses, or is not of that form. */
export function amountOf(field: ByteString): Amount | undefined {
  const parts: (string | undefined)[] = AMOUNT.exec(looseText(field).trim()) ?? [];
  const [, outer, before, inner, digits, innerEnd, after, outerEnd] = parts;
  const [sign, end, unit] = [outer ?? inner, innerEnd ?? outerEnd, before ?? after];
  const inParentheses = sign === '(';
  const isDoubled = (outer && inner) ?? (before && after) ?? (innerEnd && outerEnd);
  if (isDoubled || inParentheses !== (end === ')') || !(unit ?? inParentheses)) return undefined;
  // `$000` heads a column of thousands.
  if (digits === '000') return undefined;
  return { numeral: B.utf8(`${sign && sign !== '+' ? '-' : ''}${digits}`), unit, inParentheses };
}

/** Whether a field is a number, with or without a unit. */
export function isQuantity(field: ByteString): boolean {
  if (!B.some(field, (byte) => byte >= 0x30 && byte <= 0x39)) return false;
  return isNumeric(field) || isNumeric(amountOf(field)?.numeral ?? B.empty);
}
