// Helpers for waits that an `AbortSignal` can cancel.

/** All waiters on a signal share one listener, because Node warns if there are more than ten. */
const waiters = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function wakeAll(this: AbortSignal): void {
  waiters.get(this)?.forEach((wake) => wake());
}

/**
 * Throws the reason of `signal` if it has aborted. Unlike the method of the same name, this also works
 * in jsdom 20, which Jest 29 uses.
 *
 * @example
 * throwIfAborted(new AbortController().signal); // => undefined
 */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (!signal || (signal.aborted as unknown) === false) return;
  if (signal.reason !== undefined) throw signal.reason;
  // This is not a signal, so the call throws. Otherwise a controller passed by mistake would be ignored.
  signal.throwIfAborted();
}

/** Calls `wake` when `signal` aborts. Returns a function that unsubscribes. */
export function onAbort(signal: AbortSignal, wake: () => void): () => void {
  const all = waiters.get(signal) ?? new Set();
  if (all.size === 0) signal.addEventListener('abort', wakeAll);
  waiters.set(signal, all.add(wake));
  return () => {
    if (all.delete(wake) && all.size === 0) signal.removeEventListener('abort', wakeAll);
  };
}

/**
 * Settles as `promise` does, or rejects with a signal's reason as soon as that signal aborts. The work
 * behind the promise is not stopped.
 *
 * @example
 * await abortable(Promise.resolve(1), AbortSignal.timeout(1000)); // => 1
 */
export async function abortable<T>(
  promise: Promise<T>,
  ...signals: (AbortSignal | undefined)[]
): Promise<T> {
  const present = signals.filter((signal) => signal !== undefined);
  if (present.length === 0) return promise;
  let wake!: () => void;
  const aborted = new Promise<void>((resolve) => (wake = resolve));
  const unsubscribers = present.map((signal) => onAbort(signal, wake));
  if (present.some((signal) => signal.aborted)) wake();
  try {
    await Promise.race([promise, aborted]);
    for (const signal of present) throwIfAborted(signal);
    return await promise;
  } finally {
    for (const unsubscribe of unsubscribers) unsubscribe();
  }
}
