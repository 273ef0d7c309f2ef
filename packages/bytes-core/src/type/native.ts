import type * as NodeBuffer from 'node:buffer';

interface Host {
  process?: { getBuiltinModule?: (id: string) => unknown; versions?: { node?: string } };
}

/**
 * `node:buffer` on Node 20.16 and later, Bun and Deno. Asking the runtime for it needs no import,
 * and never finds a bundler's slow stand-in for `Buffer`.
 */
export const native = /* @__PURE__ */ (() =>
  (globalThis as Host).process?.getBuiltinModule?.('node:buffer') as
    typeof NodeBuffer | undefined)();

/** The major, minor and patch numbers of the Node that the runtime is or imitates. */
export const nodeVersion = (): number[] =>
  (globalThis as Host).process?.versions?.node?.split('.').map(Number) ?? [];

/** Up to this many bytes, a loop beats a call into the runtime. See the `thresholds` benchmark. */
export const NATIVE_THRESHOLD = 64;
