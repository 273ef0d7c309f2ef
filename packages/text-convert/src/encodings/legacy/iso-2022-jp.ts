// ISO-2022-JP switches between modes with escape sequences, and two escape sequences in a row are
// invalid. The encoder of `@exodus/bytes` starts and ends each call in ASCII mode, so it cannot continue
// from one chunk to the next.
import * as B from '@bytestring/bytes-core';
import { unsafeAllocate, unsafeView } from '@bytestring/bytes-core/unsafe';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import type { EncodingStep } from '../charset.js';

const ESCAPE = 0x1b;
const ESCAPE_LENGTH = 3;
const LF = 0x0a;

/** A mode is the two bytes that follow ESC to select it. */
const [ASCII, ROMAN, KANJI] = [0x2842, 0x284a, 0x2442];

/** Roman is ASCII with a yen sign and an overline in place of the backslash and the tilde. */
const isAlsoRoman = (byte: number): boolean => byte !== 0x5c && byte !== 0x7e;

/**
 * A cache with an entry for each UTF-16 unit: its mode in the high 16 bits, and its one or two bytes in
 * the low 16 bits.
 */
let encodedUnits: Uint32Array | undefined;

/** Returns the cache entry for `unit`, using `@exodus/bytes`, or 0 if the unit cannot be encoded. */
function lookUp(unit: number): number {
  try {
    const bytes = createMultibyteEncoder('iso-2022-jp')(String.fromCharCode(unit));
    if (bytes[0] !== ESCAPE) return (ASCII << 16) | unit;
    // The escape sequence that returns to ASCII is left out.
    const [mode, code] = [
      (bytes[1]! << 8) | bytes[2]!,
      bytes.subarray(ESCAPE_LENGTH, -ESCAPE_LENGTH),
    ];
    return (mode << 16) | code.reduce((high, low) => (high << 8) | low);
  } catch {
    return 0;
  }
}

function putEscape(mode: number, view: Uint8Array, at: number): number {
  view[at] = ESCAPE;
  view[at + 1] = mode >> 8;
  view[at + 2] = mode;
  return at + ESCAPE_LENGTH;
}

/**
 * Starts an encoder that writes an escape sequence only before a character or at the end of the input.
 * Roman mode is kept for ASCII characters only until the end of the line.
 */
export function startEncodingIso2022Jp(): EncodingStep {
  const table = (encodedUnits ??= new Uint32Array(0x10000));
  let state = { mode: ASCII, staysRoman: false };

  return (text, last) => {
    let { mode, staysRoman } = state;
    const buffer = unsafeAllocate((ESCAPE_LENGTH + 2) * text.length + ESCAPE_LENGTH);
    const view = unsafeView(buffer);
    let at = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      const encoded = (table[unit] ||= lookUp(unit));
      if (encoded === 0) return undefined;
      const unitMode = encoded >> 16;
      const wanted = unitMode === ASCII && staysRoman && isAlsoRoman(unit) ? ROMAN : unitMode;
      if (wanted !== mode) at = putEscape(wanted, view, at);
      mode = wanted;
      staysRoman = mode === ROMAN && unit !== LF;
      if (mode === KANJI) view[at++] = encoded >> 8;
      view[at++] = encoded;
    }
    if (last && mode !== ASCII) at = putEscape(ASCII, view, at);
    state = { mode, staysRoman };
    return B.copy(B.take(buffer, at));
  };
}
