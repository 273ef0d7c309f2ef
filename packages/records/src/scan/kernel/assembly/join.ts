// Joins some cells of each row into one key.
import { INPUT, JOIN_PARTS, JOINED, JOINED_BOUNDS, JOINED_SIZE, NONE } from '../memory-map';

/** Copies the cell whose start and end are stored at `pair`, and returns the position after the copy. */
function copyCell(pair: i32, to: i32): i32 {
  const start = load<i32>(pair);
  const length = load<i32>(pair, 4) - start;
  v128.store(to, v128.load(start, INPUT), JOINED);
  v128.store(to, v128.load(start, INPUT + 16), JOINED + 16);
  for (let at = 32; at < length && to + at < JOINED_SIZE; at += 16)
    v128.store(to + at, v128.load(start + at, INPUT), JOINED);
  return to + length;
}

/**
 * The usual case, a key of one part. The cells of a column do not overlap, so they always fit in `JOINED`.
 */
function copyColumn(pair: i32, step: i32, count: i32): i32 {
  let to = 0;
  for (let row = 0; row < count << 2; row += 4, pair += step)
    store<i32>(row, (to = inline.always(copyCell(pair, to))), JOINED_BOUNDS + 4);
  return to;
}

export function joinCells(parts: i32, count: i32, separator: i32): i32 {
  if (parts === 1) return copyColumn(load<i32>(0, JOIN_PARTS), load<i32>(4, JOIN_PARTS), count);
  let to = 0;
  for (let row = 0; row < count && to <= JOINED_SIZE; row++) {
    for (let part = 0; part < parts << 3 && to <= JOINED_SIZE; part += 8) {
      if (part > 0) store<u8>(to++, separator, JOINED);
      const pair = load<i32>(part, JOIN_PARTS) + row * load<i32>(part, JOIN_PARTS + 4);
      to = inline.always(copyCell(pair, to));
    }
    store<i32>(row << 2, to, JOINED_BOUNDS + 4);
  }
  return to <= JOINED_SIZE ? to : NONE;
}
