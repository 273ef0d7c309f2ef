/** Returns the exports of a WebAssembly module given as base64, or `undefined` where it cannot run. */
export function instantiateWasm(base64: string): Record<string, unknown> | undefined {
  try {
    const binary = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling it.
    return undefined;
  }
}
