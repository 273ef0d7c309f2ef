import { stderrIsTerminal } from './terminal.js';

/** No progress is shown for work that finishes within this time. */
const SHOW_AFTER_MS = 500;

/** What progress is measured against. */
export interface Extent {
  /** The size on the disk, if it is known. */
  readonly size?: number | undefined;
  /** Returns how much of that has been read, if the work sees other bytes than those. */
  readonly bytesRead?: (() => number | undefined) | undefined;
}

/** Runs `work`. If standard error is a terminal, shows the number of bytes that `work` reports as read. */
export async function withProgress<T>(
  extent: Extent,
  work: (onBytes: (total: number) => void) => T | Promise<T>,
  enabled = true,
): Promise<T> {
  if (!enabled || !stderrIsTerminal()) return work(() => undefined);
  const { size, bytesRead } = extent;
  const { SingleBar } = (await import('cli-progress')).default;
  const bar = new SingleBar({
    format: size ? '{bar} {percentage}%  {value} of {total} MB' : '{value} MB',
    clearOnComplete: true,
    // Leaves the terminal's settings unchanged, so that nothing needs restoring if the process is killed.
    linewrap: true,
    gracefulExit: false,
    barsize: 30,
  });
  const showAt = performance.now() + SHOW_AFTER_MS;
  try {
    return await work((total) => {
      const megabytes = Math.round((bytesRead?.() ?? total) / 1e6);
      if (bar.isActive) bar.update(megabytes);
      else if (performance.now() > showAt) bar.start(Math.round((size ?? 0) / 1e6), megabytes);
    });
  } finally {
    bar.stop();
  }
}
