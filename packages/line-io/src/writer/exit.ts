// Flushes writers' buffers when the process ends.

let unflushed: Set<() => void> | undefined;
const unclosed = /* @__PURE__ */ new Set<(code: number) => void>();

/** Returns whether the reader of the output has closed the pipe, which is not an error at exit. */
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
  // A stream can still write after `beforeExit` but not after `exit`. However, `process.exit` emits only
  // `exit`.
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

/** Registers `flush` to be called when the process ends. Returns a function that unregisters it. */
export function beforeExit(flush: () => void): () => void {
  listen().add(flush);
  return () => unflushed?.delete(flush);
}

/** Like `beforeExit`, but `close` is called after all flushes, and receives the exit code. */
export function closeOnExit(close: (code: number) => void): () => void {
  listen();
  unclosed.add(close);
  return () => unclosed.delete(close);
}
