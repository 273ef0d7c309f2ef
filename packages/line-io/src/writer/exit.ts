// Sends what writers still hold when the process ends.

let unflushed: Set<() => void> | undefined;

/** The reader of the output has gone, which is no fault at the end. */
export const isClosedPipe = (error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === 'EPIPE';

function flushAll(): void {
  const errors = [];
  for (const flush of unflushed ?? []) {
    try {
      flush();
    } catch (error) {
      if (!isClosedPipe(error)) errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Has `flush` called if the process ends first, until the returned function is called. */
export function beforeExit(flush: () => void): () => void {
  if (!unflushed) {
    unflushed = new Set();
    // Only after the first can a stream still do its work, but `process.exit` emits just the second.
    for (const event of ['beforeExit', 'exit'])
      (globalThis as { process?: Partial<NodeJS.EventEmitter> }).process?.on?.(event, flushAll);
  }
  unflushed.add(flush);
  return () => unflushed?.delete(flush);
}
