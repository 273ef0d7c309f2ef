/** A WebAssembly module that works on a reader's memory. It is compiled on first use. */
export class KernelModule<Exports> {
  private compiled: WebAssembly.Module | false | undefined;
  private readonly instances = new WeakMap<WebAssembly.Memory, Exports>();

  constructor(private readonly base64: string) {}

  /** Whether it can run here. */
  get isSupported(): boolean {
    return (this.compiled ??= this.compile()) !== false;
  }

  /** Its exports for `memory`, or `undefined` if there is no memory or it cannot run. */
  on(memory: WebAssembly.Memory | undefined): Exports | undefined {
    if (!memory || !this.isSupported) return undefined;
    let exports = this.instances.get(memory);
    if (exports) return exports;
    const module = this.compiled as WebAssembly.Module;
    exports = new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
    this.instances.set(memory, exports);
    return exports;
  }

  private compile(): WebAssembly.Module | false {
    try {
      const text = atob(this.base64);
      const binary = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
      return new WebAssembly.Module(binary);
    } catch {
      // No WebAssembly, no SIMD, or a content security policy that forbids compiling it.
      return false;
    }
  }
}
