// Converts numbers of up to eight bytes, two to a vector. Their digits and their power of ten are exact
// doubles, so the quotient is correctly rounded. No branch depends on the input.
import { MINUS, ZERO } from '../../ascii';
import { CELLS, INPUT, NONE, NUMBER_TABLES, NUMBERS } from '../memory-map';

/** A short number has at most this many bytes. */
export const WORD = 8;

// An engine rebuilds a constant vector at each use, which is slower than loading it from memory.
const ZEROS = NUMBER_TABLES;
const NINES = ZEROS + 16;
const MINUSES = NINES + 16;
const BY_TEN = MINUSES + 16;
const BY_HUNDRED = BY_TEN + 16;
const BY_TEN_THOUSAND = BY_HUNDRED + 16;
const ONES = BY_TEN_THOUSAND + 16;
const NANS = ONES + 16;
/**
 * For each length, a word whose last `length` bytes are all ones. For a length over `WORD`, the word is
 * zero.
 */
const SUFFIX_MASKS = NANS + 16;

export function prepareShortNumbers(): void {
  v128.store(ZEROS, i8x16.splat(i8(ZERO)));
  v128.store(NINES, i8x16.splat(9));
  v128.store(MINUSES, i8x16.splat(i8(MINUS)));
  v128.store(BY_TEN, i16x8.splat(10 * 256 + 1));
  v128.store(BY_HUNDRED, i32x4.splat((1 << 16) | 100));
  v128.store(BY_TEN_THOUSAND, i32x4.splat((1 << 16) | 10_000));
  v128.store(ONES, f64x2.splat(1));
  v128.store(NANS, f64x2.splat(NaN));
  for (let length = 1; length <= WORD; length++)
    store<i64>(length << 3, i64(-1) << i64(8 * (WORD - length)), SUFFIX_MASKS);
}

function maskAddress(pair: u32): u32 {
  return SUFFIX_MASKS + (min(load<u32>(pair, CELLS + 4) - load<u32>(pair, CELLS), WORD + 1) << 3);
}

/** Joins neighbouring digits into numbers of two digits, and then of four. */
function joinFours(digits: v128): v128 {
  const pairs = i16x8.shr_u(i16x8.mul(digits, v128.load(BY_TEN)), 8);
  return i32x4.dot_i16x8_s(pairs, v128.load(BY_HUNDRED));
}

/**
 * Puts each short number of a column in `NUMBERS`, and NaN for any other cell. Returns whether it read
 * every cell. Without a `mark`, it reads only integers.
 */
export function readShort(cell: u32, stride: u32, count: u32, mark: i32): bool {
  const marks = i8x16.splat(i8(mark));
  const allowsMark = i8x16.splat(mark === NONE ? 0 : -1);
  const none = i8x16.splat(0);
  const step = stride << 3;
  const last = (cell << 3) + (count - 1) * step;
  let allValid = v128.not(none);
  for (let a = cell << 3, to: u32 = 0; to < count << 3; a += 2 * step, to += 16) {
    const b = min(a + step, last);
    // Each half of a vector ends with its cell.
    const firstBytes = v128.load64_zero(load<u32>(a, CELLS + 4), INPUT - WORD);
    const bytes = v128.load64_lane(load<u32>(b, CELLS + 4), firstBytes, 1, INPUT - WORD);
    const inCell = v128.load64_lane(maskAddress(b), v128.load64_zero(maskAddress(a)), 1);

    const values = i8x16.sub(bytes, v128.load(ZEROS));
    const isDigit = v128.and(i8x16.le_u(values, v128.load(NINES)), inCell);
    const isMark = v128.and(v128.and(i8x16.eq(bytes, marks), allowsMark), inCell);
    const isFirst = v128.andnot(inCell, i64x2.shl(inCell, 8));
    const isMinus = v128.and(i8x16.eq(bytes, v128.load(MINUSES)), isFirst);

    // The byte of the mark becomes 1, which reads as the power of ten to divide by.
    const place = i8x16.abs(isMark);
    const hasNoMark = i64x2.eq(place, none);
    const before = v128.andnot(v128.andnot(v128.not(place), i64x2.neg(place)), hasNoMark);
    const others = v128.andnot(inCell, v128.or(v128.or(isDigit, isMinus), isMark));
    const laterMarks = v128.andnot(place, i64x2.neg(place));
    const isValid = v128.andnot(
      i64x2.eq(v128.or(others, laterMarks), none),
      i64x2.eq(isDigit, none),
    );

    // The digits before the mark move up to close its gap.
    const spread = v128.and(values, isDigit);
    const digits = v128.or(v128.andnot(spread, before), i64x2.shl(v128.and(spread, before), 8));
    const fours = i16x8.narrow_i32x4_s(
      inline.always(joinFours(digits)),
      inline.always(joinFours(place)),
    );
    const eights = i32x4.dot_i16x8_s(fours, v128.load(BY_TEN_THOUSAND));
    const powers = f64x2.convert_low_i32x4_s(i64x2.shuffle(eights, eights, 1, 1));
    const size = f64x2.div(f64x2.convert_low_i32x4_s(eights), f64x2.pmax(powers, v128.load(ONES)));
    const sign = i64x2.shl(i64x2.ne(isMinus, none), 63);
    v128.store(to, v128.bitselect(v128.or(size, sign), v128.load(NANS), isValid), NUMBERS);
    allValid = v128.and(allValid, isValid);
  }
  return i64x2.all_true(allValid);
}
