// The search behind `until`, for the classes that read their input in order.
import { delimiterBytes } from '../text/delimiter.js';
import { type BytesLike, ByteString } from '../type/byte-string.js';
import { NATIVE_THRESHOLD } from '../type/native.js';
import { indexOf } from './index.js';

/** Returns the number of bytes in a delimiter that `findDelimiter` has accepted. */
export function delimiterLength(delimiter: number | string | BytesLike): number {
  return typeof delimiter === 'number' ? 1 : delimiter.length;
}

/** Returns the index of the first `delimiter` in `data[from..end)`, or -1. */
export function findDelimiter(
  data: Uint8Array,
  from: number,
  end: number,
  delimiter: number | string | BytesLike,
): number {
  // A delimiter is usually one or two bytes long and near, so a loop finds it without any preparation.
  let first = -1;
  let last = -1;
  let gap = 0;
  if (typeof delimiter === 'number') {
    if ((delimiter & 255) === delimiter) first = last = delimiter;
  } else if (typeof delimiter === 'string' && (gap = delimiter.length - 1) >> 1 === 0) {
    last = delimiter.charCodeAt(gap);
    if ((delimiter.charCodeAt(0) | last) < 0x80) first = delimiter.charCodeAt(0);
  }
  if (first >= 0) {
    for (const stop = Math.min(from + NATIVE_THRESHOLD, end - gap); from < stop; from++)
      if (data[from] === first && data[from + gap] === last) return from;
  }
  return findFar(
    data,
    from,
    end,
    first >= 0 && gap === 0 ? first : delimiterBytes(delimiter, 'until'),
  );
}

function findFar(data: Uint8Array, from: number, end: number, needle: number | ByteString): number {
  const at = indexOf(ByteString.over(data, from, end - from), needle);
  return at < 0 ? -1 : from + at;
}
