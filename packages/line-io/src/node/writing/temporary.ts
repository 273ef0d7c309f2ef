import { Buffer } from 'node:buffer';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute } from 'node:path';

// Paths are handled as Latin-1, one character for each byte, so that any name survives.
export const asText = (path: string | Buffer): string => Buffer.from(path).toString('latin1');
const asBytes = (path: string): Buffer => Buffer.from(path, 'latin1');

/** The file that `path` leads to through symbolic links, even if it does not exist yet. */
export function followLinks(path: string | Buffer): Buffer {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return Buffer.from(path);
  const link = fs.readlinkSync(path, 'latin1');
  return followLinks(asBytes(isAbsolute(link) ? link : `${dirname(asText(path))}/${link}`));
}

/** A new file that is open for reading and writing. */
export class Temporary {
  readonly fd: number;
  readonly path: Buffer;
  /** Set once it has a better name, or holds the only whole copy of something. */
  isKept = false;

  private constructor(
    folder: string,
    mode: number,
    readonly isBeside: boolean,
  ) {
    this.path = asBytes(`${folder}/.${crypto.randomUUID()}.tmp`);
    this.fd = fs.openSync(this.path, 'wx+', mode);
  }

  static beside(file: Buffer, mode = 0o600): Temporary {
    return new Temporary(dirname(asText(file)), mode, true);
  }

  /** Beside `file` or in the system's folder, if either allows it. */
  static near(file: Buffer): Temporary | undefined {
    for (const isBeside of [true, false]) {
      try {
        return isBeside ? Temporary.beside(file) : new Temporary(asText(tmpdir()), 0o600, false);
      } catch {
        // The caller can do without.
      }
    }
    return undefined;
  }

  /** Adds to an error where the content can be found. */
  keepAfter(error: unknown, content: string): void {
    this.isKept = true;
    if (error instanceof Error) error.message += `. The ${content} is kept in ${String(this.path)}`;
  }

  close(): void {
    try {
      fs.closeSync(this.fd);
    } finally {
      if (!this.isKept) fs.rmSync(this.path, { force: true });
    }
  }
}
