// The start of the input. A rule takes only the records that it needs, and is run again later if one of them
// has not arrived. Its answer therefore depends on the bytes alone, and clear input is never kept waiting.
import type { ByteString } from '@bytestring/bytes-core';
import type { Framing, Scan } from '../scan/framing.js';
import type { Options } from '../scan/options.js';
import type { RawRecord } from '../scan/raw-record.js';
import { scannerOf } from '../scan/line-scanner.js';

export const SAMPLE_SIZE = 262_144;
/** A rule that compares rows looks at this many. */
export const SAMPLE_ROWS = 100;
/** The share of those rows that must bear out a guess. */
export const MIN_MATCHING_SHARE = 0.8;

/** After this many attempts in vain, the sample must grow by a tenth before the next. That keeps the time linear. */
export const EAGER_ATTEMPTS = 128;

class NotYet extends Error {}

/** Returns `undefined` if `decide` needs more of the sample than has arrived. */
export function attempt<T>(decide: () => T): { readonly value: T } | undefined {
  try {
    return { value: decide() };
  } catch (error) {
    if (error instanceof NotYet) return undefined;
    throw error;
  }
}

export class Sample {
  constructor(
    /** UTF-8 or close to it, without a byte order mark. */
    readonly bytes: ByteString,
    /** Whether more bytes may be added, or the input goes on past the sample, or this is the whole input. */
    readonly state: 'growing' | 'full' | 'whole',
  ) {}

  /** Stops the current attempt unless the sample is complete. */
  awaitEnd(): void {
    if (this.state === 'growing') throw new NotYet();
  }

  /**
   * Yields the records and comments. A record that the end of the sample cuts off is left out unless it is
   * the first, and a record that exceeds a limit is the last.
   */
  *records<S extends Scan>(framing: Framing<S>, options: Options): Generator<RawRecord<S>> {
    const { bytes, state } = this;
    const scanner = scannerOf(
      bytes,
      framing,
      { ...options, maxLength: Infinity },
      options.skipLines,
    );
    scanner.ended = state !== 'growing';
    for (let record, isFirst = true; (record = scanner.next()); isFirst = false) {
      if (state === 'full' && !isFirst && record.start + record.text.length === bytes.length)
        return;
      yield record;
      if (record.limitProblem) return;
    }
    this.awaitEnd();
  }
}
