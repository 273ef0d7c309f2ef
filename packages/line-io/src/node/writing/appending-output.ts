import { closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { errorCode, readSomeSync } from '../system.js';
import type { SinkOutput } from './sink-output.js';
import { writeAll } from './steps.js';

/** Falls back to write-only access, so that a file without read permission can still be appended to. */
function openToAppend(path: string | Buffer, isFile: boolean): { fd: number; readError?: Error } {
  try {
    return { fd: openSync(path, isFile ? 'a+' : 'a') };
  } catch (error) {
    if (errorCode(error) !== 'EACCES') throw error;
    return { fd: openSync(path, 'a'), readError: error as Error };
  }
}

/** Appends to a file, and lets a writer read the existing content. */
export function appendingOutput(path: string | Buffer): SinkOutput {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() ?? true;
  const { fd, readError } = openToAppend(path, isFile);
  const existing = {
    size: () => fstatSync(fd).size,
    read(position: number, length: number): Uint8Array {
      if (readError) throw readError;
      const bytes = new Uint8Array(length);
      let filled = 0;
      for (let count = 1; count > 0 && filled < length; filled += count)
        count = readSomeSync(fd, bytes.subarray(filled), position + filled);
      return bytes.subarray(0, filled);
    },
  };
  return {
    existing: isFile ? existing : undefined,
    write: (bytes) => writeAll(fd, bytes),
    release: () => closeSync(fd),
  };
}
