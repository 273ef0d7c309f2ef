// Shares a file among threads. The file is divided into pieces, and a thread keeps reading for as long as
// it can claim the next piece. It then starts again in the middle of the longest unclaimed range, so a
// thread that starts late or runs slowly simply reads less.
import * as B from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import type { Shape } from '../scan/layout.js';
import { LF } from '../scan/ascii.js';
import { FILE_START, isProblem } from '../scan/format.js';
import { optionsOf } from '../scan/options.js';
import { scannerOf } from '../scan/record-scanner.js';
import type { Dialect } from '../dialect.js';
import { formatOf } from '../formats/choice.js';
import type { SharedFile } from './range-reader.js';
import { MIN_BYTES_PER_THREAD } from './threads.js';

const PIECES_PER_THREAD = 64;
const MAX_PIECE_SIZE = 16 * 1024 * 1024;
/** This many bytes at the start of a piece are searched for the start of a record. */
const SEARCHED_BYTES = 32_768;
const MAX_TRIED_LINES = 32;
/** A line is assumed to start a record if this many records of the right width can be read from there. */
const CHECKED_RECORDS = 4;
const UNCLAIMED = 0;

/** How a file is divided into pieces. Every thread gets a copy, and `owners` is in shared memory. */
export interface Partition {
  readonly file: SharedFile;
  readonly shape: Shape;
  readonly pieceSize: number;
  /** For each piece, the number of the thread that has claimed it. Threads are numbered from 1. */
  readonly owners: Int32Array;
}

export function partitionFile(
  file: SharedFile,
  size: number,
  threads: number,
  shape: Shape,
): Partition {
  const share = Math.ceil(size / (threads * PIECES_PER_THREAD));
  const pieceSize = Math.min(Math.max(share, MIN_BYTES_PER_THREAD), MAX_PIECE_SIZE);
  const owners = new Int32Array(new SharedArrayBuffer(4 * Math.ceil(size / pieceSize)));
  return { file, shape, pieceSize, owners };
}

function startsRecords(bytes: B.ByteString, dialect: Dialect, shape: Shape): boolean {
  const options = optionsOf(dialect);
  const decoder = { name: 'utf-8' };
  const start = { ...FILE_START, shape };
  const splitter = formatOf(dialect).open({ dialect, options, decoder, wanted: undefined, start });
  const scanner = scannerOf(bytes, splitter.framing, options);
  for (let seen = 0; seen < CHECKED_RECORDS;) {
    const record = scanner.next();
    if (!record) return seen > 0;
    const split = record.limitProblem ?? splitter.split(record);
    if (!split) continue;
    if (isProblem(split) || (split.length !== shape.width && !splitter.layout?.isKeyed))
      return false;
    seen++;
  }
  return true;
}

export class Pieces {
  constructor(
    readonly partition: Partition,
    private readonly dialect: Dialect,
    private readonly thread: number,
  ) {}

  claim(piece: number): boolean {
    return (
      Atomics.compareExchange(this.partition.owners, piece, UNCLAIMED, this.thread) === UNCLAIMED
    );
  }

  /**
   * Returns the offset of a line near the start of a piece that seems to start a record, or `undefined`
   * if there is no line end nearby. The line may be inside quotes, which only reading from the start of
   * the file can reveal.
   */
  boundaryOf(piece: number): number | undefined {
    const {
      file: { pinned },
      pieceSize,
      shape,
    } = this.partition;
    const start = piece * pieceSize;
    const bytes = B.concat([...file(pinned, { start, end: start + SEARCHED_BYTES })]);
    const lines = Array.from(B.indices(bytes, LF), (at) => at + 1).slice(0, MAX_TRIED_LINES);
    const boundary =
      lines.find((at) => startsRecords(bytes.slice(at), this.dialect, shape)) ?? lines[0];
    return boundary && start + boundary;
  }

  /**
   * Claims the middle piece of the longest unclaimed range, and returns that piece and its boundary.
   * Returns `undefined` if the range is too short to share, or has no boundary there.
   */
  steal(): { piece: number; boundary: number } | undefined {
    const { owners } = this.partition;
    for (;;) {
      let [longest, middle] = [0, 0];
      for (let piece = 0, run = 0; piece < owners.length; piece++) {
        run = Atomics.load(owners, piece) === UNCLAIMED ? run + 1 : 0;
        if (run > longest) [longest, middle] = [run, piece + 1 - Math.ceil(run / 2)];
      }
      const boundary = longest < 2 ? undefined : this.boundaryOf(middle);
      if (boundary === undefined) return undefined;
      if (this.claim(middle)) return { piece: middle, boundary };
    }
  }
}
