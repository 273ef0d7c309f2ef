/**
 * What a call gives that had no need to wait. `forEachLine` knows it, and goes straight on. Another
 * copy of the package would not, and waits as for any promise.
 */
export const SETTLED: Promise<void> = /* @__PURE__ */ Promise.resolve();
