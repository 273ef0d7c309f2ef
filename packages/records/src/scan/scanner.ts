import type { Scan } from './framing.js';
import type { RawRecord } from './raw-record.js';

/** Finds the records in a window of the input, one at a time. The format decides what lies between them. */
export interface Scanner<S extends Scan = Scan> {
  /** Whether the window holds the end of the input. */
  ended: boolean;
  /** The line on which the unread input starts. */
  line: number;
  readonly isSkipping: boolean;
  /** Whether the window ends inside a record that only a line end would show to be whole. */
  readonly lacksLineEnd: boolean;
  /** Returns the next record or comment, or `undefined` if the window has no more. */
  next(): RawRecord<S> | undefined;
  /**
   * Returns the position up to which a kernel may split the next records, or 0 if it may not. The byte before that
   * position, or the one at it, stops any scan.
   */
  kernelEnd(): number;
  /** Prepares for input that starts at a record, past any lines to skip. */
  reset(): void;
}
