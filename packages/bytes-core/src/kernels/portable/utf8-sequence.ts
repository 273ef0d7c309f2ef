/**
 * Measures the UTF-8 sequence at `data[at]`, reading no further than `end`.
 *
 * @returns The length of a valid sequence, or 0 if `end` truncates it. For an invalid sequence, the
 * negated number of bytes that the WHATWG decoder replaces with one U+FFFD.
 */
export function utf8SequenceAt(data: Uint8Array, at: number, end: number): number {
  const lead = data[at]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;

  // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 1; i < size; i++) {
    if (at + i >= end) return 0;
    const byte = data[at + i]!;
    if (byte < lowest || byte > highest) return -i;
    lowest = 0x80;
    highest = 0xbf;
  }
  return size;
}

/**
 * Returns the start of the UTF-8 sequence that `end` truncates, or `end` if no sequence is truncated.
 * O(1).
 */
export function utf8Boundary(data: Uint8Array, start: number, end: number): number {
  for (let at = end - 1; at >= start && at >= end - 3; at--) {
    if ((data[at]! & 0xc0) !== 0x80) return utf8SequenceAt(data, at, end) === 0 ? at : end;
  }
  return end;
}

/** Writes a Unicode scalar value at `data[at]`, and returns the index after its one to four bytes. */
export function putUtf8(code: number, data: Uint8Array, at: number): number {
  if (code < 0x80) {
    data[at] = code;
    return at + 1;
  }
  if (code < 0x800) {
    data[at++] = 0xc0 | (code >> 6);
  } else {
    if (code < 0x10000) {
      data[at++] = 0xe0 | (code >> 12);
    } else {
      data[at++] = 0xf0 | (code >> 18);
      data[at++] = 0x80 | ((code >> 12) & 0x3f);
    }
    data[at++] = 0x80 | ((code >> 6) & 0x3f);
  }
  data[at] = 0x80 | (code & 0x3f);
  return at + 1;
}

/** Returns the index of the first sequence in `data[start..end)` that is not valid UTF-8, or -1. */
export function findInvalidSequence(data: Uint8Array, start: number, end: number): number {
  for (let at = start, size; at < end; at += size)
    if ((size = utf8SequenceAt(data, at, end)) <= 0) return at;
  return -1;
}
