// Adds values to the statistics of their groups. The sums are exact, as in `Totals`.
import { BINARY_LIMIT, DECIMAL_LIMIT, MILLION, MILLIONTHS_LIMIT } from '../statistics';
import {
  BATCH_IDS,
  BATCH_VALUES,
  ENTRIES,
  ENTRY_COUNT,
  ENTRY_MILLIONTHS,
  ENTRY_NEGATED_MIN,
  POWERS,
  STEP_ROWS,
} from '../memory-map';
import { exceedsCache, prefetchEntries } from './prefetch';
import { binarySums, hasBinarySums, startBinarySums } from './regions';

function sumError(a: f64, b: f64, sum: f64): f64 {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** Adds a value to a group's two doubles if they can hold the sum exactly, and returns whether it did. */
function addBinary(id: i32, value: f64): bool {
  if (!hasBinarySums) startBinarySums();
  const at = binarySums + (usize(id) << 4);
  const high = load<f64>(at) + value;
  const carried = sumError(load<f64>(at), value, high);
  const low = load<f64>(at, 8) + carried;
  if (sumError(load<f64>(at, 8), carried, low) !== 0 || abs(high) > BINARY_LIMIT) return false;
  store<f64>(at, high);
  store<f64>(at, low, 8);
  return true;
}

/** Returns true only for a whole number, or a value that stands for no decimal of up to 15 digits. */
function isBinary(value: f64): bool {
  const size = abs(value);
  if (size < 1e-7 || size >= 1e15) return false;
  // 1233 / 4096 is the logarithm of 2, so this gives 15 or 16 digits.
  const exponent = i32(reinterpret<u64>(size) >> 52) - 1023;
  const at = usize(14 - ((exponent * 1233) >> 12)) << 3;
  const longer = load<f64>(at, POWERS);
  const scale = size * longer < 1e15 ? longer : load<f64>(at - 8 + POWERS);
  return nearest(size * scale) / scale !== size || size === trunc(size);
}

/** Adds the rows of a step. Those that it cannot add are moved to `left`, and the new `left` is returned. */
function addRows(from: u32, to: u32, left: u32): u32 {
  for (let row = from; row < to; row += 4) {
    const id = load<i32>(row, BATCH_IDS);
    if (id < 0) continue;
    const entry = usize(id) << 6;
    const value = load<f64>(row << 1, BATCH_VALUES);
    const millionths = nearest(value * MILLION);
    const before = load<f64>(entry, ENTRIES + ENTRY_MILLIONTHS);
    let sum = before + millionths;
    let fits = true;
    if (millionths / MILLION !== value || abs(value) >= DECIMAL_LIMIT) {
      sum = before;
      fits = inline.always(isBinary(value)) && inline.always(addBinary(id, value));
    } else if (abs(sum) >= MILLIONTHS_LIMIT) {
      // The whole units move to the binary sum.
      const units = trunc(sum / MILLION);
      sum -= units * MILLION;
      fits = inline.always(addBinary(id, units));
    }
    if (!fits) {
      store<i32>(left, id, BATCH_IDS);
      store<f64>(left << 1, value, BATCH_VALUES);
      left += 4;
      continue;
    }
    const extremes = v128.load(entry, ENTRIES + ENTRY_NEGATED_MIN);
    const candidates = f64x2.replace_lane(f64x2.splat(-value), 1, value);
    v128.store(entry, f64x2.pmax(extremes, candidates), ENTRIES + ENTRY_NEGATED_MIN);
    store<f64>(entry, sum, ENTRIES + ENTRY_MILLIONTHS);
    store<f64>(entry, load<f64>(entry, ENTRIES + ENTRY_COUNT) + 1, ENTRIES + ENTRY_COUNT);
  }
  return left;
}

export function addAll(count: u32): u32 {
  let left: u32 = 0;
  for (let from: u32 = 0; from < count << 2; from += 4 * STEP_ROWS) {
    const to = min(from + 4 * STEP_ROWS, count << 2);
    if (exceedsCache()) prefetchEntries(from, to);
    left = addRows(from, to, left);
  }
  return left >> 2;
}
