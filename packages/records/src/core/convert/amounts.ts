// Numbers as a report writes them: `$1,200.50`, `12 €`, `15%` and the accountant's `(2.6)`.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { isDigit, isNumeric, looseText } from './numerals.js';

export interface Amount {
  /** The digits, with their marks and any minus. It need not be a valid number. */
  readonly numeral: ByteString;
  /** A currency sign or `%`. */
  readonly unit: string | undefined;
  readonly inParentheses: boolean;
}

/** A sign, with any letters that tell one dollar from another, as in `US$` and `R$`. */
const CURRENCY = String.raw`[A-Z]{1,3}\$|\p{Sc}`;
/** `$000` heads a column of thousands. */
const THOUSANDS = '000';
/** No amount has more ASCII letters, slashes and the like than this, which rules out most text at once. */
const MOST_LETTERS = 3;
const MINUS = '[-\u2212]';
const DIGITS = String.raw`[.,]?\d(?:[\d.,'\u2019\s]*\d)?`;
const AMOUNT = /* @__PURE__ */ (() =>
  new RegExp(
    String.raw`^(\(|${MINUS}|\+)?(?:(${CURRENCY})\s*(\(|${MINUS})?)?(${DIGITS})(\))?\s*(${CURRENCY}|%)?(\))?$`,
    'u',
  ))();

/** `undefined` for a field that has neither a unit nor parentheses, or is not of that form. */
function amountOf(field: ByteString): Amount | undefined {
  const parts: (string | undefined)[] = AMOUNT.exec(looseText(field).trim()) ?? [];
  const [, outer, before, inner, digits, innerEnd, after, outerEnd] = parts;
  const [sign, end, unit] = [outer ?? inner, innerEnd ?? outerEnd, before ?? after];
  const inParentheses = sign === '(';
  const isDoubled = (outer && inner) ?? (before && after) ?? (innerEnd && outerEnd);
  if (isDoubled || inParentheses !== (end === ')') || !(unit ?? inParentheses)) return undefined;
  if (digits === THOUSANDS) return undefined;
  return { numeral: B.utf8(`${sign && sign !== '+' ? '-' : ''}${digits}`), unit, inParentheses };
}

const isPartOfNumeral = (byte: number): boolean => isDigit(byte) || byte === 0x2c || byte === 0x2e;

/** As `amountOf`, but quick for a column in which most fields have the same around their digits. */
export function amountReader(): (field: ByteString) => Amount | undefined {
  let last: { before: ByteString; after: ByteString; unit: string | undefined } | undefined;
  return (field) => {
    const start = B.findIndex(field, isDigit);
    const end = B.findLastIndex(field, isDigit) + 1;
    if (start < 0 || end - start === field.length) return undefined;
    const [before, numeral, after] = [
      field.slice(0, start),
      field.slice(start, end),
      field.slice(end),
    ];
    const isPlain = B.every(numeral, isPartOfNumeral) && !B.every(numeral, (byte) => byte === 0x30);
    if (isPlain && last?.before.equals(before) && last.after.equals(after))
      return { numeral, unit: last.unit, inParentheses: false };
    const amount = amountOf(field);
    if (amount?.numeral.equals(numeral))
      last = { before: B.copy(before), after: B.copy(after), unit: amount.unit };
    return amount;
  };
}

/** Whether a field is a number, with or without a unit. */
export function isQuantity(field: ByteString): boolean {
  let [digits, others] = [0, 0];
  for (let at = 0; at < field.length; at++) {
    const byte = field.at(at)!;
    if (isDigit(byte)) digits++;
    else if (byte >= 0x2f && byte < 0x80 && ++others > MOST_LETTERS) return false;
  }
  if (digits === 0 || (digits === field.length && digits < 300)) return digits > 0;
  return isNumeric(field) || isNumeric(amountOf(field)?.numeral ?? B.empty);
}
