// Divides time into intervals, which are aligned to a zone's wall clock and counted from 1970.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { DAY, HOUR, monthOf, offsetText, SECOND, startOfMonth } from '../../calendar.js';
import { instantOf, SPAN, UTC, type Zone } from './zone.js';

/** A number of seconds, of weeks that start on Monday, or of months. Stored summaries have this form. */
export interface Interval {
  readonly count: number;
  readonly unit: 's' | 'w' | 'mo';
}

const UNITS: Readonly<Record<string, Interval>> = {
  s: { count: 1, unit: 's' },
  m: { count: 60, unit: 's' },
  h: { count: 3600, unit: 's' },
  d: { count: 86_400, unit: 's' },
  w: { count: 1, unit: 'w' },
  mo: { count: 1, unit: 'mo' },
  y: { count: 12, unit: 'mo' },
};

/** The Monday before 1970 began. */
const FIRST_MONDAY = -3 * DAY;
const LENGTHS = { s: SECOND, w: 7 * DAY, mo: 28 * DAY };

/** Parses a length such as `5m`. */
export function intervalOf(text: string): Interval {
  const [, times, name = ''] = /^([1-9]\d{0,4})([smhdwy]|mo)$/.exec(text) ?? [];
  if (typeof text !== 'string' || !times)
    throw invalidArgument(
      'interval',
      'a length such as "30s", "5m", "1h", "1d", "1w", "3mo" or "1y"',
      text,
    );
  const { count, unit } = UNITS[name]!;
  return { count: count * Number(times), unit };
}

export class Intervals {
  /** The length on the wall clock. For months, it is a lower bound. */
  private readonly length: number;
  /** The wall-clock times of the last interval of months that was looked up. */
  private months = { start: 0, end: 0 };
  /** The last start that was converted from the wall clock. */
  private last = { local: NaN, start: NaN };

  constructor(
    private readonly interval: Interval,
    private readonly zone: Zone,
  ) {
    this.length = interval.count * LENGTHS[interval.unit];
  }

  /**
   * Returns the start of the interval that contains `time`. An interval of up to an hour has a fixed
   * length, so an hour that the zone repeats is two intervals. A longer interval follows the wall clock, so
   * a day may have 23 or 25 hours. One whose start the clock skips starts as much later as the clock jumps.
   */
  startOf(time: number): number {
    const { length, zone } = this;
    const offset = zone.offsetAt(time);
    const local = this.floor(time + offset);
    if (length <= HOUR || zone === UTC) return local - offset;
    if (local !== this.last.local) this.last = { local, start: instantOf(local, zone) };
    const { start } = this.last;
    return start <= time ? start : this.startOf(local - offset);
  }

  /** Returns the start of an interval that contains all of `times`, or NaN if none clearly does. */
  startOfAll(times: Float64Array): number {
    let min = times[0] ?? NaN;
    let max = min;
    const limit = Math.min(this.length, SPAN);
    for (let i = 1; i < times.length; i++) {
      const time = times[i]!;
      if (time < min) min = time;
      else if (time > max) max = time;
      if (Number.isNaN(time) || max - min > limit) return NaN;
    }
    if (Number.isNaN(min) || this.zone.offsetAt(min) !== this.zone.offsetAt(max)) return NaN;
    const start = this.startOf(min);
    return start === this.startOf(max) ? start : NaN;
  }

  after(start: number): number {
    const step = Math.min(this.length, HOUR) / 2;
    const months = this.interval.unit === 'mo' ? this.monthsAround(start + DAY) : undefined;
    let time = start + Math.max((months ? months.end - months.start : this.length) - DAY, step);
    while (this.startOf(time) <= start) time += step;
    return this.startOf(time);
  }

  /** Formats a time in ISO 8601, to the second, with the zone's offset. */
  textOf(start: number): string {
    const offset = this.zone.offsetAt(start);
    const clock = new Date(start + offset).toISOString().slice(0, -'.000Z'.length);
    return clock + (this.zone === UTC ? 'Z' : offsetText(offset));
  }

  /** Returns the start of the interval that contains a wall-clock time, on the same clock. */
  private floor(local: number): number {
    const {
      length,
      interval: { unit },
    } = this;
    if (unit === 'mo') return this.monthsAround(local).start;
    const origin = unit === 'w' ? FIRST_MONDAY : 0;
    return origin + Math.floor((local - origin) / length) * length;
  }

  private monthsAround(local: number): { start: number; end: number } {
    const {
      months,
      interval: { count },
    } = this;
    if (local >= months.start && local < months.end) return months;
    const first = Math.floor(monthOf(local) / count) * count;
    return (this.months = { start: startOfMonth(first), end: startOfMonth(first + count) });
  }
}
