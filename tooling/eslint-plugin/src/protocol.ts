// The JSON messages between the rule and the process that runs the parsers.
import type { Origin } from './imports.js';

export interface Request {
  /** The file being linted, from which modules are resolved. */
  readonly file: string;
  readonly checks: readonly (Origin & { readonly literal: string })[];
}

/** The result of one check. It is `null` if the literal is valid. */
export type CheckResult = {
  readonly kind: 'invalid' | 'unloadable';
  readonly message: string;
} | null;

/** The results are sent on a separate file descriptor, because a module may print while it loads. */
export const RESULTS_FD = 3;
