/** One frame at 60 Hz. */
const TIME_SLICE_MS = 16;

/** Resolves in a later task. A timer is the last choice, because a hidden page delays its timers. */
function nextTask(): Promise<unknown> {
  const { setImmediate, MessageChannel } = globalThis as Partial<typeof globalThis>;
  if (setImmediate) return new Promise((resolve) => setImmediate(resolve));
  if (!MessageChannel) return new Promise((resolve) => setTimeout(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/**
 * Gives the event loop a turn now and then. The reads of a `Blob` or a web stream can settle without one for
 * as long as there is data, which would stop all painting and every timer.
 */
export class Pacer {
  private sliceEnd = performance.now() + TIME_SLICE_MS;

  get isDue(): boolean {
    return performance.now() >= this.sliceEnd;
  }

  async pause(): Promise<void> {
    await nextTask();
    this.sliceEnd = performance.now() + TIME_SLICE_MS;
  }
}
