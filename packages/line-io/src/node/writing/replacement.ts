// Writes new content to a temporary file, so that the old content stays intact until the new is complete.
import { describe } from '@bytestring/bytes-core/extend';
import * as fs from 'node:fs';
import { promisify } from 'node:util';
import { throwIfAborted } from '../../async/abort.js';
import { onExit, reportLoss } from '../../writer/exit.js';
import { errorCode } from '../system.js';
import type { FileOutput } from './file-output.js';
import { copyAll, type Steps, syncOrAsync, writeAll } from './steps.js';
import { absolute, followLinks, TemporaryFile } from './temporary.js';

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

const syncToDisk = (fd: number): Steps =>
  syncOrAsync(
    () => tryIfSupported(() => fs.fsyncSync(fd)),
    () => promisify(fs.fsync)(fd).catch(throwUnlessUnsupported),
  );

/** Copies another file's owner, group and mode as far as permitted, and returns whether all three match. */
function copyOwnerAndMode(fd: number, { uid, gid, mode }: fs.Stats): boolean {
  // Only root may change the owner, but an owner may change the group to one of its own groups.
  tryIfSupported(() => fs.fchownSync(fd, -1, gid));
  tryIfSupported(() => fs.fchownSync(fd, uid, -1));
  tryIfSupported(() => fs.fchmodSync(fd, mode & 0o7777));
  const now = fs.fstatSync(fd);
  return now.uid === uid && now.gid === gid && now.mode === mode;
}

/** The file is truncated last, so that it keeps its disk space during the copy. */
function* copyOver(target: Buffer, temporary: TemporaryFile): Steps {
  temporary.isKept = true;
  try {
    const fd = fs.openSync(target, fs.constants.O_WRONLY | fs.constants.O_CREAT);
    try {
      fs.ftruncateSync(fd, yield* copyAll(temporary.fd, fd));
      yield* syncToDisk(fd);
    } finally {
      fs.closeSync(fd);
    }
  } catch (error) {
    (error as Error).message += `. The new content is kept in ${String(temporary.path)}`;
    throw error;
  }
  temporary.isKept = false;
}

/** Renames, unless that is refused or would lose a hard link or an owner. Otherwise it copies. */
function* putInPlace(temporary: TemporaryFile, target: Buffer, signal?: AbortSignal): Steps {
  if (fs.statSync(target, { throwIfNoEntry: false })?.size) yield* syncToDisk(temporary.fd);
  throwIfAborted(signal);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old && (old.nlink > 1 || !temporary.isBeside || !copyOwnerAndMode(temporary.fd, old)))
    return yield* copyOver(target, temporary);
  try {
    fs.renameSync(temporary.path, target);
    temporary.isKept = true;
  } catch {
    // A mount point cannot be replaced, nor can a file that is open elsewhere on Windows.
    yield* copyOver(target, temporary);
  }
}

/** Replaces a regular file, or creates one. `existing` is its status, if it exists. */
export function replacement(
  path: string | Buffer,
  existing: fs.Stats | undefined,
  signal: AbortSignal | undefined,
): FileOutput {
  // A rename needs no permission on the file, so a read-only one would be replaced without this.
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  // The working directory may change before the output is complete.
  const target = followLinks(absolute(path));
  const temporary = TemporaryFile.for(target, existing !== undefined, String(path));
  let hasOutput = false;

  const cancelExitHook = onExit(() => {
    const name = describe(String(path));
    if (temporary.isKept) reportLoss(`the new content of ${name} is in ${String(temporary.path)}`);
    else if (hasOutput) reportLoss(`the process ended before the writer of ${name} was closed`);
    temporary.close();
  });
  return {
    write(bytes) {
      hasOutput = true;
      return writeAll(temporary.fd, bytes);
    },
    commit: () => putInPlace(temporary, target, signal),
    release() {
      cancelExitHook();
      temporary.close();
    },
  };
}
