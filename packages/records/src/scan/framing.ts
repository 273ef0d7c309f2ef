// Finding where a record ends, in input that arrives in chunks.
import type { RowProblem } from '../errors.js';
import { isLineEnd } from './bytes.js';

/** The state of the scan through one record. Positions are relative to the record's start. */
export interface Scan {
  /**
   * How many bytes have been scanned. Once the scan is done, this is the record's length without its line
   * end.
   */
  length: number;
  /** How many line ends lie within the record. */
  lineEnds: number;
}

export interface Framing<S extends Scan = Scan> {
  /** The maximum number of bytes that `run` looks at in one step. */
  readonly lookahead: number;
  /**
   * Whether NUL bytes before a record are dropped. Truncating a log that is still being written leaves such
   * bytes.
   */
  readonly dropsNuls: boolean;
  begin(): S;
  /**
   * Continues scanning the record at `start`, and returns whether it reached the line end that ends the
   * record. No step starts at or after `stop`, but a step may look ahead as far as `end`.
   */
  run(scan: S, data: Uint8Array, start: number, stop: number, end: number): boolean;
  /** Called if the input ends before the record does. */
  finish?(scan: S, data: Uint8Array, start: number): void;
  /** Returns a problem if the record exceeds one of the format's own limits. */
  checkLimits?(scan: S): RowProblem | undefined;
}

/** The framing in which each line is a record, as in every log format. */
export const LINES: Framing = {
  lookahead: 0,
  dropsNuls: true,
  begin: () => ({ length: 0, lineEnds: 0 }),
  run(scan, data, start, stop) {
    let at = start + scan.length;
    while (at < stop && !isLineEnd(data[at])) at++;
    scan.length = at - start;
    return at < stop;
  },
};
