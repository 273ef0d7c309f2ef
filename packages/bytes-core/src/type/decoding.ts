// Turns a range of UTF-8 into a string.
import { findInvalidSequence } from '../kernels/portable/utf8-sequence.js';
import { offsetInChunk, sharedChunk } from '../kernels/shared-chunk.js';
import { native } from './native.js';
import { MAX_SHORT_LENGTH, shortAscii } from './short-strings.js';

type Slice = (this: Uint8Array, start: number, end: number) => string;

/**
 * These methods of `Buffer` are undocumented, but they accept any `Uint8Array` and need no view, which
 * halves the cost of decoding a line.
 */
const slices = /* @__PURE__ */ (() =>
  (native?.Buffer.prototype ?? {}) as Partial<Record<'utf8Slice' | 'latin1Slice', Slice>>)();

/** Some runtimes treat the positions of those methods as 32-bit integers. */
const MAX_SLICE_END = 1e9;

let decoder: TextDecoder | undefined;

/** Decodes `data[start..end)`, with U+FFFD for each invalid sequence. */
export function decodeUtf8Lossy(data: Uint8Array, start: number, end: number): string {
  return slices.utf8Slice && end < MAX_SLICE_END
    ? slices.utf8Slice.call(data, start, end)
    : (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(data.subarray(start, end));
}

/** Decodes `data[start..end)`, or returns `undefined` if it is not valid. */
export function decodeUtf8(data: Uint8Array, start: number, end: number): string | undefined {
  return (
    (end - start <= MAX_SHORT_LENGTH ? shortAscii(data, start, end) : undefined) ??
    decodeInRuntime(data, start, end)
  );
}

function decodeInRuntime(data: Uint8Array, start: number, end: number): string | undefined {
  if (slices.latin1Slice && end < MAX_SLICE_END && isInAsciiChunk(data, start, end))
    return slices.latin1Slice.call(data, start, end);
  const text = decodeUtf8Lossy(data, start, end);
  // This search takes no time in a string of Latin-1 characters.
  return text.includes('\ufffd') && findInvalidSequence(data, start, end) >= 0 ? undefined : text;
}

/** One test of the shared chunk spares each of its lines both decoding and validation. */
function isInAsciiChunk(data: Uint8Array, start: number, end: number): boolean {
  if (offsetInChunk(data, start, end - start) < 0) return false;
  const shared = sharedChunk;
  return (shared.isAscii ??= native!.isAscii(
    data.subarray(shared.start, shared.start + shared.length),
  ));
}
