// Operations on ranges of plain arrays. Short ranges use a loop, and long ranges call into the runtime.
import { native, NATIVE_THRESHOLD } from './native.js';

/**
 * Comparing in the runtime needs two views, so a loop stays faster up to a greater length than
 * `NATIVE_THRESHOLD`. See the `thresholds` benchmark. `Buffer`'s `compare` method takes ranges instead of
 * views, but Deno checks each range against the wrong array.
 */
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
  // Unrolled four times, because the overhead of an iteration is as large as the work on one byte.
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    target[to + i] = source[from + i]!;
    target[to + i + 1] = source[from + i + 1]!;
    target[to + i + 2] = source[from + i + 2]!;
    target[to + i + 3] = source[from + i + 3]!;
  }
  for (; i < length; i++) target[to + i] = source[from + i]!;
}

/** Above this length, a view and one call are faster than copying four bytes at a time. */
const MAX_WORD_COPY_LENGTH = 192;

/**
 * Copies many ranges into one array. Ranges in a row often come from one source, as lines do, which is
 * then worth a `DataView`.
 */
export class RangeCopier {
  private readonly output: DataView;
  private source: Uint8Array | undefined;
  private input: DataView | undefined;

  constructor(private readonly target: Uint8Array) {
    this.output = dataViewOf(target);
  }

  copy(source: Uint8Array, from: number, to: number, length: number): void {
    if (length < 4 || length > MAX_WORD_COPY_LENGTH) {
      copyRange(source, from, this.target, to, length);
    } else if (source !== this.source) {
      this.source = source;
      this.input = undefined;
      copyRange(source, from, this.target, to, length);
    } else {
      const { output } = this;
      const input = (this.input ??= dataViewOf(source));
      const last = length - 4;
      for (let i = 0; i < last; i += 4)
        output.setInt32(to + i, input.getInt32(from + i, true), true);
      output.setInt32(to + last, input.getInt32(from + last, true), true);
    }
  }
}

const dataViewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

/**
 * Returns a negative number if the first range sorts first, a positive number if it sorts last, and
 * zero if the ranges are equal.
 */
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
  // Unrolled eight times, because the overhead of an iteration is as large as the work on one byte.
  while (
    i + 8 <= end &&
    a[i] === b[j] &&
    a[i + 1] === b[j + 1] &&
    a[i + 2] === b[j + 2] &&
    a[i + 3] === b[j + 3] &&
    a[i + 4] === b[j + 4] &&
    a[i + 5] === b[j + 5] &&
    a[i + 6] === b[j + 6] &&
    a[i + 7] === b[j + 7]
  ) {
    i += 8;
    j += 8;
  }
  for (; i < end; i++, j++) {
    const difference = a[i]! - b[j]!;
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Returns a string with one character for each byte. */
export function latin1Of(view: Uint8Array): string {
  // This many arguments fit on any engine's stack.
  const step = 8192;
  let text = '';
  for (let i = 0; i < view.length; i += step) {
    text += String.fromCharCode.apply(null, view.subarray(i, i + step) as unknown as number[]);
  }
  return text;
}
