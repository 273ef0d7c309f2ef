import { onTestFinished, vi } from 'vitest';

/** `follow` reads the clock up to three times in a poll, so this many readings include a whole poll. */
const READINGS = 6;

/** Stops the clock that `follow` reads, so that a slow machine cannot use up the grace period of a rotation. */
export function pausedClock() {
  const time = performance.now();
  const now = vi.spyOn(performance, 'now').mockReturnValue(time);
  const resume = () => now.mockRestore();
  onTestFinished(resume);
  return {
    resume,
    /** Waits until `follow` has seen the files as they are now. */
    nextPoll() {
      now.mockClear();
      return vi.waitUntil(() => now.mock.calls.length >= READINGS, {
        timeout: 60_000,
        interval: 2,
      });
    },
  };
}
