import { type ByteString, viewOf } from '../type/byte-string.js';
import { BLOCK } from '../kernels/contract.js';
import { kernelsFor, sharedPositions } from '../kernels/index.js';
import { type Probe, probeOf } from '../kernels/probe.js';
import { Automaton } from './automaton.js';
import { FIRST_BLOCK } from './bytes.js';
import { firstMarkOf, nextMark } from './marks.js';

/** How many bytes may be compared for each byte passed before the automaton takes over. */
const WORK_PER_BYTE = 4;

/** How many of the needle's bytes match at a place where its first does. */
function matchedAt(bytes: ByteString, at: number, { data, start, length }: ByteString): number {
  const base = bytes.start + at;
  let matched = 1;
  while (matched < length && bytes.data[base + matched] === data[start + matched]) matched++;
  return matched;
}

/**
 * As `Pattern.next`. In the shared chunk it needs no preparation, so a needle that is passed for each
 * line costs no more than one that is prepared.
 */
export function firstPlace(bytes: ByteString, needle: ByteString, origin: number): number {
  const first = firstMarkOf(bytes, probeOf(needle));
  if (first >= 0) {
    const { length } = needle;
    const end = first + bytes.length - length + 1;
    for (
      let at = first + origin, work = 0;
      work <= WORK_PER_BYTE * (at - first - origin + length);
      at++
    ) {
      if ((at = nextMark(at, end)) >= end) return -1;
      const matched = matchedAt(bytes, at - first, needle);
      if (matched === length) return at - first;
      work += matched;
    }
  }
  return new Pattern(needle).next(bytes, origin);
}

/**
 * Substring search for a non-empty needle, linear in the worst case.
 *
 * A kernel finds the places where two of the needle's bytes fit, and a loop checks each one. On
 * input where that goes badly, the work outruns its budget and an automaton finishes the search.
 */
export class Pattern {
  readonly needle: ByteString;
  private readonly probe: Probe;
  private forward: Automaton | undefined;
  private backward: Automaton | undefined;

  constructor(needle: ByteString) {
    this.needle = needle;
    this.probe = probeOf(needle);
  }

  get automaton(): Automaton {
    return (this.forward ??= new Automaton(viewOf(this.needle)));
  }

  /**
   * The first match at or after `origin`, or -1. Given `visit`, which must not search, it passes
   * every match that overlaps no earlier one to that instead.
   */
  next(bytes: ByteString, origin: number, visit?: (at: number) => void): number {
    const { length } = this.needle;
    const limit = bytes.length - length + 1;
    const positions = sharedPositions();
    let free = origin;
    let work = 0;

    for (let from = origin, size = FIRST_BLOCK; from < limit; size = Math.min(size * 2, BLOCK)) {
      const to = Math.min(from + size, limit);
      const found = this.locate(bytes, from, to, positions);
      for (let i = 0; i < found; i++) {
        const at = from + positions[i]!;
        if (at < free) continue;
        const matched = matchedAt(bytes, at, this.needle);
        if (matched === length) {
          if (!visit) return at;
          visit(at);
          free = at + length;
        } else if ((work += matched) > WORK_PER_BYTE * (at - origin + length)) {
          return this.nextByAutomaton(bytes, at, visit);
        }
      }
      from = to;
    }
    return -1;
  }

  /** The last match that starts at or before `origin`, where the needle must fit; or -1. */
  previous(bytes: ByteString, origin: number): number {
    const { length } = this.needle;
    const positions = sharedPositions();
    let work = 0;

    for (let to = origin + 1, size = FIRST_BLOCK; to > 0; size = Math.min(size * 2, BLOCK)) {
      const from = Math.max(to - size, 0);
      for (let i = this.locate(bytes, from, to, positions) - 1; i >= 0; i--) {
        const at = from + positions[i]!;
        const matched = matchedAt(bytes, at, this.needle);
        if (matched === length) return at;
        if ((work += matched) > WORK_PER_BYTE * (origin - at + length)) {
          return this.previousByAutomaton(bytes, at);
        }
      }
      to = from;
    }
    return -1;
  }

  private locate({ data, start }: ByteString, from: number, to: number, out: Int32Array): number {
    return kernelsFor(to - from).locate(data, start + from, start + to, this.probe, out);
  }

  private nextByAutomaton(bytes: ByteString, from: number, visit?: (at: number) => void): number {
    const { automaton, needle } = this;
    for (let i = from, state = 0; i < bytes.length; i++) {
      state = automaton.step(state, bytes.data[bytes.start + i]!);
      if (state < needle.length) continue;
      if (!visit) return i + 1 - state;
      visit(i + 1 - state);
      state = 0;
    }
    return -1;
  }

  private previousByAutomaton(bytes: ByteString, origin: number): number {
    const { needle } = this;
    const automaton = (this.backward ??= new Automaton(needle.toUint8Array().reverse()));
    for (let i = origin + needle.length - 1, state = 0; i >= 0; i--) {
      state = automaton.step(state, bytes.data[bytes.start + i]!);
      if (state === needle.length) return i;
    }
    return -1;
  }
}
