import { CommanderError } from 'commander';
import { getSystemErrorMap } from 'node:util';
import { BadData, BadUsage, isForUser } from './errors.js';
import { printError } from './output/terminal.js';

/** Says what went wrong in one message, and gives the exit code. A fault of our own is rethrown. */
export function report(error: unknown): 0 | 1 | 2 {
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (isForUser(error)) {
    printError(
      error.message.replace('maxLineLength', '--max-line-length'),
      error instanceof BadData ? error.details : [],
    );
    return error instanceof BadUsage ? 2 : 1;
  }
  const { code, errno, syscall, path } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return 0;
  if (errno === undefined) throw error;
  printError(
    `${path ?? `Cannot ${syscall ?? 'go on'}`}: ${getSystemErrorMap().get(errno)?.[1] ?? String(code)}.`,
  );
  return 1;
}
