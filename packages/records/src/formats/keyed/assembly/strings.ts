// Strings in double quotes, with the escapes of JSON.
import { BACKSLASH, CR, LF, QUOTE, SPACE, TAB, ZERO } from '../../../scan/ascii';
import { byteAt, vectorAt } from '../../../scan/kernel/assembly/block';
import { FALLBACK } from '../../../scan/kernel/assembly/lines';
import { COPY_DISTANCE, INPUT } from '../../../scan/kernel/memory-map';
import { TOKEN_VECTORS } from '../memory-map';

const LOWER_A = 0x61;
const LOWER_U = 0x75;
const HIGH_SURROGATE = 0xd800;
const LOW_SURROGATE = 0xdc00;
const SURROGATE_HALF = 0x400;

// An engine rebuilds a constant vector at each use, but keeps a loaded vector in a register.
export const QUOTES = TOKEN_VECTORS;
export const BACKSLASHES = TOKEN_VECTORS + 16;
export const LAST_CONTROLS = TOKEN_VECTORS + 32;

export function prepareStrings(): void {
  v128.store(QUOTES, i8x16.splat(i8(QUOTE)));
  v128.store(BACKSLASHES, i8x16.splat(i8(BACKSLASH)));
  v128.store(LAST_CONTROLS, i8x16.splat(i8(SPACE - 1)));
}

function stopsIn(bytes: v128, a: v128, b: v128, highest: v128): i32 {
  const equal = v128.or(i8x16.eq(bytes, a), i8x16.eq(bytes, b));
  return i8x16.bitmask(v128.or(equal, i8x16.le_u(bytes, highest)));
}

/** Returns the position of the first byte from `at` on that equals `a` or `b`, or is at most `highest`. */
export function nextStop(at: i32, a: v128, b: v128, highest: v128): i32 {
  // Most searches end in the first step, which costs less outside a loop.
  let found = inline.always(stopsIn(vectorAt(at), a, b, highest));
  if (found === 0) {
    do found = inline.always(stopsIn(vectorAt((at += 16)), a, b, highest));
    while (found === 0);
  }
  return at + ctz(found);
}

/** Returns the byte that a backslash and `letter` stand for, or 0. */
function escapedByte(letter: i32): i32 {
  if (letter === QUOTE || letter === BACKSLASH || letter === 0x2f /* slash */) return letter;
  if (letter === 0x6e /* n */) return LF;
  if (letter === 0x74 /* t */) return TAB;
  if (letter === 0x72 /* r */) return CR;
  if (letter === 0x62 /* b */) return 0x08;
  return letter === 0x66 /* f */ ? 0x0c : 0;
}

/**
 * For a byte that is not a hexadecimal digit, it returns a value that makes the sum of four digits
 * negative.
 */
function hexDigitAt(at: i32): i32 {
  const digit = byteAt(at) - ZERO;
  const letter = (byteAt(at) | 0x20) - LOWER_A;
  return select<i32>(digit, select<i32>(letter + 10, -0x1_0000, u32(letter) < 6), u32(digit) < 10);
}

/**
 * Returns the UTF-16 code unit of the `\u` escape at `at`, or a negative number if there is no such escape.
 */
function unitAt(at: i32): i32 {
  if (load<u16>(at, INPUT) !== (BACKSLASH | (LOWER_U << 8))) return -1;
  return inline.always(
    (hexDigitAt(at + 2) << 12) +
      (hexDigitAt(at + 3) << 8) +
      (hexDigitAt(at + 4) << 4) +
      hexDigitAt(at + 5),
  );
}

/**
 * Returns the position of a string's closing quote, or `FALLBACK`. `at` is a position that `nextStop` found
 * in it.
 */
export function skipEscapes(at: i32): i32 {
  const quotes = v128.load(QUOTES);
  const backslashes = v128.load(BACKSLASHES);
  const controls = v128.load(LAST_CONTROLS);
  while (byteAt(at) === BACKSLASH) {
    if (inline.always(escapedByte(byteAt(at + 1))) !== 0) at += 2;
    else if (unitAt(at) >= 0) at += 6;
    else return FALLBACK;
    at = inline.always(nextStop(at, quotes, backslashes, controls));
  }
  return byteAt(at) === QUOTE ? at : FALLBACK;
}

function putUtf8(code: i32, to: i32): i32 {
  if (code < 0x80) {
    store<u8>(to, code, INPUT);
    return to + 1;
  }
  const more = code < 0x800 ? 1 : code < 0x1_0000 ? 2 : 3;
  store<u8>(to, (0xff80 >> more) | (code >> (6 * more)), INPUT);
  for (let i = 1; i <= more; i++)
    store<u8>(to + i, 0x80 | ((code >> (6 * (more - i))) & 0x3f), INPUT);
  return to + more + 1;
}

/** Where the copy that `unescape` made ends. */
export let copyEnd = 0;

/**
 * Writes an unescaped copy of the string at `start`, `COPY_DISTANCE` bytes further on. Returns the position
 * of the closing quote, or `FALLBACK` for an invalid escape, a control byte or a lone surrogate.
 */
export function unescape(start: i32): i32 {
  const quotes = v128.load(QUOTES);
  const backslashes = v128.load(BACKSLASHES);
  const controls = v128.load(LAST_CONTROLS);
  let at = start;
  let to = start + COPY_DISTANCE;
  for (;;) {
    const bytes = vectorAt(at);
    v128.store(to, bytes, INPUT);
    const run = ctz(inline.always(stopsIn(bytes, quotes, backslashes, controls)) | (1 << 16));
    at += run;
    to += run;
    if (run === 16) continue;
    if (byteAt(at) !== BACKSLASH) break;

    let code = inline.always(escapedByte(byteAt(at + 1)));
    if (code !== 0) {
      at += 2;
    } else {
      code = unitAt(at);
      at += 6;
      if (u32(code - HIGH_SURROGATE) < u32(2 * SURROGATE_HALF)) {
        const low = unitAt(at) - LOW_SURROGATE;
        if (code >= LOW_SURROGATE || u32(low) >= u32(SURROGATE_HALF)) return FALLBACK;
        code = 0x1_0000 + ((code - HIGH_SURROGATE) << 10) + low;
        at += 6;
      }
      if (code < 0) return FALLBACK;
    }
    to = putUtf8(code, to);
  }
  copyEnd = to;
  return byteAt(at) === QUOTE ? at : FALLBACK;
}
