// Divides a file into pieces for threads to claim, and guesses where the records of a piece start.
import * as B from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import type { Shape } from '../scan/layout.js';
import { LF } from '../scan/ascii.js';
import { FILE_START, isProblem } from '../scan/format.js';
import { optionsOf } from '../scan/options.js';
import { scannerOf } from '../scan/line-scanner.js';
import type { Dialect } from '../dialect.js';
import { formatOf } from '../formats/choice.js';
import { claim, middleOfUnclaimed, newOwners } from './claims.js';
import type { SharedFile } from './range-reader.js';
import { MIN_BYTES_PER_THREAD } from './threads.js';

const PIECES_PER_THREAD = 64;
const MAX_PIECE_SIZE = 16 * 1024 * 1024;
/** This many bytes at the start of a piece are searched for the start of a record. */
const SEARCHED_BYTES = 32_768;
const MAX_TRIED_LINES = 32;
/** A line is assumed to start a record if this many records of the right width can be read from there. */
const CHECKED_RECORDS = 4;

/** How a file is divided into pieces. Every thread gets a copy, and `owners` is in shared memory. */
export interface Partition {
  readonly file: SharedFile;
  readonly shape: Shape;
  readonly pieceSize: number;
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
  const owners = newOwners(Math.ceil(size / pieceSize));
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
    return claim(this.partition.owners, piece, this.thread);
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
    for (let piece; (piece = middleOfUnclaimed(this.partition.owners, 2)) !== undefined;) {
      const boundary = this.boundaryOf(piece);
      if (boundary === undefined) break;
      if (this.claim(piece)) return { piece, boundary };
    }
    return undefined;
  }
}
