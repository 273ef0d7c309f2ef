import type { Scope } from 'eslint';
import type { Node, SimpleCallExpression } from 'estree';
import { ourName } from './imports.js';

/** The functions of char8 in which a string after the first argument stands for its Latin-1. */
const TAKING_NEEDLES = new Set([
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

/** The arguments of `call` that may be needles, replacements or separators of char8. */
export function needlesOf(call: SimpleCallExpression, scope: Scope.Scope): Node[] {
  const name = /^char8(?:\/lazy)?#(\w+)$/.exec(ourName(call.callee, scope) ?? '')?.[1];
  return TAKING_NEEDLES.has(name ?? '') ? call.arguments.slice(1) : [];
}
