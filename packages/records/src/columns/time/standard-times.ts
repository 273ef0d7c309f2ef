// The time formats that are read without a `format` option: ISO 8601, those of logs and HTTP, and dates as
// people write them.
import type { Dialect } from '../../dialect.js';
import {
  DAY,
  fullYear,
  monthNamed,
  OFFSET,
  offsetOf,
  startOfDay,
  timeOfDay,
  type WrittenTime,
} from '../../calendar.js';

type Parts = Readonly<Record<string, string | undefined>>;

function standardPatterns(): RegExp[] {
  const clock = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?`;
  // Java adds the name of the zone to the offset, and Go adds an abbreviation and a reading of its clock.
  const suffix = String.raw`\[[\w/+-]+\]| [a-z]{2,5}(?: m=[+-][\d.]+)?`;
  const zone = `(?: ?(?<zone>${OFFSET})(?:${suffix})?)?`;
  const typedClock = String.raw`(?:(?:,? |T)${clock.replace('\\d\\d', '\\d\\d?')}(?: ?(?<half>[ap])m)?${zone})?`;
  const name = String.raw`(?<name>[a-z]{3,9})\.?`;
  const weekday = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*';
  const inYear = String.raw`(?<month>\d\d)-(?<day>\d\d)|W(?<week>\d\d)-(?<weekday>[1-7])|(?<ordinal>\d{3})`;
  return [
    String.raw`(?<year>\d{4}|[+-]\d{6})-(?:${inYear})(?:[T ]${clock}${zone})?`,
    String.raw`(?<year>\d{4})-(?<month>\d\d)`,
    String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)T(?<hour>\d\d)(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?${zone}`,
    String.raw`(?:\[(?=.*\]$)|(?!.*\]$))(?<day>\d\d?)/(?<name>[a-z]{3})/(?<year>\d{4})[: ]${clock}${zone}\]?`,
    String.raw`(?:${weekday}, )?(?<day>\d\d?)[ -](?<name>[a-z]{3})[ -](?:(?<year>\d{4})|(?<shortYear>\d\d)) ${clock} (?<zone>${OFFSET})`,
    String.raw`${weekday} (?<name>[a-z]{3}) [ ]?(?<day>\d\d?) ${clock} (?<year>\d{4})`,
    String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)T(?<hour>\d\d)${zone}`,
    String.raw`(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)${typedClock}`,
    String.raw`(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})${typedClock}`,
    String.raw`(?<first>\d\d?)(?<mark>[-/])(?<later>\d\d?)\k<mark>(?<year>\d{4})${typedClock}`,
    String.raw`(?:${weekday},? )?(?<day>\d\d?)\.?[ -]${name}[ -](?<year>\d{4})${typedClock}`,
    String.raw`(?:${weekday},? )?${name} (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})${typedClock}`,
  ].map((source) => new RegExp(`^${source}$`, 'i'));
}

let compiled: RegExp[] | undefined;

/** Returns the day of an ISO week date, which may be in the calendar year before or after `year`. */
function dayOfWeekDate(year: number, week: number, weekday: number): number {
  const firstMonday = (each: number): number => {
    const fourth = startOfDay(each, 1, 4);
    return fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
  };
  const day = firstMonday(year) + (7 * (week - 1) + weekday - 1) * DAY;
  return week > 0 && day < firstMonday(year + 1) ? day : NaN;
}

function dayOf({
  year: written,
  shortYear,
  month,
  name,
  day = '1',
  week,
  weekday,
  ordinal,
}: Parts): number {
  const year = written === undefined ? fullYear(Number(shortYear)) : Number(written);
  if (week) return dayOfWeekDate(year, Number(week), Number(weekday));
  if (!ordinal) return startOfDay(year, name ? monthNamed(name) : Number(month), Number(day));
  const start = startOfDay(year, 1, 1) + (Number(ordinal) - 1) * DAY;
  return Number(ordinal) > 0 && start < startOfDay(year + 1, 1, 1) ? start : NaN;
}

export type DateOrder = NonNullable<Dialect['dateOrder']>;

/**
 * Returns the order that a date such as `23/04/2026` shows, or `'ambiguous'` if it is a different day in each.
 * It returns `undefined` if the order makes no difference.
 */
export function orderShownBy(text: string): DateOrder | 'ambiguous' | undefined {
  const [, first, , later] = /^(\d\d?)([-/])(\d\d?)\2\d{4}(?!\d)/.exec(text)?.map(Number) ?? [];
  if (!first || !later || first === later || Math.min(first, later) > 12) return undefined;
  return first > 12 ? 'dmy' : later > 12 ? 'mdy' : 'ambiguous';
}

function hourOf({ hour = '0', half }: Parts): number {
  if (!half) return Number(hour);
  return Number(hour) >= 1 && Number(hour) <= 12
    ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0)
    : NaN;
}

/** Without `order`, a date that has two readings is not read. */
export function readStandardTime(text: string, order?: DateOrder): WrittenTime | undefined {
  for (const pattern of (compiled ??= standardPatterns())) {
    const parts: Parts | undefined = pattern.exec(text)?.groups;
    if (!parts) continue;
    const { first, later, minute = '0', second = '0', fraction, zone } = parts;
    const known = first && (order ?? orderShownBy(text));
    if (known === 'ambiguous') return undefined;
    const [day, month] = known === 'mdy' ? [later, first] : [first, later];
    const date = dayOf(first ? { year: parts.year, month, day } : parts);
    const local = date + timeOfDay(hourOf(parts), Number(minute), Number(second), fraction);
    return { local, offset: zone === undefined ? undefined : offsetOf(zone) };
  }
  return undefined;
}
