import { closeSync, constants, openSync, statSync } from 'node:fs';
import { isatty } from 'node:tty';

/** Returns whether `path` refers to a terminal, as /dev/tty does and /dev/stdout may. */
export function isTerminal(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isCharacterDevice()) return false;
  let fd;
  try {
    fd = openSync(path, constants.O_WRONLY | constants.O_NOCTTY | constants.O_NONBLOCK);
  } catch {
    // Another user's terminal cannot be opened again, but may still be written to through /dev/stdout.
    return true;
  }
  try {
    return isatty(fd);
  } finally {
    closeSync(fd);
  }
}
