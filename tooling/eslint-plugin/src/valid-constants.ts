import { getStaticValue } from '@eslint-community/eslint-utils';
import type { Rule } from 'eslint';
import type { Node } from 'estree';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { originOf, libraryExportName } from './imports.js';
import { type Request, type CheckResult, RESULTS_FD } from './protocol.js';

const TIME_LIMIT_MS = 30_000;

function runParsers(request: Request): CheckResult[] {
  const script = fileURLToPath(new URL('parse-process.js', import.meta.url));
  const { output, error } = spawnSync(process.execPath, [script], {
    input: JSON.stringify(request),
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    // In an editor, `execPath` may be Electron.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
  });
  const results = error ? undefined : output[RESULTS_FD];
  if (results) return JSON.parse(results) as CheckResult[];
  return request.checks.map(() => ({
    kind: 'unloadable',
    message:
      error?.message ?? "The process that loads the parser's module exited without a result.",
  }));
}

export const validConstants: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Run the parser of each valid(parser, literal). This loads and runs its module.',
    },
    schema: [],
    messages: { invalid: '{{message}}', unloadable: 'Cannot check this constant. {{message}}' },
  },
  create(context) {
    const found: (readonly [Node, Request['checks'][number]])[] = [];
    return {
      CallExpression(call) {
        const scope = context.sourceCode.getScope(call);
        const [parser, text] = call.arguments;
        if (
          !parser ||
          !text ||
          libraryExportName(call.callee, scope) !== 'text-convert/codec#valid'
        )
          return;
        const origin = originOf(parser, scope);
        const literal = getStaticValue(text, scope)?.value;
        if (origin && typeof literal === 'string') found.push([text, { ...origin, literal }]);
      },
      'Program:exit'() {
        if (found.length === 0) return;
        runParsers({
          file: context.physicalFilename,
          checks: found.map(([, check]) => check),
        }).forEach((result, i) => {
          if (result)
            context.report({
              node: found[i]![0],
              messageId: result.kind,
              data: { message: result.message },
            });
        });
      },
    };
  },
};
