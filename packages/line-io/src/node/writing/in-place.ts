import type { ByteString } from '@bytestring/bytes-core';
import * as fs from 'node:fs';
import { throwIfAborted } from '../../async/abort.js';
import { identityOf, open, openPipe } from '../system.js';
import type { Destination } from './destination.js';
import { SelfReadGuard } from './self-overwrite.js';
import { copyAll, type Steps, syncOrAsync, writeAll } from './steps.js';
import { followLinks, TemporaryFile } from './temporary.js';

export interface Request {
  readonly path: string | Buffer;
  /** The status of the file before the write, if it existed. */
  readonly existing: fs.Stats | undefined;
  /** Whether the output is computed during the write, possibly from this same file. */
  readonly isStreamed: boolean;
  readonly signal: AbortSignal | undefined;
}

/** Opens a file, runs `use` on it, and closes it. */
export function* withOpenFile<T>(
  path: string | Buffer,
  flags: string | number,
  use: (fd: number) => Steps<T>,
): Steps<T> {
  const fd = fs.openSync(path, flags);
  try {
    return yield* use(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/**
 * Overwrites a file with the content of `from`. The file is truncated last, so that it keeps its disk space
 * during the copy.
 */
export function* copyOver(path: string | Buffer, from: TemporaryFile, content: string): Steps {
  try {
    yield* withOpenFile(path, fs.constants.O_WRONLY, function* (fd) {
      fs.ftruncateSync(fd, yield* copyAll(from.fd, fd));
    });
  } catch (error) {
    from.keepAfter(error, content);
    throw error;
  }
}

/** Writes a file in place. If the output reads the same file, the write fails and the file is restored. */
class InPlace implements Destination {
  readonly guard: SelfReadGuard | undefined;
  private readonly oldSize: number;
  private readonly isFile: boolean;
  private written: number | undefined;
  private backup: TemporaryFile | undefined;

  constructor(
    private readonly fd: number,
    private readonly request: Request,
    private readonly appends: boolean,
  ) {
    const stats = fs.fstatSync(fd, { bigint: true });
    this.oldSize = Number(stats.size);
    this.isFile = stats.isFile();
    if (!request.isStreamed || !this.isFile) return;
    this.guard = new SelfReadGuard(identityOf(stats), appends ? this.oldSize : undefined);
    // This write created the file, so a read that would otherwise have failed must not succeed.
    this.guard.isEnabled = !request.existing;
  }

  noteOutput(): void {
    if (this.guard && this.oldSize > 0) this.guard.isEnabled = true;
  }

  *write(block: ByteString, isLast: boolean): Steps {
    if (this.written === undefined) yield* this.begin(isLast);
    yield* writeAll(this.fd, block, this.request.signal);
    this.written = (this.written ?? 0) + block.length;
  }

  *undo(): Steps {
    const { fd, oldSize, written, backup } = this;
    if (!this.guard?.hasRejectedRead || written === undefined) return;
    if (backup) yield* copyOver(this.request.path, backup, 'old content');
    // Truncate only if nobody else has appended in the meantime, because their data must be kept.
    else if (fs.fstatSync(fd).size === oldSize + written) fs.ftruncateSync(fd, oldSize);
  }

  close(): void {
    this.guard?.dispose();
    this.backup?.close();
    fs.closeSync(this.fd);
  }

  private *begin(isWhole: boolean): Steps {
    const { guard } = this;
    // A new file is the usual case, and has no content to lose.
    if (!this.request.existing) guard?.dispose();
    else if (guard) guard.isEnabled = true;
    if (this.appends || !this.isFile) return;
    if (guard && !isWhole && this.oldSize > 0) yield* this.backUp();
    fs.ftruncateSync(this.fd);
  }

  /**
   * Makes a backup if possible. A lack of space or permission for a copy may be the reason for writing in
   * place.
   */
  private *backUp(): Steps {
    const { path, signal } = this.request;
    const backup = TemporaryFile.near(followLinks(path));
    if (!backup) return;
    try {
      yield* withOpenFile(path, 'r', (fd) => copyAll(fd, backup.fd, signal));
      this.backup = backup;
    } catch {
      backup.close();
      throwIfAborted(signal);
    }
  }
}

export function* inPlace(request: Request, appends: boolean): Steps<Destination> {
  const { path, existing, signal } = request;
  const { O_WRONLY, O_CREAT, O_APPEND } = fs.constants;
  const flags = O_WRONLY | O_CREAT | (appends ? O_APPEND : 0);
  const fd = yield* syncOrAsync(
    () => fs.openSync(path, flags),
    () => (existing?.isFIFO() ? openPipe(path, signal) : open(path, flags, 0o666)),
  );
  return new InPlace(fd, request, appends);
}
