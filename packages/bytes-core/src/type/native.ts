import type * as NodeBuffer from 'node:buffer';

interface Host {
  process?: { getBuiltinModule?: (id: string) => unknown };
}

/**
 * `node:buffer` on Node 20.16 and later, Bun and Deno. Asking the runtime for it needs no import,
 * and never finds a bundler's slow stand-in for `Buffer`.
 */
export const native = /* @__PURE__ */ (() =>
  (globalThis as Host).process?.getBuiltinModule?.('node:buffer') as
    typeof NodeBuffer | undefined)();

/** Up to this many bytes, a loop beats a call into the runtime. See the `thresholds` benchmark. */
export const NATIVE_THRESHOLD = 64;
