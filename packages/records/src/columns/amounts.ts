// Numbers as reports write them: `$1,200.50`, `12 €`, `15%`, and the accounting forms of negative numbers,
// `(2.6)` and `5.00-`.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { isDigit } from '../scan/bytes.js';
import { isNumeric, mayBeAmount } from './numerals.js';

export interface Amount {
  /** The digits, with their decimal and grouping marks and any minus sign. This may not be a valid number. */
  readonly numeral: ByteString;
  /** A currency or `%`. */
  readonly unit: string | undefined;
}

/** A currency sign, with any letters that say which dollar is meant, as in `R$`, or three capitals. */
const CURRENCY = String.raw`[A-Z]{1,3}\$|\p{Sc}|[A-Z]{3}`;
/** `$000` is not an amount, but the heading of a column in thousands. */
const THOUSANDS = '000';
const MINUS = '[-\u2212]';
const DIGITS = String.raw`[.,]?\d(?:[\d.,'\u2019\s]*\d)?`;
const AMOUNT = /* @__PURE__ */ (() =>
  new RegExp(
    String.raw`^(\(|${MINUS}|\+)?(?:(${CURRENCY})\s*(\(|${MINUS})?)?(${DIGITS})(\)|${MINUS})?\s*(${CURRENCY}|%)?(\)|${MINUS})?$`,
    'u',
  ))();

let currencies: ReadonlySet<string> | undefined;

/** Three capitals are a unit only if they are the code of a currency, and not a word such as `SKU`. */
function isUnit(text: string): boolean {
  if (!/^[A-Z]{3}$/.test(text)) return true;
  return (currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(text);
}

/**
 * Parses an amount. Returns `undefined` if the field is not one, or is a plain number with no unit,
 * parentheses or trailing minus.
 */
function amountOf(field: ByteString): Amount | undefined {
  const parts: (string | undefined)[] = AMOUNT.exec(B.toStringLossy(field).trim()) ?? [];
  const [, outer, before, inner, digits, innerEnd, after, outerEnd] = parts;
  const [sign, end, unit] = [outer ?? inner, innerEnd ?? outerEnd, before ?? after];
  const inParentheses = sign === '(';
  const endsInMinus = end !== undefined && end !== ')';
  const isDoubled =
    (outer && inner) ?? (before && after) ?? (innerEnd && outerEnd) ?? (endsInMinus && sign);
  if (isDoubled || inParentheses !== (end === ')') || !(unit ?? end)) return undefined;
  if (digits === THOUSANDS || (unit && !isUnit(unit))) return undefined;
  return {
    numeral: B.utf8(`${endsInMinus || (sign && sign !== '+') ? '-' : ''}${digits}`),
    unit,
  };
}

const isPartOfNumeral = (byte: number): boolean => isDigit(byte) || byte === 0x2c || byte === 0x2e;

/**
 * Returns a function like `amountOf` that is faster when most fields have the same text around their
 * digits.
 */
export function amountReader(): (field: ByteString) => Amount | undefined {
  let last: { before: ByteString; after: ByteString; unit: string | undefined } | undefined;
  return (field) => {
    if (!mayBeAmount(field)) return undefined;
    const start = B.findIndex(field, isDigit);
    const end = B.findLastIndex(field, isDigit) + 1;
    if (end - start === field.length) return undefined;
    const [before, numeral, after] = [
      field.slice(0, start),
      field.slice(start, end),
      field.slice(end),
    ];
    const isPlain = B.every(numeral, isPartOfNumeral) && !B.every(numeral, (byte) => byte === 0x30);
    if (isPlain && last?.before.equals(before) && last.after.equals(after))
      return { numeral, unit: last.unit };
    const amount = amountOf(field);
    if (amount?.numeral.equals(numeral))
      last = { before: B.copy(before), after: B.copy(after), unit: amount.unit };
    return amount;
  };
}

/** Returns whether a field is a number, with or without a unit. */
export function isQuantity(field: ByteString): boolean {
  if (!mayBeAmount(field)) return false;
  return isNumeric(field) || isNumeric(amountOf(field)?.numeral ?? B.empty);
}
