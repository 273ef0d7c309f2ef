import type { ByteString } from '@bytestring/bytes-core';
import * as fs from 'node:fs';
import { identityOf, open, openPipe } from '../system.js';
import type { Destination } from './destination.js';
import { Guard } from './self-overwrite.js';
import { copyAll, either, type Steps, writeAll } from './steps.js';
import { followLinks, Temporary } from './temporary.js';

export interface Request {
  readonly path: string | Buffer;
  /** What was there before. */
  readonly existing: fs.Stats | undefined;
  /** The output is still to be computed, perhaps from this very file. */
  readonly isStreamed: boolean;
  readonly signal: AbortSignal | undefined;
}

/** Runs `use` on a file that is open for that time. */
export function* using<T>(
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

/** Gives a file the content of `from`. It is cut last, so that the room that it had is not lost. */
export function* copyOver(path: string | Buffer, from: Temporary, content: string): Steps {
  try {
    yield* using(path, fs.constants.O_WRONLY, function* (fd) {
      fs.ftruncateSync(fd, yield* copyAll(from.fd, fd));
    });
  } catch (error) {
    from.keepAfter(error, content);
    throw error;
  }
}

/** If the output turns out to read the file, that is an error, and the file is put back as it was. */
class InPlace implements Destination {
  readonly guard: Guard | undefined;
  private readonly oldSize: number;
  private readonly isFile: boolean;
  private written: number | undefined;
  private backup: Temporary | undefined;

  constructor(
    private readonly fd: number,
    private readonly request: Request,
    private readonly appends: boolean,
  ) {
    const stats = fs.fstatSync(fd, { bigint: true });
    this.oldSize = Number(stats.size);
    this.isFile = stats.isFile();
    if (!request.isStreamed || !this.isFile) return;
    this.guard = new Guard(identityOf(stats), appends ? this.oldSize : undefined);
    // Without this write, reading it would have failed.
    this.guard.isArmed = !request.existing;
  }

  noteOutput(): void {
    if (this.guard && this.oldSize > 0) this.guard.isArmed = true;
  }

  *write(block: ByteString, isLast: boolean): Steps {
    if (this.written === undefined) yield* this.begin(isLast);
    yield* writeAll(this.fd, block, this.request.signal);
    this.written = (this.written ?? 0) + block.length;
  }

  *undo(): Steps {
    const { fd, oldSize, written, backup } = this;
    if (!this.guard?.hasTripped || written === undefined) return;
    if (backup) yield* copyOver(this.request.path, backup, 'old content');
    // What others have added in the meantime must stay.
    else if (fs.fstatSync(fd).size === oldSize + written) fs.ftruncateSync(fd, oldSize);
  }

  close(): void {
    this.guard?.lift();
    this.backup?.close();
    fs.closeSync(this.fd);
  }

  private *begin(isWhole: boolean): Steps {
    const { guard } = this;
    // A new file is the usual case, and has no content to lose.
    if (!this.request.existing) guard?.lift();
    else if (guard) guard.isArmed = true;
    if (this.appends || !this.isFile) return;
    if (guard && !isWhole && this.oldSize > 0) yield* this.backUp();
    fs.ftruncateSync(this.fd);
  }

  /** Lack of room or permission for a copy may be the very reason for writing in place. */
  private *backUp(): Steps {
    const { path, signal } = this.request;
    const backup = Temporary.near(followLinks(path));
    if (!backup) return;
    try {
      yield* using(path, 'r', (fd) => copyAll(fd, backup.fd, signal));
      this.backup = backup;
    } catch {
      backup.close();
      signal?.throwIfAborted();
    }
  }
}

export function* inPlace(request: Request, appends: boolean): Steps<Destination> {
  const { path, existing, signal } = request;
  const { O_WRONLY, O_CREAT, O_APPEND } = fs.constants;
  const flags = O_WRONLY | O_CREAT | (appends ? O_APPEND : 0);
  const fd = yield* either(
    () => fs.openSync(path, flags),
    () => (existing?.isFIFO() ? openPipe(path, signal) : open(path, flags, 0o666)),
  );
  return new InPlace(fd, request, appends);
}
