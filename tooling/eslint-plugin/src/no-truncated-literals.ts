import { findVariable, getPropertyName, getStaticValue } from '@eslint-community/eslint-utils';
import type { Rule, Scope } from 'eslint';
import type { Node, SimpleCallExpression } from 'estree';
import { originOf, ourName } from './imports.js';
import { needlesOf } from './needles.js';

/** For each encoding, the first thing in a string that it cannot hold. */
const STRAYS = new Map(
  Object.entries({
    latin1: /[^\0-\xff]/u,
    binary: /[^\0-\xff]/u,
    ascii: /[^\0-\x7f]/u,
    utf8: /\p{Cs}/u,
    hex: /[^\da-fA-F]|.$(?<=^.(?:..)*)/u,
    base64: /[^\w+/=\s-]|(?<==)[^=\s]/u,
    base64url: /[^\w+/=\s-]|(?<==)[^=\s]/u,
  }),
);

/** Our functions that take a string first, and its encoding. */
const OURS = new Map(
  Object.entries({
    'bytes-core#latin1': 'latin1',
    'bytes-core#ascii': 'ascii',
    'bytes-core#hex': 'hex',
    'bytes-core#utf8': 'utf8',
    'prelude#utf8': 'utf8',
    'char8#pack': 'latin1',
    'char8/lazy#pack': 'latin1',
    'char8/legacy#pack': 'latin1',
    'builder#char7': 'ascii',
    'builder#string7': 'ascii',
    'builder#char8': 'latin1',
    'builder#string8': 'latin1',
  }),
);

/**
 * Methods of buffers, streams and ciphers that take a string first, and how many arguments may come
 * before its encoding. A later string, as in `update`, is the encoding of something else.
 */
const WRITING_METHODS = new Map(Object.entries({ write: 3, fill: 3, end: 1, update: 1 }));

function isBufferClass(node: Node, scope: Scope.Scope): boolean {
  const origin = originOf(node, scope);
  if (origin) return /^(node:)?buffer$/.test(origin.module) && origin.path.at(-1) === 'Buffer';
  return (
    node.type === 'Identifier' && node.name === 'Buffer' && !findVariable(scope, node)?.defs.length
  );
}

/** The encoding that `call` applies to its first argument, if it is such a call. */
function encodingOf(
  { callee, arguments: args }: SimpleCallExpression,
  scope: Scope.Scope,
): unknown {
  const ours = OURS.get(ourName(callee, scope) ?? '');
  if (ours !== undefined || callee.type !== 'MemberExpression') return ours;
  const method = getPropertyName(callee, scope) ?? '';
  const namedWithin = (last: number): unknown =>
    args
      .slice(1, last + 1)
      .map((arg) => getStaticValue(arg, scope)?.value)
      .find((value) => typeof value === 'string');
  if (method === 'from' && isBufferClass(callee.object, scope))
    return args.length > 1 ? namedWithin(1) : 'utf8';
  return namedWithin(WRITING_METHODS.get(method) ?? 0);
}

export const noTruncatedLiterals: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Forbid a string literal that its encoding cannot hold.' },
    schema: [],
    messages: {
      truncated: '{{found}} at index {{index}} does not survive as {{encoding}}.',
      needle:
        '{{found}} at index {{index}} is not ASCII, and char8 does not take it as UTF-8. Write utf8(…) or latin1(…).',
    },
  },
  create: (context) => ({
    CallExpression(call) {
      const scope = context.sourceCode.getScope(call);
      const check = (node: Node, encoding: string, messageId: string): void => {
        const text = getStaticValue(node, scope)?.value;
        const strays = STRAYS.get(encoding.toLowerCase().replace('-', ''));
        const stray = typeof text === 'string' ? strays?.exec(text) : undefined;
        if (!stray) return;
        const data = { found: JSON.stringify(stray[0]), index: String(stray.index), encoding };
        context.report({ node, messageId, data });
      };

      const [first] = call.arguments;
      const encoding = encodingOf(call, scope);
      if (first && typeof encoding === 'string') check(first, encoding, 'truncated');
      for (const needle of needlesOf(call, scope)) check(needle, 'ascii', 'needle');
    },
  }),
};
