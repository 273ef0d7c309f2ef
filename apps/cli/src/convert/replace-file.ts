import type { Source } from '@bytestring/line-io';
import { writeFile } from '@bytestring/line-io/node';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Replaces a file once the output is complete, and leaves it unchanged on failure. On a signal, it
 * removes the temporary file and then raises the signal again to end the process.
 */
export async function replaceFile(path: string, output: Source): Promise<void> {
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.once(signal, abort);
  try {
    await writeFile(path, output, { signal: controller.signal });
  } catch (error) {
    // A failed write names no file.
    if ((error as NodeJS.ErrnoException).syscall === 'write')
      Object.assign(error as Error, { path });
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
    if (controller.signal.aborted)
      process.kill(process.pid, controller.signal.reason as NodeJS.Signals);
  }
}
