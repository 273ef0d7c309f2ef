// Runs parsers on literals. It is a process of its own because a rule cannot await an import, and so
// that an editor sees a changed parser at once and outlives one that hangs.
import { createJiti } from 'jiti';
import { readFileSync, writeFileSync } from 'node:fs';
import { type Request, type Verdict, VERDICT_FD } from './protocol.js';

interface Parser {
  parse?: (text: string) => { ok: true } | { ok: false; error: Error };
}

const { file, checks } = JSON.parse(readFileSync(0, 'utf8')) as Request;
const jiti = createJiti(file, { fsCache: false });

async function judge({ module, path, literal }: Request['checks'][number]): Promise<Verdict> {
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

const verdicts = [];
for (const check of checks) verdicts.push(await judge(check));
writeFileSync(VERDICT_FD, JSON.stringify(verdicts));
// A module may have left a timer or a socket open.
process.exit();
