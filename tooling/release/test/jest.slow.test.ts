// Runs the test files of `fixtures/jest` on the packed libraries, with Jest's default settings.
import { scratchFolder } from '@bytestring/test-kit';
import { buildSync } from 'esbuild';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { entriesOf, publishedPackages, ROOT } from '../src/workspace.js';
import { run } from './shell.js';
import { pack, project } from './tarballs.js';

/** The jsdom of Jest 29 lacks everything that the jsdom of Jest 30 lacks, and more. */
const JEST_VERSION = process.env.BYTESTRING_JEST ?? '29';

const scratch = scratchFolder();
const libraries = publishedPackages().filter(
  ({ folder }) => dirname(folder) === join(ROOT, 'packages'),
);
const specifiers = libraries.flatMap(entriesOf).map(({ specifier }) => specifier);
let folder;

beforeAll(() => {
  folder = project(
    scratch('project'),
    ...libraries.map((library) => pack(library, scratch('tarballs'))),
    `jest@${JEST_VERSION}`,
    `jest-environment-jsdom@${JEST_VERSION}`,
    'fast-check@4',
  );
  cpSync(new URL('fixtures/jest', import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, 'entries.json'), JSON.stringify(specifiers));
});

it.each(['node', 'jsdom'])("passes in Jest's %s environment", (environment) => {
  const jest = join(folder, 'node_modules/.bin/jest');
  const options = ['--runInBand', '--json', `--cacheDirectory=${scratch('cache')}`];
  const report = JSON.parse(run(folder, jest, `--env=${environment}`, ...options));
  expect(report.numPassedTests).toBeGreaterThan(specifiers.length);
  expect(report.numPassedTests).toBe(report.numTotalTests);
});

it('loads every entry in a Node that cannot require an ES module', () => {
  const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
  const program = "console.log(require('./entries.json').map((name) => require(name)).length)";
  expect(run(folder, process.execPath, ...flags, '-e', program)).toBe(`${specifiers.length}\n`);
});

it('bundles a require of any entry but /node for a browser', () => {
  const portable = specifiers.filter((specifier) => !specifier.endsWith('/node'));
  const { errors } = buildSync({
    stdin: { contents: portable.map((name) => `require('${name}');`).join(''), resolveDir: folder },
    bundle: true,
    write: false,
    platform: 'browser',
    logLevel: 'silent',
  });
  expect(errors).toEqual([]);
});

it('ships the licence of the dependency that text-convert bundles', () => {
  const dist = join(folder, 'node_modules/@bytestring/text-convert/dist');
  expect(readFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), 'utf8')).toContain('Exodus Movement');
});
