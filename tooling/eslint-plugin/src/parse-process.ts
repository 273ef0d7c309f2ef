// Runs parsers on literals. This is a separate process because a rule cannot await an import. It also
// lets an editor see a changed parser immediately, and keep working if a parser hangs.
import { createJiti } from 'jiti';
import { readFileSync, writeFileSync } from 'node:fs';
import { type Request, type CheckResult, RESULTS_FD } from './protocol.js';

interface Parser {
  parse?: (text: string) => { ok: true } | { ok: false; error: Error };
}

const { file, checks } = JSON.parse(readFileSync(0, 'utf8')) as Request;
const jiti = createJiti(file, { fsCache: false });

async function runCheck({
  module,
  path,
  literal,
}: Request['checks'][number]): Promise<CheckResult> {
  try {
    const exports = await jiti.import(module);
    const parser = path.reduce(
      (owner, name) => (owner as Record<string, unknown> | undefined)?.[name],
      exports,
    ) as Parser | undefined;
    if (!parser?.parse)
      return { kind: 'unloadable', message: `${path.join('.')} is not a parser.` };
    const result = parser.parse(literal);
    return result.ok ? null : { kind: 'invalid', message: result.error.message };
  } catch (error) {
    return { kind: 'unloadable', message: String(error).split('\n')[0]! };
  }
}

const results = [];
for (const check of checks) results.push(await runCheck(check));
writeFileSync(RESULTS_FD, JSON.stringify(results));
// A module may have left a timer or a socket open.
process.exit();
