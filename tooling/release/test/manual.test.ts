import { scratchFolder } from '@bytestring/test-kit';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from '@bytestring/config/typescript';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { COMPILER_OPTIONS } from '../src/declarations.js';
import {
  docCommentExamples,
  manualExamples,
  manualPages,
  withAssertions,
} from '../src/examples.js';
import { ROOT } from '../src/workspace.js';

const scratch = scratchFolder();
const home = process.cwd();
const folder = resolve('.examples');
const examples = [...manualExamples('ts|js'), ...docCommentExamples()].map((example, i) => ({
  ...example,
  path: join(folder, `${i}.ts`),
}));

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  for (const { path, code } of examples) writeFileSync(path, withAssertions(code));
  cpSync(join(ROOT, 'apps/cli/samples'), scratch(), { recursive: true });
  // For an example that writes a module of its own.
  symlinkSync(resolve('node_modules'), scratch('node_modules'));
  process.chdir(scratch());
  vi.spyOn(console, 'log').mockReturnValue();
});

afterAll(() => {
  vi.restoreAllMocks();
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

// The result does not depend on the version of Node, so the matrix skips it.
it.skipIf(process.env.BYTESTRING_NODE)('has examples that compile', () => {
  const program = ts.createProgram(
    examples.map(({ path }) => path),
    { ...COMPILER_OPTIONS, typeRoots: [join(ROOT, 'node_modules/@types')] },
  );
  const titleOf = (file) => examples.find(({ path }) => path === file?.fileName)?.title;
  expect(examples.length).toBeGreaterThan(100);
  expect(
    ts
      .getPreEmitDiagnostics(program)
      .map(
        ({ file, messageText }) =>
          `${titleOf(file)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      ),
  ).toEqual([]);
});

it.each(examples.map(({ title, path }) => [title, path]))('runs %s', async (_, path) => {
  await expect(import(path)).resolves.toBeDefined();
});

it.each(manualExamples('console').map(({ title, code }) => [title, code]))(
  'prints what %s shows',
  (_, code) => {
    for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      const script = `bytestring() { "${process.execPath}" "${ROOT}/apps/cli/bin/bytestring.cjs" "$@"; }; exec 2>&1; ${command}`;
      expect(spawnSync('bash', ['-c', script], { encoding: 'utf8' }).stdout).toBe(output);
    }
  },
);

const anchorsOf = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('links only to files and headings that exist', () => {
  const broken = manualPages().flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g))
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
