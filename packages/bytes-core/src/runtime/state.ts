/** The settings of this thread, and what has been found out about its runtime. */
export interface RuntimeState {
  /** The option `webAssembly`. */
  webAssembly: boolean;
  /** The option `generatedCode`. */
  generatedCode: boolean;
  /** The compiled kernels that the host has supplied. */
  readonly modules: Set<WebAssembly.Module>;
  /** For the `id` of each kernel that has been needed, whether it was loaded. */
  readonly kernels: Map<string, boolean>;
  /**
   * The errors of the first failed attempts. A content security policy reports every attempt, so there is
   * no second one.
   */
  compileError?: string;
  generateError?: string;
}

/** Every copy and version of this package shares the state under this key, so its fields are fixed. */
const STATE = /* @__PURE__ */ Symbol.for('@bytestring/runtime');

let state: RuntimeState | undefined;

export function runtimeState(): RuntimeState {
  if (state) return state;
  state = (globalThis as { [STATE]?: RuntimeState })[STATE] ?? {
    webAssembly: true,
    generatedCode: true,
    modules: new Set(),
    kernels: new Map(),
  };
  // Unlike an assignment, this does not throw if the global object is frozen.
  Reflect.defineProperty(globalThis, STATE, { value: state });
  return state;
}
