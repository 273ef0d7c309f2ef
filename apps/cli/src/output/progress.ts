import type { Input } from '../input/open.js';
import { stderrIsTerminal } from './terminal.js';

/** Work that ends sooner than this shows nothing. */
const QUIET_MS = 500;

/** Runs `work`, showing on a terminal's stderr how many bytes it reports having read. */
export async function withProgress<T>(
  { regular }: Pick<Input, 'regular'>,
  work: (onBytes: (total: number) => void) => T | Promise<T>,
  wanted = true,
): Promise<T> {
  if (!wanted || !stderrIsTerminal()) return work(() => undefined);
  const { SingleBar } = (await import('cli-progress')).default;
  const bar = new SingleBar({
    format: regular ? '{bar} {percentage}%  {value} of {total} MB' : '{value} MB',
    clearOnComplete: true,
    // Leaves the terminal's settings alone, so that a kill needs no tidying.
    linewrap: true,
    gracefulExit: false,
    barsize: 30,
  });
  const showAt = performance.now() + QUIET_MS;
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
