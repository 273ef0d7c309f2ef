import type { Scope } from 'eslint';
import type { Node, SimpleCallExpression } from 'estree';
import { libraryExportName } from './imports.js';

/** The functions of char8 that take only ASCII in a string after the first argument. */
const NEEDLE_FUNCTIONS = new Set([
  'breakOn',
  'count',
  'endsWith',
  'equals',
  'equalsIgnoreCase',
  'includes',
  'indexOf',
  'indexOfAny',
  'indices',
  'join',
  'lastIndexOf',
  'replace',
  'replaceAll',
  'splitOn',
  'splitOnce',
  'startsWith',
  'stripPrefix',
  'stripSuffix',
]);

/**
 * If `call` is a call of such a function, returns its arguments that may be needles, replacements or
 * separators.
 */
export function needlesOf(call: SimpleCallExpression, scope: Scope.Scope): Node[] {
  const name = /^char8(?:\/lazy)?#(\w+)$/.exec(libraryExportName(call.callee, scope) ?? '')?.[1];
  return NEEDLE_FUNCTIONS.has(name ?? '') ? call.arguments.slice(1) : [];
}
