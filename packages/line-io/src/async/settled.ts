/**
 * The promise returned by a call that did not need to wait. `forEachLine` recognises it and continues
 * without awaiting it. Another copy of the package does not recognise it, and awaits it like any promise.
 */
export const SETTLED: Promise<void> = /* @__PURE__ */ Promise.resolve();

/** Returns whether the result of a callback must be awaited. */
export const isThenable = (result: unknown): boolean =>
  result !== SETTLED && typeof result === 'object' && result !== null && 'then' in result;
