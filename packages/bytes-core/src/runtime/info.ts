import { kernelsFor } from '../kernels/index.js';
import { generateFunction } from './generated-code.js';
import { fileOf } from './kernels.js';
import { type RuntimeState, runtimeState } from './state.js';

/** Which of the fast paths are in use. */
export interface RuntimeInfo {
  /** Whether every kernel that has been needed so far runs as WebAssembly. */
  readonly webAssembly: boolean;
  /** Whether records are built by generated code. */
  readonly generatedCode: boolean;
  /** For each of the two that is `false`, a sentence that says why. The wording may change. */
  readonly reasons: readonly string[];
}

function whyNoWebAssembly({
  webAssembly,
  kernels,
  compileError,
}: RuntimeState): string | undefined {
  if (!webAssembly) return 'WebAssembly is switched off by configureRuntime.';
  const files = [...kernels].filter(([, isLoaded]) => !isLoaded).map(([id]) => fileOf(id));
  return files.length > 0
    ? `WebAssembly cannot be compiled here (${compileError!}), and no module of this version was supplied for ${files.join(', ')}.`
    : undefined;
}

function whyNoGeneratedCode({ generatedCode, generateError }: RuntimeState): string | undefined {
  if (!generatedCode) return 'Generated code is switched off by configureRuntime.';
  return generateError && `Code cannot be generated here (${generateError}).`;
}

/**
 * Tells whether the packages use WebAssembly and generated code in this thread, and if not, why. To find
 * out, it tries each one that is not switched off, so call it after `configureRuntime`.
 *
 * @example
 * runtimeInfo(); // => { webAssembly: true, generatedCode: true, reasons: [] }
 */
export function runtimeInfo(): RuntimeInfo {
  kernelsFor(Infinity);
  generateFunction([], '');
  const state = runtimeState();
  const reasons = [whyNoWebAssembly(state), whyNoGeneratedCode(state)];
  return {
    webAssembly: reasons[0] === undefined,
    generatedCode: reasons[1] === undefined,
    reasons: reasons.filter((reason) => reason !== undefined),
  };
}
