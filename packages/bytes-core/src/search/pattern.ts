import { type ByteString, viewOf } from '../type/byte-string.js';
import { BLOCK_SIZE } from '../kernels/contract.js';
import { kernelsFor, sharedPositions } from '../kernels/index.js';
import { type Probe, probeOf } from '../kernels/probe.js';
import { native } from '../type/native.js';
import { Automaton } from './automaton.js';
import { firstFarByte, INITIAL_BLOCK_SIZE } from './bytes.js';
import { firstMarkOf, nextMark } from './marks.js';

/**
 * The search switches to the automaton once it has compared more than this many bytes per byte of
 * input.
 */
const WORK_PER_BYTE = 4;

/** After a block of this size without a candidate, one call into the runtime costs nothing in comparison. */
const MIN_SKIP_SIZE = 8192;

/** Returns how many leading bytes of the needle match at `at`, where its first byte is known to match. */
function matchLengthAt(bytes: ByteString, at: number, { data, start, length }: ByteString): number {
  const base = bytes.start + at;
  let matched = 1;
  while (matched < length && bytes.data[base + matched] === data[start + matched]) matched++;
  return matched;
}

/**
 * Returns the first match at or after `origin`, or -1, like `Pattern.next`. In the shared chunk this
 * needs no preparation, so passing a needle for each line costs no more than using a prepared needle.
 */
export function firstSubstring(bytes: ByteString, needle: ByteString, origin: number): number {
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
      const matched = matchLengthAt(bytes, at - first, needle);
      if (matched === length) return at - first;
      work += matched;
    }
  }
  return new Pattern(needle).next(bytes, origin);
}

/**
 * Substring search for a non-empty needle, linear in the worst case.
 *
 * A kernel finds the candidate positions, where two of the needle's bytes match, and a loop checks each
 * candidate. If false candidates cost more than `WORK_PER_BYTE` allows, an automaton finishes the
 * search.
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
   * Returns the first match at or after `origin`, or -1. If `visit` is given, calls it with every
   * non-overlapping match instead, and returns -1. `visit` must not search.
   */
  next(bytes: ByteString, origin: number, visit?: (at: number) => void): number {
    const { length } = this.needle;
    const limit = bytes.length - length + 1;
    const positions = sharedPositions();
    let previousMatchEnd = origin;
    let work = 0;

    for (
      let from = origin, size = INITIAL_BLOCK_SIZE;
      from < limit;
      size = Math.min(size * 2, BLOCK_SIZE)
    ) {
      const to = Math.min(from + size, limit);
      const found = this.locate(bytes, from, to, positions);
      for (let i = 0; i < found; i++) {
        const at = from + positions[i]!;
        if (at < previousMatchEnd) continue;
        const matched = matchLengthAt(bytes, at, this.needle);
        if (matched === length) {
          if (!visit) return at;
          visit(at);
          previousMatchEnd = at + length;
        } else if ((work += matched) > WORK_PER_BYTE * (at - origin + length)) {
          return this.nextByAutomaton(bytes, at, visit);
        }
      }
      from = found === 0 && size >= MIN_SKIP_SIZE ? this.skip(bytes, to) : to;
    }
    return -1;
  }

  /** Returns the next position of the needle's first byte. If that is rare, the runtime finds it sooner. */
  private skip(bytes: ByteString, from: number): number {
    const at = native ? firstFarByte(bytes, this.needle.at(0)!, from) : from;
    return at < 0 ? bytes.length : at;
  }

  /**
   * Returns the last match that starts at or before `origin`, or -1. There must be room for the needle
   * between `origin` and the end of `bytes`.
   */
  previous(bytes: ByteString, origin: number): number {
    const { length } = this.needle;
    const positions = sharedPositions();
    let work = 0;

    for (
      let to = origin + 1, size = INITIAL_BLOCK_SIZE;
      to > 0;
      size = Math.min(size * 2, BLOCK_SIZE)
    ) {
      const from = Math.max(to - size, 0);
      for (let i = this.locate(bytes, from, to, positions) - 1; i >= 0; i--) {
        const at = from + positions[i]!;
        const matched = matchLengthAt(bytes, at, this.needle);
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
