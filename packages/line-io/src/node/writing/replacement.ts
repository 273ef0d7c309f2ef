// New content that is written elsewhere first, so that the old stays whole until the new is.
import * as fs from 'node:fs';
import { promisify } from 'node:util';
import { errorCode } from '../system.js';
import type { Destination } from './destination.js';
import { copyOver, inPlace, type Request } from './in-place.js';
import { either, type Steps, writeAll } from './steps.js';
import { asText, followLinks, Temporary } from './temporary.js';

/** How a file system, or a container without root, says that it does not do something. */
const REFUSALS = new Set<unknown>(['EPERM', 'EACCES', 'EINVAL', 'ENOSYS', 'ENOTSUP']);

function unlessRefused(error: unknown): void {
  if (!REFUSALS.has(errorCode(error))) throw error;
}

function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    unlessRefused(error);
  }
}

/** Gives a file as much of another's owner, group and mode as it may, and tells whether that was all. */
function imitate(fd: number, { uid, gid, mode }: fs.Stats): boolean {
  // Only root may give a file away, but its owner may choose among its own groups.
  attempt(() => fs.fchownSync(fd, -1, gid));
  attempt(() => fs.fchownSync(fd, uid, -1));
  attempt(() => fs.fchmodSync(fd, mode & 0o7777));
  const now = fs.fstatSync(fd);
  return now.uid === uid && now.gid === gid && now.mode === mode;
}

function* rename(temporary: Temporary, target: Buffer, signal: AbortSignal | undefined): Steps {
  yield* either(
    () => attempt(() => fs.fsyncSync(temporary.fd)),
    () => promisify(fs.fsync)(temporary.fd).catch(unlessRefused),
  );
  signal?.throwIfAborted();
  fs.renameSync(temporary.path, target);
  temporary.isKept = true;
}

/** Renames where nobody could tell that from writing the file, and otherwise copies. */
function* renameOrCopy(temporary: Temporary, target: Buffer, request: Request): Steps {
  const { path, existing, signal } = request;
  try {
    if (existing?.nlink === 1 && temporary.isBeside && imitate(temporary.fd, existing)) {
      yield* rename(temporary, target, signal);
      return;
    }
  } catch (error) {
    // A file that is mounted by itself cannot be replaced.
    if (errorCode(error) !== 'EBUSY' && errorCode(error) !== 'EXDEV') unlessRefused(error);
  }
  signal?.throwIfAborted();
  yield* copyOver(path, temporary, 'new content');
}

/** Unless it `mustBeAtomic`, it works wherever writing in place does, and keeps hard links. */
export function* replacement(request: Request, mustBeAtomic: boolean): Steps<Destination> {
  const { path, existing, signal } = request;
  // Such a name stands for an open descriptor, whose owner has chosen whether to truncate.
  if (/^\/dev\/(std(out|err)|fd\/\d+)$/.test(asText(path))) return yield* inPlace(request, true);
  // A device or a pipe is not replaced, but written to.
  if (existing && !existing.isFile()) return yield* inPlace(request, false);
  // A rename needs no permission on the file, so a read-only one would be replaced without this.
  if (existing) fs.accessSync(path, fs.constants.W_OK);

  const target = followLinks(path);
  const temporary = mustBeAtomic
    ? Temporary.beside(target, existing ? 0o600 : 0o666)
    : Temporary.near(target);
  if (!temporary) return yield* inPlace(request, false);
  return {
    *write(block, isLast) {
      yield* writeAll(temporary.fd, block);
      if (!isLast) return;
      if (!mustBeAtomic) return yield* renameOrCopy(temporary, target, request);
      if (existing) imitate(temporary.fd, existing);
      yield* rename(temporary, target, signal);
    },
    close: () => temporary.close(),
  };
}
