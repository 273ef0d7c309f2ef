import * as fs from 'node:fs';
import type { ExistingContent } from '../../writer/sink.js';
import { errorCode, identityOf, readSomeSync } from '../system.js';
import type { FileOutput } from './file-output.js';
import { writeAll } from './steps.js';

/** Falls back to write-only access, so that a file without read permission can still be appended to. */
function openToAppend(path: string | Buffer): { fd: number; readError?: Error } {
  try {
    return { fd: fs.openSync(path, 'a+') };
  } catch (error) {
    if (errorCode(error) !== 'EACCES') throw error;
    return { fd: fs.openSync(path, 'a'), readError: error as Error };
  }
}

function contentOf(fd: number, readError: Error | undefined): ExistingContent {
  return {
    size: () => fs.fstatSync(fd).size,
    read(position, length) {
      if (readError) throw readError;
      const bytes = new Uint8Array(length);
      let filled = 0;
      for (let count = 1; count > 0 && filled < length; filled += count)
        count = readSomeSync(fd, bytes.subarray(filled), position + filled);
      return bytes.subarray(0, filled);
    },
  };
}

/**
 * Appends to a regular file. Bytes that are not kept are removed again, because a line that a failure
 * has cut would pass for a whole one once something else is appended.
 */
export function appending(path: string | Buffer): FileOutput {
  const { fd, readError } = openToAppend(path);
  const existing = contentOf(fd, readError);
  /** The range of the file that the bytes since the last `keep` take, if nobody else has appended. */
  let start = 0;
  let length = 0;

  function undo(): void {
    const now = fs.statSync(path, { bigint: true });
    const isSameFile = identityOf(now) === identityOf(fs.fstatSync(fd, { bigint: true }));
    // Windows cannot truncate through a descriptor that appends.
    if (isSameFile && Number(now.size) === start + length) fs.truncateSync(path, start);
  }

  return {
    existing,
    write(bytes) {
      if (length === 0) start = existing.size();
      return writeAll(fd, bytes, undefined, (count) => (length += count));
    },
    keep: () => void (length = 0),
    release() {
      try {
        if (length > 0) undo();
      } catch {
        // The error that stopped the output is the one reported.
      }
      fs.closeSync(fd);
    },
  };
}
