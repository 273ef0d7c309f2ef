// Sends what writers still hold when the process ends.

let unflushed: Set<() => void> | undefined;
const unclosed = /* @__PURE__ */ new Set<(code: number) => void>();

/** The reader of the output has gone, which is no fault at the end. */
export const isClosedPipe = (error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === 'EPIPE';

function callAll<T>(actions: Iterable<(argument: T) => void>, argument: T): void {
  const errors = [];
  for (const action of actions) {
    try {
      action(argument);
    } catch (error) {
      if (!isClosedPipe(error)) errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

const flushAll = (): void => callAll(unflushed ?? [], undefined);

function listen(): Set<() => void> {
  if (unflushed) return unflushed;
  const { process } = globalThis as { process?: Partial<NodeJS.EventEmitter> };
  // Only after the first can a stream still do its work, but `process.exit` emits just the second.
  process?.on?.('beforeExit', flushAll);
  process?.on?.('exit', (code: number) => {
    try {
      flushAll();
    } finally {
      callAll(unclosed, code);
    }
  });
  return (unflushed = new Set());
}

/** Has `flush` called if the process ends first, until the returned function is called. */
export function beforeExit(flush: () => void): () => void {
  listen().add(flush);
  return () => unflushed?.delete(flush);
}

/** As `beforeExit`, but `close` is called after every flush, and gets the exit code. */
export function lastOnExit(close: (code: number) => void): () => void {
  listen();
  unclosed.add(close);
  return () => unclosed.delete(close);
}
