import * as B from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import { Buffer } from 'node:buffer';
import { fstatSync, statSync } from 'node:fs';
import { nodePath, type Path } from '../paths.js';
import { errorCode, identityOf } from '../system.js';
import { checkNotTruncated, fileChanged } from './change-detector.js';
import { DescriptorReader } from './descriptor-reader.js';
import { hasTrueSize, withFile } from './regular-file.js';

/** How many bytes at each end of a pinned file are compared. */
const SAMPLE_SIZE = 1024;

/** A path and the identity of the file that it named. It is plain data, so it can be sent to a worker. */
export interface PinnedFile {
  readonly path: string | Uint8Array;
  /**
   * The size when the file was pinned. It is 0 for a pipe, a device or a pseudo-file, which are not
   * checked.
   */
  readonly size: number;
  /** Identifies the file and its content. Its format is private. */
  readonly fingerprint: Uint8Array;
}

export const isPinned = (path: Path | PinnedFile): path is PinnedFile =>
  'fingerprint' in Object(path);

function fingerprintOf(fd: number, size: number): B.ByteString {
  const stats = fstatSync(fd, { bigint: true });
  const length = Math.min(size, SAMPLE_SIZE);
  const samples = [0, size - length].flatMap((at) => [
    ...new DescriptorReader(fd, length, at, length),
  ]);
  return B.concat([B.ascii(`${identityOf(stats)}\n`), ...samples]);
}

/**
 * Records which file `path` currently names, for a job that opens it more than once. Pass the result to
 * `file` instead of the path. Reading then throws `FILE_CHANGED` if the file has been moved, replaced or
 * truncated, or if its first or last KiB has been rewritten. The file may grow. No descriptor stays open,
 * and a file that is already pinned is returned unchanged.
 *
 * @example
 * const orders = pinFile('orders.csv');
 * [...textLinesSync(file(orders, { end: 2 }))]; // => ['id']
 * forEachLineSync(file(orders), () => undefined); // => 5
 */
export function pinFile(path: Path | PinnedFile): PinnedFile {
  if (isPinned(path)) return path;
  const name = nodePath(path);
  const unchecked = {
    path: typeof name === 'string' ? name : new Uint8Array(name),
    size: 0,
    fingerprint: new Uint8Array(),
  };
  // Opening a named pipe would wait for its writer.
  if (!statSync(name).isFile()) return unchecked;
  return withFile(name, (fd) => {
    const { size } = fstatSync(fd);
    if (size === 0 || !hasTrueSize(fd, size)) return unchecked;
    return { ...unchecked, size, fingerprint: fingerprintOf(fd, size).toUint8Array() };
  });
}

const nameOf = ({ path }: PinnedFile): string | Buffer =>
  typeof path === 'string' ? path : Buffer.from(path);

/** Throws unless `fd` is the pinned file, with the content that it had. */
export function checkPinned(fd: number, pinned: PinnedFile | undefined): void {
  if (!pinned?.size) return;
  const expected = unsafeWrap(pinned.fingerprint);
  if (fingerprintOf(fd, pinned.size).equals(expected)) return;
  const name = nameOf(pinned);
  if (!B.startsWith(expected, fingerprintOf(fd, 0))) throw fileChanged(name, 'replaced');
  checkNotTruncated(fd, pinned.size, name);
  throw fileChanged(name, 'rewritten');
}

/** Returns the error to throw when opening the file has failed with `error`. */
export function openingError(error: unknown, pinned: PinnedFile | undefined): unknown {
  return pinned?.size && errorCode(error) === 'ENOENT'
    ? fileChanged(nameOf(pinned), 'moved or deleted')
    : error;
}
