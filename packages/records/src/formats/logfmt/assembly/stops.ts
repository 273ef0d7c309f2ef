// An index of the "stops", the bytes at which a key or a value may end. Searching for each stop in turn
// would make every search wait for the previous one, while the entries of an index can all be loaded ahead.
import { CR, LF } from '../../../scan/ascii';
import { matches, vectorAt } from '../../../scan/kernel/assembly/block';
import { SCRATCH } from '../../keyed/memory-map';

const STOPS = SCRATCH;

/** The size of an entry. The index is addressed in bytes. */
export const STOP = 4;
/** About how many bytes are indexed at a time, so that the index stays in the L1 cache. */
const SPAN = 4096;

export function stopAt(entry: i32): i32 {
  return load<i32>(entry, STOPS);
}

/** Returns the first entry from `entry` on whose position is at least `position`. */
export function seek(entry: i32, position: i32): i32 {
  while (stopAt(entry) < position) entry += STOP;
  return entry;
}

function stopsIn(bytes: v128, a: v128, b: v128, c: v128, highest: v128): u64 {
  const equal = v128.or(v128.or(i8x16.eq(bytes, a), i8x16.eq(bytes, b)), i8x16.eq(bytes, c));
  return u64(u32(i8x16.bitmask(v128.or(equal, i8x16.le_u(bytes, highest)))));
}

/** Returns the position after the first line end from `at` on. */
function afterLine(at: i32): i32 {
  let found: i32;
  do {
    const bytes = vectorAt(at);
    found = matches(bytes, i8x16.splat(i8(LF))) | matches(bytes, i8x16.splat(i8(CR)));
    at += 16;
  } while (found === 0);
  return at - 16 + ctz(found) + 1;
}

/**
 * Indexes some whole lines from `at` on, and returns where they end. A stop is a byte that equals `a`, `b`
 * or `c`, or is at most `highest`. The stops must include the line ends.
 */
export function indexStops(at: i32, inputEnd: i32, a: v128, b: v128, c: v128, highest: v128): i32 {
  const end = at + SPAN < inputEnd ? afterLine(at + SPAN) : inputEnd;
  for (let last = 0; at < end; at += 64) {
    let bits = inline.always(
      stopsIn(vectorAt(at), a, b, c, highest) |
        (stopsIn(vectorAt(at + 16), a, b, c, highest) << 16) |
        (stopsIn(vectorAt(at + 32), a, b, c, highest) << 32) |
        (stopsIn(vectorAt(at + 48), a, b, c, highest) << 48),
    );
    let to = last;
    last += i32(popcnt(bits)) * STOP;
    // Storing unused entries after the last stop is cheaper than a mispredicted branch.
    do {
      store<i32>(to, at + i32(ctz(bits)), STOPS);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 4);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 8);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 12);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 16);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 20);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 24);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 28);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 32);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 36);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 40);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 44);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 48);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), STOPS + 52);
      bits &= bits - 1;
      to += 14 * STOP;
    } while (bits !== 0);
  }
  return end;
}
