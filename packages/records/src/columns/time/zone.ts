// Time zones, by offset or through `Intl`.
import { checkString, invalidArgument } from '@bytestring/bytes-core/extend';
import { DAY, MAX_TIME, OFFSET, offsetOf, SECOND } from '../../calendar.js';

export interface Zone {
  /** How far the zone is ahead of UTC at an instant. */
  offsetAt(instant: number): number;
}

export const UTC: Zone = { offsetAt: () => 0 };

/**
 * No zone has changed its offset twice within this time, so a span has at most one change, which shows at
 * its ends.
 */
export const SPAN = 6 * DAY;
const MAX_CACHED_SPANS = 100_000;
const MAX_CACHED_ZONES = 64;

interface Span {
  readonly before: number;
  readonly after: number;
  /** The first instant with the offset `after`. */
  readonly change: number;
}

/** A zone with an IANA name. It caches what `Intl` reports for each span of days. */
class NamedZone implements Zone {
  private readonly spans = new Map<number, Span>();
  private lastIndex = NaN;
  private last!: Span;
  /** `instantOf` asks about the days before and after a time, which may lie in two spans. */
  private otherIndex = NaN;
  private other!: Span;

  constructor(private readonly format: Intl.DateTimeFormat) {}

  offsetAt(instant: number): number {
    const index = Math.floor(instant / SPAN);
    if (index !== this.lastIndex) {
      const span =
        index === this.otherIndex ? this.other : (this.spans.get(index) ?? this.computeSpan(index));
      this.other = this.last;
      this.otherIndex = this.lastIndex;
      this.last = span;
      this.lastIndex = index;
    }
    return instant < this.last.change ? this.last.before : this.last.after;
  }

  private lookUpOffset(instant: number): number {
    const text = this.format.format(Math.max(-MAX_TIME, Math.min(instant, MAX_TIME)));
    return offsetOf(text.slice(text.lastIndexOf('GMT')));
  }

  private computeSpan(index: number): Span {
    const { spans } = this;
    let [early, late] = [index * SPAN, (index + 1) * SPAN];
    const before = spans.get(index - 1)?.after ?? this.lookUpOffset(early);
    const after = spans.get(index + 1)?.before ?? this.lookUpOffset(late);
    while (before !== after && late - early > SECOND) {
      const middle = early + Math.floor((late - early) / 2 / SECOND) * SECOND;
      if (this.lookUpOffset(middle) === before) early = middle;
      else late = middle;
    }
    if (spans.size === MAX_CACHED_SPANS) spans.clear();
    const span = { before, after, change: late };
    spans.set(index, span);
    return span;
  }
}

const zones = /* @__PURE__ */ new Map<string, Zone>();

function newZone(name: string): Zone {
  const offset = new RegExp(`^(?:${OFFSET})$`, 'i').test(name) ? offsetOf(name) : NaN;
  if (!Number.isNaN(offset)) return offset === 0 ? UTC : { offsetAt: () => offset };
  try {
    // An abbreviation has several meanings, and V8 takes BST for Bangladesh. These are IANA names too.
    if (/^[a-z]{3}$/i.test(name) && !/^([CEMW]ET|[EHM]ST|PRC|RO[CK]|UCT)$/i.test(name))
      throw new RangeError();
    return new NamedZone(
      new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' }),
    );
  } catch {
    throw invalidArgument(
      'zone',
      'an offset such as "+05:30", or an IANA name such as "Europe/Oslo"',
      name,
    );
  }
}

/** Returns the zone with this name or offset, or UTC if `name` is `undefined`. */
export function zoneNamed(name: string | undefined): Zone {
  if (name === undefined) return UTC;
  const zone = zones.get(checkString(name, 'zone')) ?? newZone(name);
  if (zones.size === MAX_CACHED_ZONES) zones.clear();
  zones.set(name, zone);
  return zone;
}

/**
 * Returns the instant of a wall-clock time. As with Temporal's `compatible`, a time that the zone repeats
 * resolves to the earlier instant, and a time that it skips is moved forward by the length of the gap.
 */
export function instantOf(local: number, zone: Zone): number {
  const before = zone.offsetAt(local - DAY);
  const after = zone.offsetAt(local + DAY);
  if (before === after || zone.offsetAt(local - before) === before) return local - before;
  return local - (zone.offsetAt(local - after) === after ? after : before);
}
