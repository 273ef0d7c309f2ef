import config from '@bytestring/config/eslint';
import { scratchFolder } from '@bytestring/test-kit';
import { ESLint } from 'eslint';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';

const scratch = scratchFolder();

/** What the workspace's own settings say of the circles among `files`. */
async function circles(name, files) {
  // Files in `test` are linted without types, so they need no project.
  const folder = scratch(name, 'test');
  mkdirSync(folder, { recursive: true });
  for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, file), code);
  const eslint = new ESLint({ cwd: scratch(name), overrideConfigFile: true, baseConfig: config });
  return (await eslint.lintFiles('test')).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId, fatal }) => fatal || ruleId === 'workspace/no-import-circles')
      .map(
        ({ line, message }) => `${basename(filePath)}:${line} ${/: (.*)\. /.exec(message)?.[1]}`,
      ),
  );
}

it('refuses each import of a circle, be it of values or types, and no import into it', async () => {
  const files = {
    'a.ts': "import 'node:fs';\nimport { b } from './b.js';",
    'b.ts': "export * from './c.js';",
    'c.ts': "import type { A } from '../test/a.js';",
    'outside.ts': "import './a.js';",
  };
  expect((await circles('circle', files)).sort()).toEqual([
    'a.ts:2 b.ts → c.ts → a.ts',
    'b.ts:1 c.ts → a.ts → b.ts',
    'c.ts:1 a.ts → b.ts → c.ts',
  ]);
});

it('allows two ways to one file, a missing file, and an import in a comment', async () => {
  const files = {
    'a.ts': "import './b.js';\nimport './c.js';",
    'b.ts': "import './c.js';\nimport './missing.js';",
    'c.ts': "// import './a.js';",
  };
  expect(await circles('diamond', files)).toEqual([]);
});
