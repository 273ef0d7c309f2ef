// Shares a file among threads. It is divided into pieces, and a thread reads on for as long as it can
// claim the next. Then it starts anew in the middle of what is left, so a thread that starts late or
// runs slowly just gets less.
import * as B from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import type { Shape } from '../core/layout.js';
import { LF } from '../core/ascii.js';
import { FILE_START, isProblem } from '../core/format.js';
import { optionsOf } from '../core/options.js';
import { scannerOf } from '../core/record-scanner.js';
import type { Dialect } from '../dialect.js';
import { formatOf } from '../formats/choice.js';
import type { SharedFile } from './stretch.js';
import { SMALLEST_SHARE } from './threads.js';

const PIECES_PER_THREAD = 64;
const LARGEST_PIECE = 16 * 1024 * 1024;
/** How far past the start of a piece a record is looked for. */
const SEARCHED_BYTES = 32_768;
const TRIED_LINES = 32;
/** So many records of the right width make a line look like the start of one. */
const CONVINCING_RECORDS = 4;
const UNCLAIMED = 0;

/** Plain data and shared memory, which every thread has. */
export interface Division {
  readonly file: SharedFile;
  readonly shape: Shape;
  readonly pieceSize: number;
  /** For each piece, the number of the thread that has it, from 1. */
  readonly owners: Int32Array;
}

export function divide(file: SharedFile, size: number, threads: number, shape: Shape): Division {
  const share = Math.ceil(size / (threads * PIECES_PER_THREAD));
  const pieceSize = Math.min(Math.max(share, SMALLEST_SHARE), LARGEST_PIECE);
  const owners = new Int32Array(new SharedArrayBuffer(4 * Math.ceil(size / pieceSize)));
  return { file, shape, pieceSize, owners };
}

function startsRecords(bytes: B.ByteString, dialect: Dialect, shape: Shape): boolean {
  const options = optionsOf(dialect);
  const decoder = { name: 'utf-8', isStated: true };
  const start = { ...FILE_START, shape };
  const splitter = formatOf(dialect).open({ dialect, options, decoder, wanted: undefined, start });
  const scanner = scannerOf(bytes, splitter.framing, options);
  for (let seen = 0; seen < CONVINCING_RECORDS;) {
    const record = scanner.next();
    if (!record) return seen > 0;
    const split = record.excess ?? splitter.split(record);
    if (!split) continue;
    if (isProblem(split) || (split.length !== shape.width && !splitter.layout?.isKeyed))
      return false;
    seen++;
  }
  return true;
}

export class Pieces {
  constructor(
    readonly division: Division,
    private readonly dialect: Dialect,
    private readonly thread: number,
  ) {}

  claim(piece: number): boolean {
    return (
      Atomics.compareExchange(this.division.owners, piece, UNCLAIMED, this.thread) === UNCLAIMED
    );
  }

  /**
   * A line near the start of a piece that seems to start a record, if it has a line end there. It may
   * lie inside quotes, which only a reading from the start of the file can tell.
   */
  cutOf(piece: number): number | undefined {
    const {
      file: { pinned },
      pieceSize,
      shape,
    } = this.division;
    const start = piece * pieceSize;
    const bytes = B.concat([...file(pinned, { start, end: start + SEARCHED_BYTES })]);
    const lines = Array.from(B.indices(bytes, LF), (at) => at + 1).slice(0, TRIED_LINES);
    const cut = lines.find((at) => startsRecords(bytes.slice(at), this.dialect, shape)) ?? lines[0];
    return cut && start + cut;
  }

  /** Claims the middle of the longest unclaimed run, if it is worth sharing, and gives its cut. */
  steal(): { piece: number; cut: number } | undefined {
    const { owners } = this.division;
    for (;;) {
      let [longest, middle] = [0, 0];
      for (let piece = 0, run = 0; piece < owners.length; piece++) {
        run = Atomics.load(owners, piece) === UNCLAIMED ? run + 1 : 0;
        if (run > longest) [longest, middle] = [run, piece + 1 - Math.ceil(run / 2)];
      }
      const cut = longest < 2 ? undefined : this.cutOf(middle);
      if (cut === undefined) return undefined;
      if (this.claim(middle)) return { piece: middle, cut };
    }
  }
}
