// What the rule and the process that runs the parsers say to each other, as JSON.
import type { Origin } from './imports.js';

export interface Request {
  /** The file being linted, from which modules are resolved. */
  readonly file: string;
  readonly checks: readonly (Origin & { readonly literal: string })[];
}

/** One for each check: `null` if the literal is valid. */
export type Verdict = { readonly kind: 'invalid' | 'unloadable'; readonly message: string } | null;

/** Verdicts have a descriptor of their own, since a module may print as it loads. */
export const VERDICT_FD = 3;
