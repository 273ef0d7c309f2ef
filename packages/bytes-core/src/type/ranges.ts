// Work on ranges of plain arrays: a loop when they are short, and the runtime when they are long.
import { native, NATIVE_THRESHOLD } from './native.js';

/** Comparing in the runtime needs two views, so a loop is faster for longer. See the `thresholds` benchmark. */
const COMPARE_THRESHOLD = 160;

/** Copies `length` bytes. The ranges must not overlap. */
export function copyRange(
  source: Uint8Array,
  from: number,
  target: Uint8Array,
  to: number,
  length: number,
): void {
  if (length > NATIVE_THRESHOLD) {
    target.set(length === source.length ? source : source.subarray(from, from + length), to);
    return;
  }
  // Four at a time: a turn of a loop costs as much as a byte.
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    target[to + i] = source[from + i]!;
    target[to + i + 1] = source[from + i + 1]!;
    target[to + i + 2] = source[from + i + 2]!;
    target[to + i + 3] = source[from + i + 3]!;
  }
  for (; i < length; i++) target[to + i] = source[from + i]!;
}

/** Negative, zero or positive, as the first range sorts before, with or after the second. */
export function compareRanges(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  length: number,
): number {
  if (length > COMPARE_THRESHOLD && native) {
    return native.Buffer.compare(
      a.subarray(aStart, aStart + length),
      b.subarray(bStart, bStart + length),
    );
  }
  let i = aStart;
  let j = bStart;
  const end = i + length;
  while (
    i + 4 <= end &&
    a[i] === b[j] &&
    a[i + 1] === b[j + 1] &&
    a[i + 2] === b[j + 2] &&
    a[i + 3] === b[j + 3]
  ) {
    i += 4;
    j += 4;
  }
  for (; i < end; i++, j++) {
    const difference = a[i]! - b[j]!;
    if (difference !== 0) return difference;
  }
  return 0;
}

/** One character for each byte. */
export function latin1Of(view: Uint8Array): string {
  // Few enough arguments for any engine's stack.
  const step = 8192;
  let text = '';
  for (let i = 0; i < view.length; i += step) {
    text += String.fromCharCode.apply(null, view.subarray(i, i + step) as unknown as number[]);
  }
  return text;
}
