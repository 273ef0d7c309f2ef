// Numbers as text, without a string between. Each function gives the position after what it wrote.

const ZERO = 0x30;
const MINUS = 0x2d;
const MILLION = 1e6;
/** Below this, a whole part fits 32 bits, and six decimals keep it within 15 digits. */
const SHORT_LIMIT = 1e9;
/** No double prints longer. */
export const LONGEST_NUMBER = 25;

function putDigits(value: number, count: number, data: Uint8Array, at: number): number {
  for (let to = at + count - 1; to >= at; to--) {
    const rest = (value / 10) | 0;
    data[to] = ZERO + value - 10 * rest;
    value = rest;
  }
  return at + count;
}

function countDigits(value: number): number {
  let count = 1;
  for (let power = 10; power <= value; power *= 10) count++;
  return count;
}

/** A finite number as `String` prints it, but with `mark` for the point and a sign for -0. */
export function putNumber(value: number, mark: number, data: Uint8Array, at: number): number {
  if (value < 0 || Object.is(value, -0)) data[at++] = MINUS;
  const size = Math.abs(value);
  if (size < SHORT_LIMIT) {
    const whole = size | 0;
    if (whole === size) return putDigits(whole, countDigits(whole), data, at);
    // A decimal of up to 15 digits that reads back as the value is the shortest that does.
    const millionths = Math.floor(size * MILLION + 0.5);
    if (millionths / MILLION === size) {
      at = putDigits(whole, countDigits(whole), data, at);
      data[at] = mark;
      at = putDigits((millionths - whole * MILLION) | 0, 6, data, at + 1);
      while (data[at - 1] === ZERO) at--;
      return at;
    }
  }
  const text = String(size);
  for (let i = 0; i < text.length; i++) data[at++] = text[i] === '.' ? mark : text.charCodeAt(i);
  return at;
}
