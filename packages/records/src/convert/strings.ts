// Cells as strings.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { nativeText } from '@bytestring/bytes-core/extend';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import type { Block } from '../blocks/block.js';
import { INVALID_TEXT, NARROW_TEXT, WIDE_TEXT } from '../kernel/memory-map.js';

/**
 * Strings are cut from runs of about this many characters. A longer run would save few calls, and a
 * string that is kept may keep its whole run alive.
 */
const RUN_LENGTH = 2048;

let wideDecoder: TextDecoder | undefined;

function narrowRun(memory: Uint8Array, start: number, end: number): string {
  const run = unsafeFromParts(memory, NARROW_TEXT + start, end - start);
  return nativeText ? nativeText.read(run, 'latin1') : run.toString();
}

function wideRun(memory: Uint8Array, start: number, end: number): string {
  const [from, to] = [WIDE_TEXT + 2 * start, WIDE_TEXT + 2 * end];
  if (nativeText) return nativeText.read(unsafeFromParts(memory, from, to - from), 'utf16le');
  wideDecoder ??= new TextDecoder('utf-16le', { ignoreBOM: true });
  return wideDecoder.decode(memory.subarray(from, to));
}

/** `undefined` if it is not UTF-8. */
export function decodeCell(cell: ByteString): string | undefined {
  const text = nativeText ? nativeText.read(cell, 'utf8') : cell.toString();
  return text.includes('\ufffd') && !B.isValidUtf8(cell) ? undefined : text;
}

/** Where the run that starts with cell `i` ends. `sign` is 1 for narrow text and -1 for wide. */
function runEnd(ends: Int32Array, i: number, count: number, start: number, sign: number): number {
  let end = start;
  for (; i < count && end - start < RUN_LENGTH; i++)
    if (ends[i] !== INVALID_TEXT) end = Math.max(end, sign * ends[i]!);
  return end;
}

/** `count` cells, from `first` on and `stride` apart. One that is not UTF-8 becomes empty. */
export function decodeCells(
  block: Block,
  first: number,
  stride: number,
  count: number,
  onInvalid: (i: number) => void,
): string[] {
  const strings = new Array<string>(count);
  if (!block.kernel) {
    for (let i = 0; i < count; i++) {
      const text = decodeCell(block.bytesOf(first + i * stride));
      if (text === undefined) onInvalid(i);
      strings[i] = text ?? '';
    }
    return strings;
  }

  block.kernel.gatherText(first, stride, count);
  const { bytes: memory, codes: ends } = block.workspace;
  // For each kind of text: its current run, where that starts, and how far it has been cut.
  let narrow = '';
  let narrowStart = 0;
  let narrowCut = 0;
  let wide = '';
  let wideStart = 0;
  let wideCut = 0;
  for (let i = 0; i < count; i++) {
    const end = ends[i]!;
    if (end >= 0) {
      if (end - narrowStart > narrow.length) {
        narrowStart = narrowCut;
        narrow = narrowRun(memory, narrowStart, runEnd(ends, i, count, narrowStart, 1));
      }
      strings[i] = narrow.substring(narrowCut - narrowStart, end - narrowStart);
      narrowCut = end;
    } else if (end !== INVALID_TEXT) {
      if (-end - wideStart > wide.length) {
        wideStart = wideCut;
        wide = wideRun(memory, wideStart, runEnd(ends, i, count, wideStart, -1));
      }
      strings[i] = wide.substring(wideCut - wideStart, -end - wideStart);
      wideCut = -end;
    } else {
      strings[i] = '';
      onInvalid(i);
    }
  }
  return strings;
}
