// Decodes cells into strings.
import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { nativeText, utf8SequenceAt } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';
import type { Block } from './block.js';
import { ESCAPED, NARROW_TEXT, NO_CODE, RUN_LENGTH, WIDE_TEXT } from './kernel/memory-map.js';

/**
 * The text of some cells. Cell `i` is `strings[codes[i]]`, or, if there are `bounds`, its substring from
 * `bounds[2 * i]` to `bounds[2 * i + 1]`.
 */
export interface Texts {
  readonly strings: readonly string[];
  readonly codes: Int32Array;
  readonly bounds: Int32Array | undefined;
}

export function textAt({ strings, codes, bounds }: Texts, i: number): string {
  const text = strings[codes[i]!]!;
  return bounds ? text.substring(bounds[2 * i]!, bounds[2 * i + 1]) : text;
}

export function textsBetween(texts: Texts, from: number, to: number): string[] {
  const list = new Array<string>(to - from);
  for (let i = from; i < to; i++) list[i - from] = textAt(texts, i);
  return list;
}

let wideDecoder: TextDecoder | undefined;

function decodeRun(memory: Uint8Array, start: number, end: number): string {
  if (start === end) return '';
  const run = unsafeFromParts(memory, start, end - start);
  if (start < WIDE_TEXT) return nativeText ? nativeText.read(run, 'latin1') : toStringLossy(run);
  if (nativeText) return nativeText.read(run, 'utf16le');
  wideDecoder ??= new TextDecoder('utf-16le', { ignoreBOM: true });
  return wideDecoder.decode(memory.subarray(start, end));
}

/** Like `isValidUtf8`, for the few cells that may be invalid. It adds no kernel to a bundle. */
export function isUtf8(cell: ByteString): boolean {
  const data = unsafeData(cell);
  for (let at = unsafeStart(cell), end = at + cell.length, size; at < end; at += size)
    if ((size = utf8SequenceAt(data, at, end)) <= 0) return false;
  return true;
}

/** Returns `undefined` if the cell is not valid UTF-8. */
export function decodeCell(cell: ByteString): string | undefined {
  const text = nativeText ? nativeText.read(cell, 'utf8') : toStringLossy(cell);
  return text.includes('\ufffd') && !isUtf8(cell) ? undefined : text;
}

/** Up to this length, building an ASCII string costs less than a call to a decoder. */
const MAX_SHORT_KEY_LENGTH = 12;

/** Like `decodeCell`, but faster for the short keys that a plain splitter decodes in every record. */
export function decodeKey(key: ByteString): string | undefined {
  if (key.length > MAX_SHORT_KEY_LENGTH) return decodeCell(key);
  const data = unsafeData(key);
  let text = '';
  for (let at = unsafeStart(key), end = at + key.length; at < end; at++) {
    if (data[at]! >= 0x80) return decodeCell(key);
    text += String.fromCharCode(data[at]!);
  }
  return text;
}

/** Copies the bytes from `start` to `end`, and returns whether they are all ASCII. */
function copyAscii(
  data: Uint8Array,
  start: number,
  end: number,
  out: Uint8Array,
  to: number,
): boolean {
  let bits = 0;
  while (start < end) bits |= out[to++] = data[start++]!;
  return bits < 0x80;
}

/** Short ASCII cells are joined into runs, as in the kernel. Any other cell is decoded alone. */
function decodeWithoutKernel(
  block: Block,
  first: number,
  stride: number,
  count: number,
  onInvalid: (i: number) => void,
): Texts {
  const { bytes: memory, cells, codes, bounds } = block.workspace;
  const strings = [''];
  let run = 0;
  let used = 0;
  for (let i = 0, cell = first; i < count; i++, cell += stride) {
    const start = cells[2 * cell]!;
    const end = cells[2 * cell + 1]!;
    if (
      end - start <= RUN_LENGTH &&
      copyAscii(block.data, start, end, memory, NARROW_TEXT + used)
    ) {
      codes[i] = run;
      bounds[2 * i] = used;
      bounds[2 * i + 1] = used += end - start;
      if (used < RUN_LENGTH) continue;
      strings[run] = decodeRun(memory, NARROW_TEXT, NARROW_TEXT + used);
      run = strings.push('') - 1;
      used = 0;
    } else {
      const text = decodeCell(block.bytesOf(cell));
      if (text === undefined) onInvalid(i);
      codes[i] = strings.push(text ?? '') - 1;
      bounds[2 * i] = 0;
      bounds[2 * i + 1] = text?.length ?? 0;
    }
  }
  strings[run] = decodeRun(memory, NARROW_TEXT, NARROW_TEXT + used);
  return { strings, codes, bounds };
}

/**
 * Decodes `count` cells, starting at `first` and `stride` apart. A cell that is not valid UTF-8 becomes the
 * empty string. The arrays are valid only until the next conversion.
 */
export function decodeCells(
  block: Block,
  first: number,
  stride: number,
  count: number,
  onInvalid: (i: number) => void,
): Texts {
  if (!block.kernel) return decodeWithoutKernel(block, first, stride, count, onInvalid);
  const { bytes: memory, codes, bounds, runs } = block.workspace;
  const strings: string[] = [];
  const runCount = block.kernel.gatherText(first, stride, count);
  for (let run = 0; run < Math.abs(runCount); run++)
    strings.push(decodeRun(memory, runs[2 * run]!, runs[2 * run + 1]!));
  for (let i = 0; runCount < 0 && i < count; i++) {
    if (codes[i] !== NO_CODE) continue;
    codes[i] = 0;
    onInvalid(i);
  }
  return { strings, codes, bounds };
}

/**
 * Takes the result of `decodeCells`, and replaces the text of each `ESCAPED` cell with its unescaped
 * string.
 */
export function withEscapedCells(
  texts: Texts,
  { splitter, workspace, cells }: Block,
  first: number,
  stride: number,
  count: number,
): Texts {
  const { kinds } = workspace;
  if (!splitter.decodeEscaped || !kinds.subarray(0, cells).includes(ESCAPED)) return texts;
  const { codes, bounds } = texts;
  const strings = [...texts.strings];
  for (let i = 0; i < count; i++) {
    if (kinds[first + i * stride] !== ESCAPED) continue;
    const text = splitter.decodeEscaped(textAt(texts, i));
    codes[i] = strings.push(text) - 1;
    bounds?.set([0, text.length], 2 * i);
  }
  return { strings, codes, bounds };
}
