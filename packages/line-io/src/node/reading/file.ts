import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkSize, findBom, invalidArgument } from '@bytestring/bytes-core/extend';
import { type BigIntStats, closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { LF } from '../../options.js';
import { MAY_BLOCK, ORIGIN } from '../../sources/source.js';
import { ChunkReader, CHUNK_SIZE, RecyclingReader } from './chunk-reader.js';
import { nodePath, type Path } from '../paths.js';
import { beginRead, endRead } from '../writing/open-reads.js';
import { checkNotOwnOutput } from '../writing/self-overwrite.js';

/** Chunks that can be read with or without promises. */
export type ByteSource = Iterable<ByteString> & AsyncIterable<ByteString>;

/** The bytes of a file from `start` up to, but not including, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** `@bytestring/records` looks for this on a source, so its name and meaning are fixed. */
const FILE = /* @__PURE__ */ Symbol.for('@bytestring/line-io/file');

interface FileTraits {
  /** The same bytes, in chunks that may be overwritten once the next is asked for. */
  recycled(): ByteSource;
  /** Whether a second pass gives the same bytes, which that of a pipe or a pseudo-file may not. */
  isRepeatable(): boolean;
}

export function withFile<T>(path: Path, use: (fd: number) => T): T {
  const fd = openSync(nodePath(path), 'r');
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

/**
 * A file, or a range of one, as a source. Each pass opens it at the first read and closes it when
 * it ends or stops. In a range, line numbers count from its start and offsets from the file's.
 *
 * @example
 * forEachLineSync(file('orders.csv'), () => undefined); // => 5
 * [...textLinesSync(file('orders.csv', { start: 3, end: 7 }))]; // => ['city']
 */
export function file(
  path: Path,
  { start = 0, end = Infinity }: Partial<ByteRange> = {},
): ByteSource {
  const name = nodePath(path);
  const length = checkSize(end, checkSize(start, 0, 'start'), 'end') - start;
  // A named pipe or a device has no positions.
  const position = start > 0 ? start : null;

  const readBy = (Reader: typeof ChunkReader): ByteSource => ({
    *[Symbol.iterator]() {
      const fd = openSync(name, 'r');
      let stats;
      try {
        stats = beginRead(fstatSync(fd, { bigint: true }));
        checkNotOwnOutput(stats, end);
        for (const chunk of new Reader(fd, CHUNK_SIZE, position, length)) {
          yield chunk;
          checkNotOwnOutput(stats, end);
        }
      } finally {
        endRead(stats);
        closeSync(fd);
      }
    },
    async *[Symbol.asyncIterator]() {
      const handle = await open(name, 'r');
      let stats;
      try {
        stats = beginRead(await handle.stat({ bigint: true }));
        checkNotOwnOutput(stats, end);
        const reader = new Reader(handle.fd, CHUNK_SIZE, position, length);
        for await (const chunk of reader.chunks(stats.isFile())) {
          yield chunk;
          checkNotOwnOutput(stats, end);
        }
      } finally {
        endRead(stats);
        await handle.close();
      }
    },
  });
  const traits: FileTraits = {
    recycled: () => readBy(RecyclingReader),
    isRepeatable() {
      const stats = statSync(name);
      return stats.isFile() && stats.size > 0;
    },
  };
  return Object.assign(readBy(ChunkReader), {
    [ORIGIN]: start,
    [FILE]: traits,
    [MAY_BLOCK]: () => !statSync(name).isFile(),
  });
}

export function hasByteAt(fd: number, position: number): boolean {
  return new ChunkReader(fd, 1, position).nextSync() !== undefined;
}

/** A pseudo-file claims 0 bytes, or more than it has. */
export const hasTrueSize = (fd: number, size: number): boolean =>
  size === 0 ? !hasByteAt(fd, 0) : hasByteAt(fd, size - 1);

/** The position after the first LF at or after `from`, or `size`. */
function nextLineStart(fd: number, from: number, size: number): number {
  for (const chunk of new ChunkReader(fd, CHUNK_SIZE, from, size - from)) {
    const at = B.indexOf(chunk, LF);
    if (at >= 0) return from + at + 1;
    from += chunk.length;
  }
  return size;
}

/**
 * Cuts a file into at most `parts` ranges of about equal size, each ending after an LF or at the
 * end, for `file(path, range)` in workers or on other machines. None is empty. A file with a
 * UTF-16 or UTF-32 byte order mark gives one range. So does a pseudo-file, whose size says nothing:
 * that range ends at `Infinity`. One that is not regular throws.
 */
export function splitFile(path: Path, parts: number): ByteRange[] {
  checkSize(parts, 1, 'splitFile');
  const { size } = regularFile(path, 'splitFile');
  return withFile(path, (fd) => {
    const head = new ChunkReader(fd, 4, 0).nextSync();
    if (!head) return [];
    const total = Number(size);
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
    return ranges;
  });
}

export function regularFile(path: Path, caller: string): BigIntStats {
  const stats = statSync(nodePath(path), { bigint: true });
  if (stats.isFile()) return stats;
  throw invalidArgument(caller, 'a regular file', String(nodePath(path)));
}
