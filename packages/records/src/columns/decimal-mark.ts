// What one value says about the decimal mark. Detection and every column of numbers ask this module.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { excerpt, type RowProblem, rowProblem } from '../errors.js';
import { COMMA, POINT } from '../scan/ascii.js';
import type { Options } from '../scan/options.js';
import { type DecimalMark, groupedNumber, plainNumber } from './numerals.js';

/** Amounts in these currencies are written with a decimal point, so the comma in `$1,200` groups digits. */
const POINT_CURRENCIES = /^(\$|US\$|\xa3|\xa5|\u20b9)$/;

/**
 * Returns the decimal mark that `numeral` shows, or `'ambiguous'` if it has a different value with each. It
 * returns `undefined` if the mark makes no difference. `unit` is the currency or `%` beside the numeral.
 */
export function markShownBy(
  numeral: ByteString,
  unit: string | undefined,
  { grouping, pointMayGroup }: Options,
): DecimalMark | 'ambiguous' | undefined {
  const points = B.foldl(numeral, (count, byte) => count + Number(byte === POINT), 0);
  const hasComma = B.some(numeral, (byte) => byte === COMMA);
  if (points === 0 && !hasComma) return undefined;
  const read = grouping === false ? plainNumber : groupedNumber;
  const fitsPoint = !Number.isNaN(read(numeral, '.'));
  // A point groups digits only if three follow it.
  const fitsComma = (hasComma || numeral.at(-4) === POINT) && !Number.isNaN(read(numeral, ','));
  if (!fitsComma) return fitsPoint ? '.' : undefined;
  // `192.168.100.200` is more likely an address than a number.
  if (!fitsPoint) return points === 3 && !hasComma && !unit ? 'ambiguous' : ',';
  if (unit !== undefined && unit !== '%') return POINT_CURRENCIES.test(unit) ? '.' : 'ambiguous';
  return hasComma || pointMayGroup ? 'ambiguous' : '.';
}

/** Returns the mark to read `numeral` with, or `undefined` if that is unknown and would make a difference. */
export function markFor(
  numeral: ByteString,
  unit: string | undefined,
  options: Options,
): DecimalMark | undefined {
  const mark = options.decimal ?? markShownBy(numeral, unit, options) ?? '.';
  return mark === 'ambiguous' ? undefined : mark;
}

export function ambiguousNumber(field: ByteString): RowProblem {
  const problem = `${excerpt(field)} is ambiguous, because nothing shows the decimal mark`;
  const advice = 'Set decimal to "." or ",".';
  return { ...rowProblem('AMBIGUOUS_VALUE', problem, 'decimal', advice), fatal: true };
}
