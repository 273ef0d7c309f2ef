/**
 * The promise returned by a call that did not need to wait. `forEachLine` recognises it and continues
 * without awaiting it. Another copy of the package does not recognise it, and awaits it like any promise.
 */
export const SETTLED: Promise<void> = /* @__PURE__ */ Promise.resolve();
