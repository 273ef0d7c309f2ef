import type * as NodeBuffer from 'node:buffer';
import type * as NodeVm from 'node:vm';

interface Host {
  process?: { getBuiltinModule?: (id: string) => unknown; versions?: { node?: string } };
}

/**
 * `node:buffer` on Node 20.16 and later, Bun and Deno, and otherwise `undefined`. `getBuiltinModule`
 * needs no import, and never returns a bundler's slow `Buffer` polyfill.
 */
export const native = /* @__PURE__ */ (() =>
  (globalThis as Host).process?.getBuiltinModule?.('node:buffer') as
    typeof NodeBuffer | undefined)();

/**
 * Returns a standard global, even where a sandbox hides it. For example, Jest's jsdom environment has no
 * `ReadableStream`, so the one in Node's main context is returned.
 *
 * @example
 * runtimeGlobal('TextEncoder') === TextEncoder; // => true
 */
export function runtimeGlobal<Name extends keyof typeof globalThis>(
  name: Name,
): (typeof globalThis)[Name] {
  if (globalThis[name]) return globalThis[name];
  const vm = (globalThis as Host).process?.getBuiltinModule?.('node:vm') as
    typeof NodeVm | undefined;
  return ((vm?.runInThisContext('globalThis') ?? globalThis) as typeof globalThis)[name];
}

/** Returns the major, minor and patch numbers of the Node version that the runtime reports, if any. */
export const nodeVersion = (): number[] =>
  (globalThis as Host).process?.versions?.node?.split('.').map(Number) ?? [];

/** Up to this many bytes, a loop is faster than a call into the runtime. See the `thresholds` benchmark. */
export const NATIVE_THRESHOLD = 64;
