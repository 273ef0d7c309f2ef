// The two ways to put new content in a file: in place, and by replacing it.
import { Buffer } from 'node:buffer';
import * as fs from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { markAboutToChange } from './self-overwrite.js';
import { errorCode } from './system.js';

export interface Destination {
  readonly fd: number;
  /** Whether the content must reach the disk before `commit`. */
  readonly durable: boolean;
  /** Called once the first chunk of output is in hand. Until then, the old content is untouched. */
  begin(): void;
  /** Called after `fd` is closed, if all went well. */
  commit(): void;
  /** Called last, whatever happened. */
  cleanUp(): void;
}

/** `streamed` says that the output is still to be computed, perhaps from this very file. */
export function inPlace(path: string | Buffer, append: boolean, streamed = false): Destination {
  const { O_WRONLY, O_CREAT, O_APPEND } = fs.constants;
  const fd = fs.openSync(path, O_WRONLY | O_CREAT | (append ? O_APPEND : 0));
  const stats = fs.fstatSync(fd, { bigint: true });
  const unmark = streamed ? markAboutToChange(stats) : () => undefined;
  return {
    fd,
    durable: false,
    begin() {
      unmark();
      if (!append && stats.isFile()) fs.ftruncateSync(fd);
    },
    commit: () => undefined,
    cleanUp: unmark,
  };
}

// Paths are handled as Latin-1, one character for each byte, so that any name survives.
const asText = (path: string | Buffer): string => Buffer.from(path).toString('latin1');
const asBytes = (path: string): Buffer => Buffer.from(path, 'latin1');

/** The file that `path` leads to through symbolic links, even if it does not exist yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(asBytes(path), { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const link = fs.readlinkSync(asBytes(path), 'latin1');
  return followLinks(isAbsolute(link) ? link : `${dirname(path)}/${link}`);
}

/** Writes a temporary file beside the target, with the same mode and owner, and renames it. */
export function byReplacing(path: string | Buffer): Destination {
  // Such a name stands for an open descriptor, whose owner has chosen whether to truncate.
  if (/^\/dev\/(std(out|err)|fd\/\d+)$/.test(asText(path))) return inPlace(path, true);
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // A device or a pipe is not replaced, but written to.
  if (existing && !existing.isFile()) return inPlace(path, false);
  // A rename needs no permission on the file, so a read-only one would be replaced without this.
  if (existing) fs.accessSync(path, fs.constants.W_OK);

  const target = followLinks(asText(path));
  const temporary = asBytes(`${dirname(target)}/.${crypto.randomUUID()}.tmp`);
  const fd = fs.openSync(temporary, 'wx', existing ? 0o600 : 0o666);
  return {
    fd,
    durable: true,
    begin() {
      if (!existing) return;
      try {
        fs.fchownSync(fd, existing.uid, existing.gid);
      } catch (error) {
        // Only root may give a file away. The new one is then the writer's own.
        if (errorCode(error) !== 'EPERM') throw error;
      }
      fs.fchmodSync(fd, existing.mode & 0o7777);
    },
    commit: () => fs.renameSync(temporary, asBytes(target)),
    cleanUp() {
      if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    },
  };
}
