// The complete grammar of a number with a fraction, scanned into exact digits. The fast paths fall back
// on it.
import type { ByteString } from '@bytestring/bytes-core';
import { type Input, isDigit, MINUS, peek, PLUS, textOf, ZERO } from './input.js';
import type { Syntax } from './syntax.js';

/**
 * Exponents are clamped to this. It is far beyond the range of a double, however many digits precede it,
 * and is still an exact integer.
 */
const MAX_WRITTEN_EXPONENT = 1e15;

/** A number whose magnitude is `digits` times 10^`exponent`. */
export interface Numeral {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  /** The index after the numeral. */
  readonly stop: number;
}

function digitsEnd(input: Input, from: number): number {
  while (isDigit(peek(input, from))) from++;
  return from;
}

function matchesAt(input: Input, at: number, wanted: ByteString): boolean {
  for (let i = 0; i < wanted.length; i++) if (peek(input, at + i) !== wanted.at(i)) return false;
  return true;
}

/** Returns the digits of the well-formed groups after `from`, and the index after those groups. */
function groupsAfter(input: Input, from: number, separator: ByteString): readonly [string, number] {
  let accepted: readonly [string, number] = ['', from];
  for (let digits = '', at = from; matchesAt(input, at, separator);) {
    const start = at + separator.length;
    at = digitsEnd(input, start);
    digits += textOf(input, start, at);
    if (at - start === 3) accepted = [digits, at];
    else if (at - start !== 2) break;
  }
  return accepted;
}

export function scanNumeral(
  input: Input,
  { point, grouping, exponent: allowsExponent }: Syntax,
): Numeral | undefined {
  const sign = peek(input, input.at);
  const first = sign === MINUS || sign === PLUS ? input.at + 1 : input.at;
  let stop = digitsEnd(input, first);
  let digits = textOf(input, first, stop);
  let exponent = 0;

  if (grouping && digits.length >= 1 && digits.length <= 3 && peek(input, first) !== ZERO) {
    const [more, end] = groupsAfter(input, stop, grouping);
    digits += more;
    stop = end;
  }
  if (peek(input, stop) === point) {
    const end = digitsEnd(input, stop + 1);
    digits += textOf(input, stop + 1, end);
    exponent = stop + 1 - end;
    stop = end;
  }
  if (digits === '') return undefined;

  if (allowsExponent && (peek(input, stop) | 0x20) === 0x65) {
    const powerSign = peek(input, stop + 1);
    const start = powerSign === MINUS || powerSign === PLUS ? stop + 2 : stop + 1;
    const end = digitsEnd(input, start);
    if (end > start) {
      exponent +=
        Math.min(Number(textOf(input, start, end)), MAX_WRITTEN_EXPONENT) *
        (powerSign === MINUS ? -1 : 1);
      stop = end;
    }
  }
  return { negative: sign === MINUS, digits, exponent, stop };
}

/** Reads `NaN`, `Inf` or `Infinity` in any letter case, after an optional sign. */
export function lexNonFinite(input: Input): number | undefined {
  const sign = peek(input, input.at);
  const first = sign === MINUS || sign === PLUS ? input.at + 1 : input.at;
  for (const name of ['infinity', 'inf', 'nan']) {
    let matched = 0;
    while (
      matched < name.length &&
      (peek(input, first + matched) | 0x20) === name.charCodeAt(matched)
    )
      matched++;
    if (matched < name.length) continue;
    input.at = first + matched;
    return name === 'nan' ? NaN : sign === MINUS ? -Infinity : Infinity;
  }
  return undefined;
}
