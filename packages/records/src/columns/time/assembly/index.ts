// Reads the common forms of ISO 8601, and access log times. Any other cell is left to the TypeScript code.
import { COLON, COMMA, MINUS, PLUS, POINT, SPACE, ZERO } from '../../../scan/ascii';
import { byteAt, endOf, startOf } from '../../../scan/kernel/assembly/block';
import { CODES, INPUT, NONE, NUMBERS } from '../../../scan/kernel/memory-map';

const SLASH = 0x2f;
const UPPER_T = 0x54;
const UPPER_Z = 0x5a;
/** Returned instead of a number. It stays negative in every sum in this file. */
const INVALID = -1_000_000;
const DATE_LENGTH = 10;
const LOG_TIME_LENGTH = 26;
const LOG_DATE_LENGTH = 11;

/** Whether the last time that was read had no offset. */
let isLocal = false;
// Neighbouring rows usually have the same date, so the last date is cached with its first and last 8 bytes.
let lastHead: u64 = 0;
let lastTail: u64 = 0;
let lastDay = NaN;

function twoDigits(at: i32): i32 {
  const tens = byteAt(at) - ZERO;
  const ones = byteAt(at + 1) - ZERO;
  return select<i32>(10 * tens + ones, INVALID, max(u32(tens), u32(ones)) < 10);
}

function startOfDay(year: i32, month: i32, day: i32): f64 {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? 28 + i32(isLeap) : 30 + ((month + (month >> 3)) & 1);
  if (year < 1 || u32(month - 1) >= 12 || u32(day - 1) >= u32(length)) return NaN;
  const years = month > 2 ? year : year - 1;
  const dayOfYear = (153 * ((month + 9) % 12) + 2) / 5 + day;
  return (
    f64(365 * years + years / 4 - years / 100 + years / 400 + dayOfYear - 719_469) * 86_400_000
  );
}

/** Returns the number of the month whose first three letters are at `at`, or 0. */
function monthAt(at: i32): i32 {
  const name = load<i32>(at, INPUT) & 0xff_ffff;
  if (name === 0x6e614a /* Jan */) return 1;
  if (name === 0x626546 /* Feb */) return 2;
  if (name === 0x72614d /* Mar */) return 3;
  if (name === 0x727041 /* Apr */) return 4;
  if (name === 0x79614d /* May */) return 5;
  if (name === 0x6e754a /* Jun */) return 6;
  if (name === 0x6c754a /* Jul */) return 7;
  if (name === 0x677541 /* Aug */) return 8;
  if (name === 0x706553 /* Sep */) return 9;
  if (name === 0x74634f /* Oct */) return 10;
  if (name === 0x766f4e /* Nov */) return 11;
  if (name === 0x636544 /* Dec */) return 12;
  return 0;
}

function readDate(at: i32, length: i32): f64 {
  if (length === DATE_LENGTH) {
    if (byteAt(at + 4) !== MINUS || byteAt(at + 7) !== MINUS) return NaN;
    return startOfDay(
      100 * twoDigits(at) + twoDigits(at + 2),
      twoDigits(at + 5),
      twoDigits(at + 8),
    );
  }
  if (byteAt(at + 6) !== SLASH) return NaN;
  return startOfDay(100 * twoDigits(at + 7) + twoDigits(at + 9), monthAt(at + 3), twoDigits(at));
}

/** Returns the UTC offset that is written from `at` to `end`, in minutes, or `INVALID`. */
function readOffset(at: i32, end: i32): i32 {
  const sign = byteAt(at);
  const hasColon = end - at === 6 && byteAt(at + 3) === COLON;
  if ((sign !== PLUS && sign !== MINUS) || (end - at !== 5 && !hasColon)) return INVALID;
  const hours = twoDigits(at + 1);
  const minutes = twoDigits(end - 2);
  if (u32(hours) >= 24 || u32(minutes) >= 60) return INVALID;
  return (sign === PLUS ? 1 : -1) * (60 * hours + minutes);
}

/** `clock` is the cell of the time of day if that is apart from the date, and otherwise `NONE`. */
function readTime(at: i32, end: i32, clock: i32): f64 {
  if (end - at < DATE_LENGTH) return NaN;
  const isLog = clock === NONE && byteAt(at + 2) === SLASH;
  if (isLog && end - at !== LOG_TIME_LENGTH) return NaN;
  const length = isLog ? LOG_DATE_LENGTH : DATE_LENGTH;
  const head = load<u64>(at, INPUT);
  const tail = load<u64>(at + length - 8, INPUT);
  if (head !== lastHead || tail !== lastTail) {
    lastHead = head;
    lastTail = tail;
    lastDay = readDate(at, length);
  }
  at += length;
  isLocal = true;
  let separator = byteAt(at);
  if (clock !== NONE) {
    if (at !== end) return NaN;
    separator = SPACE;
    at = startOf(clock) - 1;
    end = endOf(clock);
  } else if (at === end) return lastDay;

  if (end - at < 6 || byteAt(at + 3) !== COLON) return NaN;
  if (isLog ? separator !== COLON : separator !== UPPER_T && separator !== SPACE) return NaN;
  const hour = inline.always(twoDigits(at + 1));
  const minute = inline.always(twoDigits(at + 4));
  let second = 0;
  let fraction = 0;
  at += 6;
  if (end - at >= 3 && byteAt(at) === COLON) {
    second = inline.always(twoDigits(at + 1));
    at += 3;
    if (at < end && (byteAt(at) === POINT || byteAt(at) === COMMA)) {
      const first = ++at;
      for (; at < end && u32(byteAt(at) - ZERO) < 10; at++)
        if (at - first < 3) fraction = 10 * fraction + byteAt(at) - ZERO;
      if (at === first) return NaN;
      if (at - first < 3) fraction *= at - first === 1 ? 100 : 10;
    }
  }
  if (u32(hour) >= 24 || max(u32(minute), u32(second)) >= 60) return NaN;

  let offset = 0;
  if (at < end) {
    isLocal = false;
    if (end - at > 1 || byteAt(at) !== UPPER_Z)
      offset = readOffset(at + i32(byteAt(at) === SPACE), end);
    if (offset === INVALID) return NaN;
  }
  return lastDay + f64(((60 * hour + minute - offset) * 60 + second) * 1000 + fraction);
}

export function readTimes(cell: i32, stride: i32, count: i32, clock: i32): bool {
  let total = 0.0;
  for (let i = 0; i < count; i++, cell += stride) {
    const time = readTime(startOf(cell), endOf(cell), clock === NONE ? NONE : clock + i * stride);
    total += time;
    store<f64>(i << 3, time, NUMBERS);
    store<i32>(i << 2, i32(isLocal), CODES);
  }
  return !isNaN(total);
}
