import type { ByteString } from '@bytestring/bytes-core';
import { checkLineOptions, type LineOptions } from '../options.js';
import type { FilePosition, FollowedFile, Source, SourceSync } from '../sources/source.js';
import { Batches, BatchesSync, type LineConverter } from './batcher.js';
import { endRemover } from './line-ends.js';
import { LineIterator, LineIteratorSync } from './line-iterator.js';

/**
 * A line and its position. Offsets count the source's original bytes. For `file` and `follow`, they count
 * from the start of the file that contains the line.
 */
export interface PlacedLine {
  readonly line: ByteString;
  /** Where the line starts. */
  readonly offset: number;
  /**
   * Where the next line starts. After processing this line, resume with
   * `file(path, { start: nextOffset })`.
   */
  readonly nextOffset: number;
}

/** A line of a followed file. */
export interface FollowedLine extends PlacedLine {
  /** Where the next line starts, and in which file. Resume with `follow(path, { start: position })`. */
  readonly position: FilePosition;
}

/**
 * Adds offsets to lines. The pipeline must keep line ends, so that each line starts where the last one
 * ended.
 */
const withOffsets =
  (options: LineOptions): LineConverter<PlacedLine> =>
  (pipeline) => {
    const trim = endRemover(options);
    let next = 0;
    let boundaries = -1;
    return (whole) => {
      const offset = boundaries === pipeline.boundaries ? next : pipeline.firstOffset;
      ({ boundaries } = pipeline);
      next =
        offset +
        (pipeline.encoding.startsWith('utf-16') ? 2 * whole.toString().length : whole.length);
      return { line: trim(whole), offset, nextOffset: next };
    };
  };

const withPositions =
  (
    options: LineOptions,
    positionAt: (offset: number) => FilePosition,
  ): LineConverter<FollowedLine> =>
  (pipeline) => {
    const place = withOffsets(options)(pipeline);
    return (whole, lineNumber) => {
      const placed = place(whole, lineNumber);
      return { ...placed, position: positionAt(placed.nextOffset) };
    };
  };

/**
 * Like `lines`, but each line comes with its offsets, and in a followed file with the position from which `follow` can
 * resume.
 *
 * @example
 * for await (const { nextOffset } of linesWithOffsets(utf8('a\r\n'))) console.log(nextOffset);
 */
export function linesWithOffsets(
  source: FollowedFile,
  options?: LineOptions,
): AsyncIterableIterator<FollowedLine>;
/** Like `lines`, but each line comes with the offsets from which a job can resume. */
export function linesWithOffsets(
  source: Source,
  options?: LineOptions,
): AsyncIterableIterator<PlacedLine>;
export function linesWithOffsets(
  source: Source,
  options: LineOptions = {},
): AsyncIterableIterator<PlacedLine> {
  checkLineOptions(options, 'linesWithOffsets');
  const followed = (Object(source) as Partial<FollowedFile>).withPositions?.();
  const converter = followed
    ? withPositions(options, (offset) => followed.positionAt(offset))
    : withOffsets(options);
  const batches = new Batches(followed ?? source, { ...options, keepEnds: true }, converter);
  return new LineIterator(batches, options.signal);
}

/**
 * The synchronous version of `linesWithOffsets`.
 *
 * @example
 * [...linesWithOffsetsSync(utf8('a\r\nb'))][1]; // => { line: utf8('b'), offset: 3, nextOffset: 4 }
 */
export function linesWithOffsetsSync(
  source: SourceSync,
  options: LineOptions = {},
): IterableIterator<PlacedLine> {
  checkLineOptions(options, 'linesWithOffsetsSync');
  const batches = new BatchesSync(source, { ...options, keepEnds: true }, withOffsets(options));
  return new LineIteratorSync(batches, options.signal);
}
