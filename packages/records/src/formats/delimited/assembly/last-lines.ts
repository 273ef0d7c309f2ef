// Finds multi-line records whose last line could be a row of its own.
import { CR, LF, SPACE } from '../../../scan/ascii';
import { INPUT, ROW_LINES, ROW_STARTS } from '../../../scan/kernel/memory-map';
import { byteAt, isLineEnd, matches, needsFallback } from '../../../scan/kernel/assembly/block';

/**
 * Returns whether the last line before `end` would have `width` fields if quotes were plain text, or might
 * be a line that is skipped.
 */
function mayEndInRow(start: i32, end: i32, delimiter: i32, quote: i32, width: i32): bool {
  while (end > start && isLineEnd(byteAt(end - 1))) end--;
  let fields = 1;
  let skipped = 0;
  for (; skipped === 0; end -= 16 - skipped) {
    const bytes = v128.load(end, INPUT - 16);
    const lineEnds = matches(bytes, i8x16.splat(i8(LF))) | matches(bytes, i8x16.splat(i8(CR)));
    skipped = max(32 - clz(lineEnds), 16 - (end - start));
    fields += popcnt(matches(bytes, i8x16.splat(i8(delimiter))) >> skipped);
  }
  const first = byteAt(end);
  if (first <= SPACE || first === delimiter || first === quote) return true;
  return fields === width || needsFallback(end);
}

export function findRowLikeEnd(row: i32, last: i32, delimiter: i32, quote: i32, width: i32): i32 {
  for (; row < last; row++) {
    const at = row << 2;
    if (load<i32>(at, ROW_LINES + 4) === load<i32>(at, ROW_LINES) + 1) continue;
    const end = load<i32>(at, ROW_STARTS + 4);
    if (mayEndInRow(load<i32>(at, ROW_STARTS), end, delimiter, quote, width)) break;
  }
  return row;
}
