import { type RuntimeState, runtimeState } from './state.js';

/** A WebAssembly module that a package holds inline, and also ships as a `.wasm` file. */
export interface KernelBinary {
  /**
   * The file's specifier, then `#` and a hash of the binary. The file has an empty custom section of this
   * name, so a file from another version is never taken for it.
   */
  readonly id: string;
  readonly base64: string;
}

/** Returns the specifier of a kernel's `.wasm` file. */
export const fileOf = (id: string): string => id.split('#')[0]!;

export function findModule(
  modules: Iterable<WebAssembly.Module>,
  id: string,
): WebAssembly.Module | undefined {
  return [...modules].find((module) => WebAssembly.Module.customSections(module, id).length > 0);
}

function compile(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  return new WebAssembly.Module(binary);
}

function tryCompile(base64: string, state: RuntimeState): WebAssembly.Module | undefined {
  try {
    if (state.compileError === undefined) return compile(base64);
  } catch (error) {
    // The runtime has no WebAssembly or no SIMD, or it forbids compiling from bytes.
    state.compileError = String(error);
  }
  return undefined;
}

/**
 * Returns a kernel's `WebAssembly.Module`: the one that the host has supplied, or else one that is compiled
 * now. Returns `undefined` if the caller must use JavaScript instead. The caller should keep the result.
 */
export function loadKernel({ id, base64 }: KernelBinary): object | undefined {
  const state = runtimeState();
  const module = state.webAssembly
    ? (findModule(state.modules, id) ?? tryCompile(base64, state))
    : undefined;
  state.kernels.set(id, module !== undefined);
  return module;
}

/**
 * Returns the exports of a WebAssembly module that has no imports, or `undefined` where it cannot run. The
 * module is a kernel, or is given as base64.
 */
export function instantiateWasm(
  source: string | KernelBinary,
): Record<string, unknown> | undefined {
  try {
    const module =
      typeof source === 'string'
        ? runtimeState().webAssembly && compile(source)
        : loadKernel(source);
    return module ? new WebAssembly.Instance(module).exports : undefined;
  } catch {
    // The module cannot be compiled, or the address space has no room for its memory.
    return undefined;
  }
}
