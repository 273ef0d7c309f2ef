import type { Source } from '@bytestring/line-io';
import { writeFile } from '@bytestring/line-io/node';
import { statSync, truncateSync } from 'node:fs';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Replaces a file once the output is complete, and leaves it unchanged on failure. On a signal, it
 * removes the temporary file and then raises the signal again to end the process.
 */
export async function replaceFile(path: string, output: Source): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  // With `atomic` unset, `writeFile` keeps hard links and needs no writable folder, but writes to an
  // empty file in place.
  const atomic = existing?.isFile() ? undefined : true;
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.once(signal, abort);
  try {
    await writeFile(path, output, { atomic, signal: controller.signal });
  } catch (error) {
    if (!atomic && existing?.size === 0 && statSync(path).size > 0) truncateSync(path);
    // Report the target's path, because the user does not know about the temporary file.
    if (error instanceof Error && 'syscall' in error && error.syscall !== 'read')
      Object.assign(error, { path });
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
    if (controller.signal.aborted)
      process.kill(process.pid, controller.signal.reason as NodeJS.Signals);
  }
}
