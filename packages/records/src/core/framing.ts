// Finding where a record ends, in input that arrives in chunks.
import type { RowProblem } from '../errors.js';
import { isLineEnd } from './bytes.js';

/** The progress through one record. Positions count from its start. */
export interface Scan {
  /** How far it has come. When it is done, that is the length without the line end. */
  length: number;
  /** How many line ends lie within the record. */
  lineEnds: number;
}

export interface Framing<S extends Scan = Scan> {
  /** The most bytes that `run` looks at in one step. */
  readonly lookahead: number;
  /** Whether NUL bytes before a record are dropped. Truncating a log that is open leaves them. */
  readonly dropsNuls: boolean;
  begin(): S;
  /**
   * Continues with the record at `start`, and tells whether it came to the line end that closes it.
   * It takes no step from `stop` on, but may look as far as `end`.
   */
  run(scan: S, data: Uint8Array, start: number, stop: number, end: number): boolean;
  /** Called if the input ends before the record does. */
  finish?(scan: S, data: Uint8Array, start: number): void;
  /** A limit of the format's own that the record has passed. */
  checkLimits?(scan: S): RowProblem | undefined;
}

/** A record is a line, as in every log. */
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
