// Copies the cells of a column end to end, as ASCII or UTF-16, from which an engine makes strings by
// copying.
import { BOUNDS, NARROW_TEXT, NO_CODE, CODES, RUN_LENGTH, RUNS, WIDE_TEXT } from '../memory-map';
import { byteAt, endOf, startOf, vectorAt } from './block';

const INVALID = -1;
const HIGH_SURROGATE = 0xd800;
const LOW_SURROGATE = 0xdc00;
const SURROGATES = 0x800;
const FIRST_ASTRAL = 0x1_0000;
const LAST_CODE_POINT = 0x10_ffff;

/**
 * Returns the six bits of a continuation byte. For any other byte, it returns a value that makes a sum
 * negative.
 */
function continuation(position: i32): i32 {
  const bits = byteAt(position) ^ 0x80;
  return bits < 0x40 ? bits : -0x4_0000;
}

function saveUnit(index: i32, unit: i32): void {
  store<u16>(index << 1, unit, WIDE_TEXT);
}

/**
 * Converts UTF-8 to UTF-16, starting at code unit `to`. Returns the index after the last unit, or
 * `INVALID`.
 */
function widen(at: i32, end: i32, to: i32): i32 {
  while (at < end) {
    const lead = byteAt(at);
    if (lead < 0x80) {
      const bytes = vectorAt(at);
      v128.store(to << 1, i16x8.extend_low_i8x16_u(bytes), WIDE_TEXT);
      v128.store(to << 1, i16x8.extend_high_i8x16_u(bytes), WIDE_TEXT + 16);
      const run = min(ctz(i8x16.bitmask(bytes) | (1 << 16)), end - at);
      at += run;
      to += run;
    } else if (lead < 0xe0) {
      const code = ((lead - 0xc0) << 6) + continuation(at + 1);
      if (code < 0x80) return INVALID;
      saveUnit(to++, code);
      at += 2;
    } else if (lead < 0xf0) {
      const code = ((lead - 0xe0) << 12) + (continuation(at + 1) << 6) + continuation(at + 2);
      if (code < 0x800 || u32(code - HIGH_SURROGATE) < u32(SURROGATES)) return INVALID;
      saveUnit(to++, code);
      at += 3;
    } else {
      const second = continuation(at + 1);
      const third = continuation(at + 2);
      const fourth = continuation(at + 3);
      const code = ((lead - 0xf0) << 18) + (second << 12) + (third << 6) + fourth;
      if ((second | third | fourth) < 0 || code < FIRST_ASTRAL || code > LAST_CODE_POINT)
        return INVALID;
      saveUnit(to++, HIGH_SURROGATE + ((code - FIRST_ASTRAL) >> 10));
      saveUnit(to++, LOW_SURROGATE + (code & 0x3ff));
      at += 4;
    }
  }
  return at === end ? to : INVALID;
}

/** Copies a cell to position `to` of `NARROW_TEXT`, and returns whether the cell is ASCII. */
function copyAscii(start: i32, length: i32, to: i32): bool {
  let ascii = 0;
  let run: i32;
  do {
    const a = vectorAt(start + ascii);
    const b = vectorAt(start + ascii + 16);
    v128.store(to + ascii, a, NARROW_TEXT);
    v128.store(to + ascii, b, NARROW_TEXT + 16);
    run = ctz(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
    ascii += run;
  } while (ascii < length && run === 32);
  return ascii >= length;
}

function saveCut(i: i32, run: i32, start: i32, end: i32): void {
  store<i32>(i << 2, run, CODES);
  store<i32>(i << 3, start, BOUNDS);
  store<i32>(i << 3, end, BOUNDS + 4);
}

function saveRun(run: i32, start: i32, end: i32): void {
  store<i32>(run << 3, start, RUNS);
  store<i32>(run << 3, end, RUNS + 4);
}

// The wide run that is being filled, where it starts, and where it ends so far.
let wideRun = 0;
let wideStart = 0;
let wideEnd = 0;
let runs = 0;
let isValid = true;

function endWideRun(): void {
  saveRun(wideRun, WIDE_TEXT + (wideStart << 1), WIDE_TEXT + (wideEnd << 1));
}

function gatherWide(i: i32, start: i32, end: i32): void {
  const after = widen(start, end, wideEnd);
  if (after === INVALID) {
    saveCut(i, NO_CODE, 0, 0);
    isValid = false;
    return;
  }
  saveCut(i, wideRun, wideEnd - wideStart, after - wideStart);
  wideEnd = after;
  if (wideEnd - wideStart < RUN_LENGTH) return;
  endWideRun();
  wideRun = runs++;
  wideStart = wideEnd;
}

export function gatherText(cell: i32, stride: i32, count: i32): i32 {
  let run = 0;
  let runStart = 0;
  let runEnd = 0;
  wideRun = 1;
  wideStart = wideEnd = 0;
  runs = 2;
  isValid = true;

  for (let i = 0; i < count; i++, cell += stride) {
    const start = startOf(cell);
    const length = endOf(cell) - start;
    if (!copyAscii(start, length, runEnd)) {
      gatherWide(i, start, start + length);
      continue;
    }
    saveCut(i, run, runEnd - runStart, runEnd - runStart + length);
    runEnd += length;
    if (runEnd - runStart < RUN_LENGTH) continue;
    saveRun(run, NARROW_TEXT + runStart, NARROW_TEXT + runEnd);
    run = runs++;
    runStart = runEnd;
  }
  saveRun(run, NARROW_TEXT + runStart, NARROW_TEXT + runEnd);
  endWideRun();
  return isValid ? runs : -runs;
}
