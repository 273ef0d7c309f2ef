import { type KernelBinary, loadKernel } from '@bytestring/bytes-core/extend';

/**
 * The address space has room for only a limited number of memories. The engine collects all garbage several
 * times before it says so, which takes too long to repeat.
 */
let isOutOfMemories = false;

/** A WebAssembly module that works on an imported memory. It is loaded on first use. */
export class KernelModule<Exports> {
  private compiled: WebAssembly.Module | false | undefined;
  private readonly instances = new WeakMap<WebAssembly.Memory, Exports>();

  constructor(private readonly binary: KernelBinary) {}

  /** Whether the module can run in this environment. */
  get isSupported(): boolean {
    return (this.compiled ??= loadKernel(this.binary) ?? false) !== false;
  }

  /**
   * Returns the module's exports for `memory`, or `undefined` if there is no memory or the module cannot
   * run.
   */
  on(memory: WebAssembly.Memory | undefined): Exports | undefined {
    if (!memory || !this.isSupported) return undefined;
    let exports = this.instances.get(memory);
    if (exports) return exports;
    const module = this.compiled as WebAssembly.Module;
    exports = new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
    this.instances.set(memory, exports);
    return exports;
  }

  /** Returns the module's exports for a new memory of this many pages, or `undefined` if that fails. */
  onNewMemory(pages: number): Exports | undefined {
    if (!this.isSupported || isOutOfMemories) return undefined;
    try {
      return this.on(new WebAssembly.Memory({ initial: pages }));
    } catch {
      isOutOfMemories = true;
      return undefined;
    }
  }
}
