import { findVariable, getPropertyName, getStaticValue } from '@eslint-community/eslint-utils';
import type { Rule, Scope } from 'eslint';
import type { Node, SimpleCallExpression } from 'estree';
import { originOf, libraryExportName } from './imports.js';
import { needlesOf } from './needles.js';

/**
 * For each encoding, a pattern that matches the first character of a string that would be lost or
 * changed.
 */
const INVALID_PATTERNS = new Map(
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

/** The bytestring functions whose first argument is a string, and the encoding that each applies to it. */
const LIBRARY_ENCODINGS = new Map(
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
 * The methods of buffers, streams and ciphers whose first argument is a string, and how many arguments
 * may come before the name of its encoding. A later string argument, as in `update`, names the encoding
 * of something else.
 */
const WRITING_METHODS = new Map(Object.entries({ write: 3, fill: 3, end: 1, update: 1 }));

function isBufferClass(node: Node, scope: Scope.Scope): boolean {
  const origin = originOf(node, scope);
  if (origin) return /^(node:)?buffer$/.test(origin.module) && origin.path.at(-1) === 'Buffer';
  return (
    node.type === 'Identifier' && node.name === 'Buffer' && !findVariable(scope, node)?.defs.length
  );
}

/** Returns the encoding that `call` applies to its first argument, or `undefined` if none is known. */
function encodingOf(
  { callee, arguments: args }: SimpleCallExpression,
  scope: Scope.Scope,
): unknown {
  const libraryEncoding = LIBRARY_ENCODINGS.get(libraryExportName(callee, scope) ?? '');
  if (libraryEncoding !== undefined || callee.type !== 'MemberExpression') return libraryEncoding;
  const method = getPropertyName(callee, scope) ?? '';
  const firstStringUpTo = (last: number): unknown =>
    args
      .slice(1, last + 1)
      .map((arg) => getStaticValue(arg, scope)?.value)
      .find((value) => typeof value === 'string');
  if (method === 'from' && isBufferClass(callee.object, scope))
    return args.length > 1 ? firstStringUpTo(1) : 'utf8';
  return firstStringUpTo(WRITING_METHODS.get(method) ?? 0);
}

export const noTruncatedLiterals: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Forbid a string literal that its encoding cannot represent.' },
    schema: [],
    messages: {
      truncated:
        '{{found}} at index {{index}} would be lost or changed when converted as {{encoding}}.',
      needle:
        '{{found}} at index {{index}} is not ASCII, so char8 will throw. Write utf8(…) or latin1(…).',
    },
  },
  create: (context) => ({
    CallExpression(call) {
      const scope = context.sourceCode.getScope(call);
      const check = (node: Node, encoding: string, messageId: string): void => {
        const text = getStaticValue(node, scope)?.value;
        const pattern = INVALID_PATTERNS.get(encoding.toLowerCase().replace('-', ''));
        const invalid = typeof text === 'string' ? pattern?.exec(text) : undefined;
        if (!invalid) return;
        const data = { found: JSON.stringify(invalid[0]), index: String(invalid.index), encoding };
        context.report({ node, messageId, data });
      };

      const [first] = call.arguments;
      const encoding = encodingOf(call, scope);
      if (first && typeof encoding === 'string') check(first, encoding, 'truncated');
      for (const needle of needlesOf(call, scope)) check(needle, 'ascii', 'needle');
    },
  }),
};
