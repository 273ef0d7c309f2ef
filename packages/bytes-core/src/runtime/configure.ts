import { checkChoice, invalidArgument } from '../errors/arguments.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { describe } from '../errors/describe.js';
import { checkOptions, type OptionNames } from '../errors/options.js';
import { fileOf, findModule } from './kernels.js';
import { runtimeState } from './state.js';

/** The options of `configureRuntime`. An option that is left out keeps its current value. */
export interface RuntimeOptions {
  /** Whether to use WebAssembly. The default is `true`. With `false`, none is compiled or run. */
  readonly webAssembly?: boolean | undefined;
  /** Whether `new Function` may be used to build records. The default is `true`. */
  readonly generatedCode?: boolean | undefined;
  /**
   * The packages' `.wasm` files as `WebAssembly.Module` objects, in any order, for a host that cannot
   * compile WebAssembly from bytes. They are added to the modules of earlier calls.
   */
  readonly modules?: readonly object[] | undefined;
}

const OPTIONS: OptionNames<RuntimeOptions> = {
  webAssembly: true,
  generatedCode: true,
  modules: true,
};

function checkModules(modules: readonly object[]): void {
  const expected = 'an array of WebAssembly.Module objects';
  if (!Array.isArray(modules)) throw invalidArgument('modules', expected, modules);
  for (const module of modules as unknown[])
    if (Object(module) !== module || describe(module) !== 'WebAssembly.Module')
      throw invalidArgument('modules', expected, module);
}

/**
 * Chooses how the packages run in this thread. It changes their speed, and never a result. Call it before
 * any other function of the packages: it throws if a kernel that it would change has already been used.
 *
 * @example
 * configureRuntime({ generatedCode: true });
 */
export function configureRuntime(options: RuntimeOptions): void {
  if (Object(options) !== options) throw invalidArgument('configureRuntime', 'an object', options);
  checkOptions(options, OPTIONS, 'configureRuntime');
  const state = runtimeState();
  const { webAssembly = state.webAssembly, generatedCode = state.generatedCode } = options;
  const { modules = [] } = options;
  checkChoice(webAssembly, [true, false], 'webAssembly');
  checkChoice(generatedCode, [true, false], 'generatedCode');
  checkModules(modules);

  const all = [...state.modules, ...modules];
  for (const [id, isLoaded] of state.kernels) {
    const canLoad =
      isLoaded || state.compileError === undefined || findModule(all, id) !== undefined;
    if (isLoaded === (webAssembly && canLoad)) continue;
    const message = `configureRuntime: ${fileOf(id)} has already been ${isLoaded ? 'loaded' : 'replaced by JavaScript'}. Call configureRuntime before any other function of the packages.`;
    throw new ByteStringError('INVALID_ARGUMENT', message);
  }
  Object.assign(state, { webAssembly, generatedCode });
  for (const module of modules) state.modules.add(module);
}
