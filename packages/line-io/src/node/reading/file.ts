import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkOptions, checkSize, findBom, type OptionNames } from '@bytestring/bytes-core/extend';
import { type BigIntStats, closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { LF } from '../../options.js';
import { MAY_BLOCK } from '../../sources/source.js';
import { FILE, type FileTraits, ORIGIN, REPEATABLE } from '../../sources/traits.js';
import { ChangeDetector, checkNotTruncated } from './change-detector.js';
import { CHUNK_SIZE, DescriptorReader, RecyclingReader } from './descriptor-reader.js';
import { checkPinned, isPinned, openingError, type PinnedFile } from './pinned-file.js';
import { hasTrueSize, regularFile, withFile } from './regular-file.js';
import { nodePath, type Path } from '../paths.js';

/** A source that can be read synchronously or asynchronously. */
export type ByteSource = Iterable<ByteString> & AsyncIterable<ByteString>;

/** The bytes of a file from `start` up to, but not including, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** Options of `file`. */
export interface FileOptions extends Partial<ByteRange> {
  readonly reuseMemory?: boolean | undefined;
}

const OPTIONS: OptionNames<FileOptions> = { start: true, end: true, reuseMemory: true };

/**
 * Returns a file, or a range of a file, as a source. Each pass opens the file at the first read, and closes
 * it when the pass ends or stops. In a range, line numbers count from the start of the range, and offsets
 * count from the start of the file. A pass stops at the size that the file had when it was opened, and
 * throws `FILE_CHANGED` if the file is truncated. To read a file as it grows, use `follow`.
 *
 * With `reuseMemory`, a chunk is valid only until the next is requested, which halves the cost of reading.
 * Use it only in a loop of your own that keeps no chunk, and never as a source of lines.
 *
 * @example
 * forEachLineSync(file('orders.csv'), () => undefined); // => 5
 * [...textLinesSync(file('orders.csv', { start: 3, end: 7 }))]; // => ['city']
 */
export function file(path: Path | PinnedFile, options: FileOptions = {}): ByteSource {
  const { start = 0, end = Infinity, reuseMemory } = checkOptions(options, OPTIONS, 'file');
  const pinned = isPinned(path) ? path : undefined;
  const name = nodePath(isPinned(path) ? path.path : path);
  const length = checkSize(end, checkSize(start, 0, 'start'), 'end') - start;

  const begin = (
    Reader: typeof DescriptorReader,
    fd: number,
    stats: BigIntStats,
  ): DescriptorReader => {
    checkPinned(fd, pinned);
    const detector = ChangeDetector.of(fd, stats, name);
    // A named pipe or a device cannot be read by position.
    return new Reader(
      fd,
      CHUNK_SIZE,
      detector?.hasSize || start > 0 ? start : null,
      length,
      detector,
    );
  };
  const readBy = (Reader: typeof DescriptorReader): ByteSource => ({
    *[Symbol.iterator]() {
      let fd: number;
      try {
        fd = openSync(name, 'r');
      } catch (error) {
        throw openingError(error, pinned);
      }
      try {
        yield* begin(Reader, fd, fstatSync(fd, { bigint: true }));
        checkPinned(fd, pinned);
      } finally {
        closeSync(fd);
      }
    },
    async *[Symbol.asyncIterator]() {
      const handle = await open(name, 'r').catch((error: unknown) => {
        throw openingError(error, pinned);
      });
      try {
        const stats = await handle.stat({ bigint: true });
        yield* begin(Reader, handle.fd, stats).chunks(stats.isFile());
        checkPinned(handle.fd, pinned);
      } finally {
        await handle.close();
      }
    },
  });
  const traits: FileTraits = { recycled: () => readBy(RecyclingReader) };
  return Object.assign(readBy(reuseMemory ? RecyclingReader : DescriptorReader), {
    [ORIGIN]: start,
    [FILE]: traits,
    [REPEATABLE]() {
      if (pinned) return pinned.size > 0;
      const stats = statSync(name);
      return stats.isFile() && stats.size > 0;
    },
    [MAY_BLOCK]: () => !pinned?.size && !statSync(name).isFile(),
  });
}

/** Returns the position after the first LF at or after `from`, or `size` if there is none. */
function nextLineStart(fd: number, from: number, size: number): number {
  for (const chunk of new DescriptorReader(fd, CHUNK_SIZE, from, size - from)) {
    const at = B.indexOf(chunk, LF);
    if (at >= 0) return from + at + 1;
    from += chunk.length;
  }
  return size;
}

/**
 * Splits a file into at most `parts` non-empty ranges of about equal size, to be read with
 * `file(path, range)` in workers or on other machines. Each range ends after an LF or at the end of the
 * file.
 *
 * A file with a UTF-16 or UTF-32 byte order mark is returned as one range. A pseudo-file, whose reported
 * size is unreliable, is returned as one range that ends at `Infinity`. Throws if `path` is not a regular
 * file.
 */
export function splitFile(path: Path, parts: number): ByteRange[] {
  checkSize(parts, 1, 'splitFile');
  regularFile(path, 'splitFile');
  return withFile(path, (fd) => {
    const total = fstatSync(fd).size;
    const head = new DescriptorReader(fd, 4, 0).nextSync();
    if (!head) return [];
    if (!hasTrueSize(fd, total)) return [{ start: 0, end: Infinity }];
    const bom = findBom(head);
    const ranges: ByteRange[] = [];
    for (
      let start = 0, left = bom && bom.encoding !== 'utf-8' ? 1 : Math.min(parts, total);
      start < total;
      left--
    ) {
      const end = nextLineStart(fd, start + Math.ceil((total - start) / left) - 1, total);
      ranges.push({ start, end });
      start = end;
    }
    checkNotTruncated(fd, total, nodePath(path));
    return ranges;
  });
}
