// Divides time into intervals of one length, which are aligned to a zone's wall clock.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { DAY, HOUR, MINUTE, offsetText, SECOND } from './calendar.js';
import { instantOf, UTC, type Zone } from './zone.js';

const UNITS: Readonly<Record<string, number>> = { s: SECOND, m: MINUTE, h: HOUR, d: DAY };

/** Returns the milliseconds in a length such as `5m`. */
export function lengthOf(text: string): number {
  const [, count, unit = ''] = /^([1-9]\d{0,4})([smhd])$/.exec(text) ?? [];
  if (typeof text !== 'string' || !count)
    throw invalidArgument('interval', 'a length such as "30s", "5m", "1h" or "1d"', text);
  return Number(count) * UNITS[unit]!;
}

export class Intervals {
  constructor(
    readonly length: number,
    private readonly zone: Zone,
  ) {}

  /**
   * Returns the start of the interval that contains `time`. An interval of up to an hour has a fixed
   * length, so an hour that the zone repeats is two intervals. A longer interval follows the wall clock, so
   * a day may have 23 or 25 hours. One whose start the clock skips starts as much later as the clock jumps.
   */
  startOf(time: number): number {
    const { length, zone } = this;
    const offset = zone.offsetAt(time);
    const local = Math.floor((time + offset) / length) * length;
    if (length <= HOUR || zone === UTC) return local - offset;
    const start = instantOf(local, zone);
    return start <= time ? start : this.startOf(local - offset);
  }

  after(start: number): number {
    const step = Math.min(this.length, HOUR) / 2;
    let time = start + Math.max(this.length - DAY, step);
    while (this.startOf(time) <= start) time += step;
    return this.startOf(time);
  }

  /** Formats a time in ISO 8601, to the second, with the zone's offset. */
  textOf(start: number): string {
    const offset = this.zone.offsetAt(start);
    const clock = new Date(start + offset).toISOString().slice(0, -'.000Z'.length);
    return clock + (this.zone === UTC ? 'Z' : offsetText(offset));
  }
}
