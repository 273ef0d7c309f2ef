import { CommanderError } from 'commander';
import { getSystemErrorMap } from 'node:util';
import { DataError, UsageError, isUserFacing } from './errors.js';
import { printError } from './output/terminal.js';

/** Prints `error` as one message and returns the exit code. An error that means a bug is rethrown. */
export function report(error: unknown): 0 | 1 | 2 {
  // Commander has already printed its help or its error message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (isUserFacing(error)) {
    printError(error.message, error instanceof DataError ? error.details : []);
    return error instanceof UsageError ? 2 : 1;
  }
  const { code, errno, syscall, path } = error as NodeJS.ErrnoException;
  // Windows reports a closed pipe as `EOF`.
  if (code === 'EPIPE' || (code === 'EOF' && syscall === 'write')) return 0;
  if (errno === undefined) throw error;
  printError(
    `${path ?? `Cannot ${syscall ?? 'continue'}`}: ${getSystemErrorMap().get(errno)?.[1] ?? String(code)}.`,
  );
  return 1;
}
