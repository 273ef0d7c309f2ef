import type { Source } from '@bytestring/line-io';
import { writeFile } from '@bytestring/line-io/node';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Replaces a file atomically. On a signal it removes its temporary file, and then dies of it. */
export async function replaceFile(path: string, output: Source): Promise<void> {
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.once(signal, abort);
  try {
    await writeFile(path, output, { atomic: true, signal: controller.signal });
  } catch (error) {
    // The user knows the target, and not the temporary file.
    if (error instanceof Error && 'syscall' in error && error.syscall !== 'read')
      Object.assign(error, { path });
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
    if (controller.signal.aborted)
      process.kill(process.pid, controller.signal.reason as NodeJS.Signals);
  }
}
