// Dates of the proleptic Gregorian calendar as milliseconds, independent of the system's time zone.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** The maximum distance of a `Date` from 1970, in either direction. */
export const MAX_TIME = 1e8 * DAY;

export const MONTHS =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(
    ' ',
  );
export const WEEKDAYS =
  /* @__PURE__ */ 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** A time as it is written. `local` is its wall-clock time, counted as if it were UTC. */
export interface WrittenTime {
  readonly local: number;
  /** How far its zone is ahead of UTC, if the text has an offset. */
  readonly offset: number | undefined;
}

/** Returns the start of a day, or NaN if there is no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? 28 + Number(isLeap) : 30 + ((month + (month >> 3)) & 1);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= length)) return NaN;
  // Years are counted from March, so that the leap day comes last.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day;
  return (365 * years + leapDays + dayOfYear - 719_469) * DAY;
}

/** Returns the start of a month. Months are counted from January 1970, which is 0. */
export function startOfMonth(month: number): number {
  const years = Math.floor(month / 12);
  return startOfDay(1970 + years, month - 12 * years + 1, 1);
}

/** Returns the month that contains `time`, counted as in `startOfMonth`. */
export function monthOf(time: number): number {
  // 400 years have 4,800 months and 146,097 days, and no month starts more than a few days from that average.
  const nearest = Math.round((time / DAY / 146_097) * 4800);
  return time < startOfMonth(nearest) ? nearest - 1 : nearest;
}

/**
 * Returns the milliseconds since midnight, or NaN if there is no such time. `24:00` is the end of the day,
 * and a leap second counts as the second before it.
 */
export function timeOfDay(hour: number, minute: number, second: number, fraction = ''): number {
  const time =
    hour * HOUR +
    minute * MINUTE +
    Math.min(second, 59) * SECOND +
    Number(fraction.slice(0, 3).padEnd(3, '0'));
  const isValid = minute < 60 && (second < 60 || (second === 60 && minute % 15 === 14));
  return isValid && (hour < 24 || (time === DAY && !/[1-9]/.test(fraction))) ? time : NaN;
}

/** Returns the month's number from 1, or 0 if `name` is not an English month or its first three letters. */
export function monthNamed(name: string): number {
  const wanted = name.toLowerCase();
  return (
    MONTHS.findIndex((month) =>
      [month, month.slice(0, 3)].some((each) => each.toLowerCase() === wanted),
    ) + 1
  );
}

/** As in POSIX, 69 to 99 are in the 1900s and the rest are in the 2000s. */
export const fullYear = (twoDigits: number): number => twoDigits + (twoDigits < 69 ? 2000 : 1900);

export const OFFSET = /* @__PURE__ */ (() =>
  String.raw`Z|UTC?|GMT|(?:GMT|UTC)?[+\-\u2212]\d\d(?::?\d\d(?::\d\d)?)?`)();

/** Returns the milliseconds of a text that matches `OFFSET`, or NaN if the offset is out of range. */
export function offsetOf(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  const size =
    hours < 24 && minutes < 60 && seconds < 60
      ? hours * HOUR + minutes * MINUTE + seconds * SECOND
      : NaN;
  return /[-\u2212]/.test(text) ? 0 - size : size;
}

export const padded = (value: number, width: number): string => String(value).padStart(width, '0');

/** Formats an offset as `+05:30`, or with another `separator`. */
export function offsetText(offset: number, separator = ':'): string {
  const seconds = Math.abs(offset) / SECOND;
  const text = `${offset < 0 ? '-' : '+'}${padded(Math.floor(seconds / 3600), 2)}${separator}${padded(Math.floor(seconds / 60) % 60, 2)}`;
  return seconds % 60 === 0 ? text : `${text}:${padded(seconds % 60, 2)}`;
}
