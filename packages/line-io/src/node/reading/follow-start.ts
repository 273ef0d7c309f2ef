// Decides in which file, and at which offset, `follow` starts.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkSize, describe, findBom, invalidArgument } from '@bytestring/bytes-core/extend';
import { Buffer } from 'node:buffer';
import { fstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FilePosition } from '../../sources/source.js';
import { CHUNK_SIZE, DescriptorReader } from './descriptor-reader.js';
import { encodedDelimiter } from './joined-files.js';
import { withFile } from './regular-file.js';

/** This many bytes before a position are compared, to check that the file has not been rewritten. */
export const RECENT_SIZE = 256;

export interface FollowStart {
  /** The followed path, or the name that its file was given in a rotation. */
  readonly path: string | Buffer;
  readonly offset: number;
  /** The last bytes before `offset`. */
  readonly recent: ByteString;
  /** The encoding that the file's byte order mark indicates, if `offset` is past it. */
  readonly encoding: string | undefined;
}

/**
 * Names a file by its inode and the FNV-1a hash of the bytes before a position. An inode alone is not enough,
 * because a truncated file keeps it and a new file may reuse it. Users store this name, so its form is fixed.
 */
export function fileName(inode: bigint, recent: ByteString): string {
  return `${inode}:${fnv1a(recent).toString(16)}`;
}

function fnv1a(bytes: ByteString): number {
  return B.foldl(bytes, (hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

const readRange = (fd: number, start: number, length: number): ByteString =>
  B.concat(new DescriptorReader(fd, CHUNK_SIZE, start, length));

function startAt(fd: number, path: string | Buffer, offset: number): FollowStart {
  const length = Math.min(offset, RECENT_SIZE);
  const encoding = findBom(readRange(fd, 0, Math.min(offset, 4)))?.encoding;
  return { path, offset, recent: readRange(fd, offset - length, length), encoding };
}

function afterLastLine(fd: number, delimiter: ByteString): number {
  const lineEnd = encodedDelimiter(delimiter, findBom(readRange(fd, 0, 4))?.encoding);
  const unit = lineEnd.length / delimiter.length;
  for (let end = fstatSync(fd).size, start; end > 0; end = start) {
    start = Math.max(end - CHUNK_SIZE, 0);
    let block = readRange(fd, start, end - start + lineEnd.length - 1);
    for (let at; (at = B.lastIndexOf(block, lineEnd)) >= 0;) {
      if ((start + at) % unit === 0) return start + at + lineEnd.length;
      block = B.take(block, at + lineEnd.length - 1);
    }
  }
  return 0;
}

/** An offset past the end shows that the file was truncated or replaced, so it is read from its start. */
function atOffset(
  fd: number,
  path: string | Buffer,
  offset: number,
  delimiter: ByteString,
): FollowStart {
  if (offset > fstatSync(fd).size) return startAt(fd, path, 0);
  const start = startAt(fd, path, offset);
  const { recent, encoding } = start;
  const isFirstLine = offset === (findBom(recent)?.length ?? 0);
  if (isFirstLine || B.endsWith(recent, encodedDelimiter(delimiter, encoding))) return start;
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    `follow: offset ${offset} of ${describe(String(path))} is inside a line. If the file may have been rotated, start at the position that linesWithOffsets gives. If its lines do not end in LF, set delimiter.`,
    { offset },
  );
}

/** Yields `path`, and then the other names in its folder, one of which a rotation may have given its file. */
function* namesNear(path: string | Buffer): Generator<string | Buffer> {
  yield path;
  const folder = dirname(realpathSync.native(path, 'latin1'));
  for (const name of readdirSync(Buffer.from(folder, 'latin1'), 'latin1'))
    yield Buffer.from(`${folder}/${name}`, 'latin1');
}

function atPosition(
  path: string | Buffer,
  { file, offset }: FilePosition,
): FollowStart | undefined {
  for (const name of namesNear(path)) {
    const stats = statSync(name, { bigint: true, throwIfNoEntry: false });
    if (!stats?.isFile() || !file.startsWith(`${stats.ino}:`)) continue;
    const start = withFile(name, (fd) => startAt(fd, name, offset));
    return stats.size >= offset && fileName(stats.ino, start.recent) === file ? start : undefined;
  }
  return undefined;
}

export function followStart(
  path: string | Buffer,
  start: number | 'end' | FilePosition,
  delimiter: ByteString,
): FollowStart {
  if (start === 'end')
    return withFile(path, (fd) => startAt(fd, path, afterLastLine(fd, delimiter)));
  if (typeof start === 'number')
    return withFile(path, (fd) => atOffset(fd, path, checkSize(start, 0, 'start'), delimiter));
  if (typeof (start as Partial<FilePosition> | null)?.file !== 'string')
    throw invalidArgument('start', "an offset, a position or 'end'", start);
  checkSize(start.offset, 0, 'start.offset');
  return atPosition(path, start) ?? followStart(path, 0, delimiter);
}
