import { Buffer } from 'node:buffer';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, resolve } from 'node:path';
import { errorCode } from '../system.js';

// Paths are handled as Latin-1, one character for each byte, so that any name survives.
export const asText = (path: string | Buffer): string => Buffer.from(path).toString('latin1');
const asBytes = (path: string): Buffer => Buffer.from(path, 'latin1');

/** The codes with which a folder refuses a new file, although a file in it may be writable. */
const READ_ONLY_CODES = new Set<unknown>(['EACCES', 'EPERM', 'EROFS']);

/** Unlike `resolve`, this keeps each `..`, whose meaning depends on the symbolic links before it. */
export function absolute(path: string | Buffer): Buffer {
  const text = asText(path);
  return asBytes(isAbsolute(text) ? text : `${asText(process.cwd())}/${text}`);
}

/** Returns the path that `path` leads to through symbolic links, even if that file does not exist yet. */
export function followLinks(path: Buffer): Buffer {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const link = fs.readlinkSync(path, 'latin1');
  return followLinks(asBytes(isAbsolute(link) ? link : `${dirname(asText(path))}/${link}`));
}

/** A new file that is open for reading and writing. */
export class TemporaryFile {
  readonly fd: number;
  readonly path: Buffer;
  /**
   * Whether `close` leaves the file alone, because it was renamed or holds the only complete copy of some
   * data.
   */
  isKept = false;

  private constructor(
    folder: string,
    mode: number,
    readonly isBeside: boolean,
  ) {
    // jsdom 20 has no `crypto.randomUUID`.
    const name = Buffer.from(crypto.getRandomValues(new Uint8Array(16))).toString('hex');
    this.path = asBytes(`${folder}/.${name}.tmp`);
    this.fd = fs.openSync(this.path, 'wx+', mode);
  }

  /**
   * Creates a file beside `target`. If that exists in a read-only folder, the system's temporary folder is
   * used. An error shows `name`, because the caller does not know of the temporary file.
   */
  static for(target: Buffer, exists: boolean, name: string): TemporaryFile {
    try {
      return new TemporaryFile(dirname(asText(target)), exists ? 0o600 : 0o666, true);
    } catch (caught) {
      if (exists && READ_ONLY_CODES.has(errorCode(caught)))
        return new TemporaryFile(asText(resolve(tmpdir())), 0o600, false);
      const error = caught as NodeJS.ErrnoException;
      error.message = error.message.replace(String(error.path), () => name);
      throw Object.assign(error, { path: name });
    }
  }

  close(): void {
    try {
      fs.closeSync(this.fd);
    } finally {
      if (!this.isKept) fs.rmSync(this.path, { force: true });
    }
  }
}
