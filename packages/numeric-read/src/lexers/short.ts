// Fast paths for the most common numbers: an optional minus sign and a few digits, perhaps with a point.
// These functions take an array and indices, and return an index, so the caller's slice and result
// object need not be allocated, whether or not the call is inlined.
import { MINUS, ZERO } from './input.js';
import { EXACT_POWERS } from './scaling.js';

/** This many digits always fit in 32-bit arithmetic. */
const MAX_SHORT_DIGITS = 9;
const POINT = 0x2e;
const LOWER_E = 0x65;

/** The value that the last scan found. It is stored here because returning a fraction would box it. */
export const scanned = /* @__PURE__ */ new Float64Array(1);

/** Returns 1 for a minus sign, otherwise 0. It has no branch, which mixed signs would make unpredictable. */
const isMinus = (byte: number): number => ((byte ^ MINUS) - 1) >>> 31;

/**
 * Scans a short integer at `at` into `scanned`, and returns the index after it. Returns -1 if the full
 * lexer is needed.
 */
export function scanShortInt(data: Uint8Array, at: number, end: number): number {
  if (at === end) return -1;
  const negative = isMinus(data[at]!);
  const first = at + negative;
  let value = 0;
  let i = first;
  for (let digit; i < end && (digit = data[i]! ^ ZERO) <= 9; i++) {
    if (i - first === MAX_SHORT_DIGITS) return -1;
    value = (Math.imul(value, 10) + digit) | 0;
  }
  scanned[0] = (value ^ (0 - negative)) + negative;
  return i === first ? -1 : i;
}

/** Like `scanShortInt`, but for a decimal. The quotient of two exact doubles is rounded only once. */
export function scanShortDouble(data: Uint8Array, at: number, end: number): number {
  if (at === end) return -1;
  const negative = isMinus(data[at]!);
  const first = at + negative;
  let mantissa = 0;
  let point = -1;
  let i = first;
  for (; i < end; i++) {
    const byte = data[i]!;
    if (i - first > MAX_SHORT_DIGITS) return -1;
    if ((byte ^ ZERO) <= 9) mantissa = (Math.imul(mantissa, 10) + (byte ^ ZERO)) | 0;
    else if (byte === POINT && point < 0) point = i;
    else if ((byte | 0x20) === LOWER_E) return -1;
    else break;
  }
  const digits = i - first - (point < 0 ? 0 : 1);
  if (digits === 0 || digits > MAX_SHORT_DIGITS) return -1;
  scanned[0] = (mantissa / EXACT_POWERS[point < 0 ? 0 : i - point - 1]!) * (1 - 2 * negative);
  return i;
}
