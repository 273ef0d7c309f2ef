// Writes new content to a temporary file first, so that the old content stays intact until the new is
// complete.
import * as fs from 'node:fs';
import { promisify } from 'node:util';
import { throwIfAborted } from '../../async/abort.js';
import { errorCode } from '../system.js';
import type { Destination } from './destination.js';
import { copyOver, inPlace, type Request } from './in-place.js';
import { type Steps, syncOrAsync, writeAll } from './steps.js';
import { asText, followLinks, TemporaryFile } from './temporary.js';

/**
 * The codes with which a file system, or a container without root, reports an unsupported or forbidden
 * operation.
 */
const UNSUPPORTED_CODES = new Set<unknown>(['EPERM', 'EACCES', 'EINVAL', 'ENOSYS', 'ENOTSUP']);

function throwUnlessUnsupported(error: unknown): void {
  if (!UNSUPPORTED_CODES.has(errorCode(error))) throw error;
}

function tryIfSupported(action: () => void): void {
  try {
    action();
  } catch (error) {
    throwUnlessUnsupported(error);
  }
}

/** Copies another file's owner, group and mode as far as permitted, and returns whether all three match. */
function copyOwnerAndMode(fd: number, { uid, gid, mode }: fs.Stats): boolean {
  // Only root may change the owner, but an owner may change the group to one of its own groups.
  tryIfSupported(() => fs.fchownSync(fd, -1, gid));
  tryIfSupported(() => fs.fchownSync(fd, uid, -1));
  tryIfSupported(() => fs.fchmodSync(fd, mode & 0o7777));
  const now = fs.fstatSync(fd);
  return now.uid === uid && now.gid === gid && now.mode === mode;
}

function* rename(temporary: TemporaryFile, target: Buffer, signal: AbortSignal | undefined): Steps {
  yield* syncOrAsync(
    () => tryIfSupported(() => fs.fsyncSync(temporary.fd)),
    () => promisify(fs.fsync)(temporary.fd).catch(throwUnlessUnsupported),
  );
  throwIfAborted(signal);
  fs.renameSync(temporary.path, target);
  temporary.isKept = true;
}

/** Renames if the result is indistinguishable from writing the file in place, and otherwise copies. */
function* renameOrCopy(temporary: TemporaryFile, target: Buffer, request: Request): Steps {
  const { path, existing, signal } = request;
  try {
    if (existing?.nlink === 1 && temporary.isBeside && copyOwnerAndMode(temporary.fd, existing)) {
      yield* rename(temporary, target, signal);
      return;
    }
  } catch (error) {
    // A file that is itself a mount point cannot be replaced by a rename.
    if (errorCode(error) !== 'EBUSY' && errorCode(error) !== 'EXDEV') throwUnlessUnsupported(error);
  }
  throwIfAborted(signal);
  yield* copyOver(path, temporary, 'new content');
}

/** Unless `mustBeAtomic` is set, this works wherever writing in place does, and keeps hard links. */
export function* replacement(request: Request, mustBeAtomic: boolean): Steps<Destination> {
  const { path, existing, signal } = request;
  // These paths name an open descriptor, whose owner has already chosen whether to truncate.
  if (/^\/dev\/(std(out|err)|fd\/\d+)$/.test(asText(path))) return yield* inPlace(request, true);
  // A device or a pipe is not replaced, but written to.
  if (existing && !existing.isFile()) return yield* inPlace(request, false);
  // A rename needs no permission on the file, so a read-only one would be replaced without this.
  if (existing) fs.accessSync(path, fs.constants.W_OK);

  const target = followLinks(path);
  const temporary = mustBeAtomic
    ? TemporaryFile.beside(target, existing ? 0o600 : 0o666)
    : TemporaryFile.near(target);
  if (!temporary) return yield* inPlace(request, false);
  return {
    *write(block, isLast) {
      yield* writeAll(temporary.fd, block);
      if (!isLast) return;
      if (!mustBeAtomic) return yield* renameOrCopy(temporary, target, request);
      if (existing) copyOwnerAndMode(temporary.fd, existing);
      yield* rename(temporary, target, signal);
    },
    close: () => temporary.close(),
  };
}
