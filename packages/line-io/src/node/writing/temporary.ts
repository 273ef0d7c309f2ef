import { describe } from '@bytestring/bytes-core/extend';
import { Buffer } from 'node:buffer';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute } from 'node:path';

// Paths are handled as Latin-1, one character for each byte, so that any name survives.
export const asText = (path: string | Buffer): string => Buffer.from(path).toString('latin1');
const asBytes = (path: string): Buffer => Buffer.from(path, 'latin1');

/** Returns the path that `path` leads to through symbolic links, even if that file does not exist yet. */
export function followLinks(path: string | Buffer): Buffer {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return Buffer.from(path);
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

  static beside(file: Buffer, mode = 0o600): TemporaryFile {
    return new TemporaryFile(dirname(asText(file)), mode, true);
  }

  /**
   * Creates a file beside `file`, or else in the system's temporary folder. Returns `undefined` if both
   * fail.
   */
  static near(file: Buffer): TemporaryFile | undefined {
    for (const isBeside of [true, false]) {
      try {
        return isBeside
          ? TemporaryFile.beside(file)
          : new TemporaryFile(asText(tmpdir()), 0o600, false);
      } catch {
        // The caller can continue without a temporary file.
      }
    }
    return undefined;
  }

  /** Keeps the file, and adds its path to the error's message so that the content can be recovered. */
  keepAfter(error: unknown, content: string): void {
    this.isKept = true;
    // Under Jest, the errors of `node:fs` come from another realm.
    if (error instanceof Error || describe(error) === 'Error')
      (error as Error).message += `. The ${content} is kept in ${String(this.path)}`;
  }

  close(): void {
    try {
      fs.closeSync(this.fd);
    } finally {
      if (!this.isKept) fs.rmSync(this.path, { force: true });
    }
  }
}
