import { runtimeState } from './state.js';

/**
 * Returns `new Function(...parameters, body)`, or `undefined` if generated code is switched off or the
 * runtime forbids it. Neither argument may contain any input.
 */
export function generateFunction(
  parameters: readonly string[],
  body: string,
): ((...args: unknown[]) => unknown) | undefined {
  const state = runtimeState();
  if (!state.generatedCode || state.generateError !== undefined) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The code is the caller's own.
    return new Function(...parameters, body) as (...args: unknown[]) => unknown;
  } catch (error) {
    state.generateError = String(error);
    return undefined;
  }
}
