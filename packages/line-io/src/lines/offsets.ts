import type { ByteString } from '@bytestring/bytes-core';
import type { LineOptions } from '../options.js';
import type { Source, SourceSync } from '../sources/source.js';
import { Batches, BatchesSync, type Flavour } from './batcher.js';
import { endRemover } from './line-ends.js';
import { OneByOne, OneByOneSync } from './one-by-one.js';

/** A line and its place. Offsets count the source's own bytes; for `file` and `follow`, from the start of the file that the line is in. */
export interface PlacedLine {
  readonly line: ByteString;
  /** Where it starts. */
  readonly offset: number;
  /** Where the next starts. Once this one is dealt with, resume with `file(path, { start: nextOffset })`. */
  readonly nextOffset: number;
}

/** For a pipeline that keeps the ends, whose lines so have no gap between them. */
const placed =
  (options: LineOptions): Flavour<PlacedLine> =>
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

/** As `lines`, with the offsets from which a job can resume. */
export function linesWithOffsets(
  source: Source,
  options: LineOptions = {},
): AsyncIterableIterator<PlacedLine> {
  const batches = new Batches(source, { ...options, keepEnds: true }, placed(options));
  return new OneByOne(batches, options.signal);
}

/**
 * As `linesWithOffsets`, without waiting for a promise.
 *
 * @example
 * [...linesWithOffsetsSync(utf8('a\r\nb'))][1]; // => { line: utf8('b'), offset: 3, nextOffset: 4 }
 */
export function linesWithOffsetsSync(
  source: SourceSync,
  options: LineOptions = {},
): IterableIterator<PlacedLine> {
  const batches = new BatchesSync(source, { ...options, keepEnds: true }, placed(options));
  return new OneByOneSync(batches, options.signal);
}
