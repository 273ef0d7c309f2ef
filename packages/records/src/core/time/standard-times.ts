// The time formats that are read without a `format` option: ISO 8601, and those of access logs and HTTP.
import {
  DAY,
  fullYear,
  monthNamed,
  OFFSET,
  offsetOf,
  startOfDay,
  timeOfDay,
  type WrittenTime,
} from './calendar.js';

type Parts = Readonly<Record<string, string | undefined>>;

function standardPatterns(): RegExp[] {
  const clock = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?`;
  const zone = `(?: ?(?<zone>${OFFSET}))?`;
  const weekday = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*';
  const inYear = String.raw`(?<month>\d\d)-(?<day>\d\d)|W(?<week>\d\d)-(?<weekday>[1-7])|(?<ordinal>\d{3})`;
  return [
    String.raw`(?<year>\d{4}|[+-]\d{6})-(?:${inYear})(?:[T ]${clock}${zone})?`,
    String.raw`(?<year>\d{4})-(?<month>\d\d)`,
    String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)T(?<hour>\d\d)(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?${zone}`,
    String.raw`(?:\[(?=.*\]$)|(?!.*\]$))(?<day>\d\d?)/(?<name>[a-z]{3})/(?<year>\d{4}):${clock}${zone}\]?`,
    String.raw`(?:${weekday}, )?(?<day>\d\d?)[ -](?<name>[a-z]{3})[ -](?:(?<year>\d{4})|(?<shortYear>\d\d)) ${clock} (?<zone>${OFFSET})`,
    String.raw`${weekday} (?<name>[a-z]{3}) [ ]?(?<day>\d\d?) ${clock} (?<year>\d{4})`,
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

export function readStandardTime(text: string): WrittenTime | undefined {
  for (const pattern of (compiled ??= standardPatterns())) {
    const parts: Parts | undefined = pattern.exec(text)?.groups;
    if (!parts) continue;
    const { hour = '0', minute = '0', second = '0', fraction, zone } = parts;
    const local = dayOf(parts) + timeOfDay(Number(hour), Number(minute), Number(second), fraction);
    return { local, offset: zone === undefined ? undefined : offsetOf(zone) };
  }
  return undefined;
}
