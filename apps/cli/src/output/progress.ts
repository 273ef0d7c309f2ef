import type { Input } from '../input/open.js';
import { stderrIsTerminal } from './terminal.js';

/** No progress is shown for work that finishes within this time. */
const SHOW_AFTER_MS = 500;

/** Runs `work`. If standard error is a terminal, shows the number of bytes that `work` reports as read. */
export async function withProgress<T>(
  { regular }: Pick<Input, 'regular'>,
  work: (onBytes: (total: number) => void) => T | Promise<T>,
  enabled = true,
): Promise<T> {
  if (!enabled || !stderrIsTerminal()) return work(() => undefined);
  const { SingleBar } = (await import('cli-progress')).default;
  const bar = new SingleBar({
    format: regular ? '{bar} {percentage}%  {value} of {total} MB' : '{value} MB',
    clearOnComplete: true,
    // Leaves the terminal's settings unchanged, so that nothing needs restoring if the process is killed.
    linewrap: true,
    gracefulExit: false,
    barsize: 30,
  });
  const showAt = performance.now() + SHOW_AFTER_MS;
  try {
    return await work((total) => {
      const megabytes = Math.round(total / 1e6);
      if (bar.isActive) bar.update(megabytes);
      else if (performance.now() > showAt)
        bar.start(Math.round((regular?.size ?? 0) / 1e6), megabytes);
    });
  } finally {
    bar.stop();
  }
}
