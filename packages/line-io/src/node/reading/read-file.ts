import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkOptions, checkSize, describe, type OptionNames } from '@bytestring/bytes-core/extend';
import { type LazyByteString, type LimitOptions, unfoldChunks } from '@bytestring/bytes-lazy';
import { type BigIntStats, fstatSync, realpathSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { inputTooLong } from '../../reader/read-buffer.js';
import { ReaderSync } from '../../reader/reader-sync.js';
import { Reader } from '../../reader/reader.js';
import { ChangeDetector } from './change-detector.js';
import { CHUNK_SIZE, DescriptorReader } from './descriptor-reader.js';
import { hasByteAt, regularFile, withFile } from './regular-file.js';
import { nodePath, type Path } from '../paths.js';

/** A lazy file is opened for each chunk, so a chunk is as large as one scan can serve. See `shareScans`. */
const LAZY_CHUNK_SIZE = 131_072;

const OPTIONS: OptionNames<LimitOptions> = { limit: true };

/** Returns a reader with one buffer for the whole file, plus a spare byte for detecting the end. */
function wholeFileReader(
  path: Path,
  fd: number,
  stats: BigIntStats,
  { limit = 2 ** 32 - 1 }: LimitOptions,
): DescriptorReader {
  // A pseudo-file may report any size.
  const size = stats.isFile() ? Number(stats.size) : 0;
  const fits = size <= checkSize(limit, 0, 'limit');
  if (!fits && hasByteAt(fd, limit)) throw inputTooLong(limit, 0);
  const detector = ChangeDetector.of(fd, stats, nodePath(path));
  return new DescriptorReader(
    fd,
    fits && size > 0 ? size + 1 : CHUNK_SIZE,
    null,
    Infinity,
    detector,
  );
}

/**
 * Reads a whole file, which may be larger than 2 GiB. Throws `LIMIT_EXCEEDED` if the file is larger than
 * `limit`, and `FILE_CHANGED` if it is truncated while being read.
 *
 * @example
 * (await readFile('orders.csv', { limit: 4096 })).slice(0, 7); // => utf8('id,city')
 */
export async function readFile(path: Path, options: LimitOptions = {}): Promise<ByteString> {
  checkOptions(options, OPTIONS, 'readFile');
  const handle = await open(nodePath(path), 'r');
  try {
    const stats = await handle.stat({ bigint: true });
    return await new Reader(wholeFileReader(path, handle.fd, stats, options).chunks(false)).readAll(
      options,
    );
  } finally {
    await handle.close();
  }
}

/**
 * The synchronous version of `readFile`.
 *
 * @example
 * B.count(readFileSync('orders.csv'), 0x0a); // => 5
 */
export function readFileSync(path: Path, options: LimitOptions = {}): ByteString {
  checkOptions(options, OPTIONS, 'readFileSync');
  return withFile(path, (fd) =>
    new ReaderSync(wholeFileReader(path, fd, fstatSync(fd, { bigint: true }), options)).readAll(
      options,
    ),
  );
}

/**
 * Reads a regular file on demand, in constant memory. No descriptor stays open between chunks, so there is
 * nothing to close if you stop early. If the file's identity, size or modification time changes, reading
 * throws `FILE_CHANGED`.
 */
export function readFileLazy(path: Path): LazyByteString {
  const original = regularFile(path, 'readFileLazy');
  const resolved = realpathSync.native(nodePath(path), 'buffer');

  return unfoldChunks(0, (offset) =>
    withFile(resolved, (fd) => {
      const size = Math.min(LAZY_CHUNK_SIZE, Math.max(Number(original.size) - offset, 4096));
      const chunk = new DescriptorReader(fd, size, offset).nextSync();
      const now = fstatSync(fd, { bigint: true });
      if (
        (['dev', 'ino', 'size', 'mtimeNs'] as const).some((field) => now[field] !== original[field])
      ) {
        const message = `${describe(String(nodePath(path)))} changed while it was being read, at offset ${offset}. Use readFile to read it all at once, or file to read it in one pass.`;
        throw new ByteStringError('FILE_CHANGED', message, { offset });
      }
      return chunk && [chunk, offset + chunk.length];
    }),
  );
}
