// Makes three releases in a copy of the repository, and installs their tarballs. Each test continues from the
// one before it.
import { scratchFolder } from '@bytestring/test-kit';
import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { inc } from 'semver';
import { beforeAll, expect, it } from 'vitest';
import { packageAt, publishedPackages, ROOT } from '../src/workspace.js';
import { installFromRegistry } from './registry.js';
import { run, snapshot } from './shell.js';
import { pack } from './tarballs.js';

const scratch = scratchFolder();
const CORE = '@bytestring/bytes-core';
const tarballs = [];
let copy;
/** The packages before the three releases, by their names without the scope. */
let first;

const current = () =>
  Object.fromEntries(publishedPackages(copy).map((each) => [each.name.split('/').at(-1), each]));
const inCopy = (...path) => join(copy, ...path);
const build = (name) => run(current()[name].folder, 'pnpm', 'build');
const rangeOfCore = (name) => current()[name].dependencies[CORE];

function publish(...names) {
  for (const name of names) tarballs.push(pack(current()[name], scratch('tarballs')));
}

/** Releases a changeset with these bumps, and returns the names of the packages whose manifests changed. */
function release(bumps) {
  const before = current();
  const lines = Object.entries(bumps).map(([name, bump]) => `'@bytestring/${name}': ${bump}\n`);
  writeFileSync(inCopy('.changeset/trial.md'), `---\n${lines.join('')}---\n\nA trial.\n`);
  run(copy, 'pnpm', 'exec', 'tsx', 'tooling/release/src/version.ts');
  const after = current();
  return Object.keys(after).filter(
    (name) => JSON.stringify(after[name]) !== JSON.stringify(before[name]),
  );
}

/** Reads a table with the packages installed in `folder`, and returns the records and the core's version. */
function readWith(folder) {
  const program = `
    import { parseCsv } from '@bytestring/records';
    console.log(JSON.stringify(parseCsv('a,b\\n1,2\\n')));`;
  const records = JSON.parse(run(folder, process.execPath, '--input-type=module', '-e', program));
  return [records, packageAt(join(folder, 'node_modules', CORE)).version];
}

beforeAll(() => {
  copy = snapshot(scratch('repository'));
  run(copy, 'pnpm', 'install', '--frozen-lockfile', '--prefer-offline');
  for (const { folder } of publishedPackages())
    cpSync(join(folder, 'dist'), inCopy(relative(ROOT, folder), 'dist'), { recursive: true });
  if (readdirSync(inCopy('.changeset')).some((name) => name.endsWith('.md'))) release({});
  first = current();
  publish(
    'bytes-core',
    'bytes-lazy',
    'builder',
    'line-io',
    'numeric-read',
    'text-convert',
    'records',
  );
});

it.each(['patch', 'minor'])(
  'leaves the other libraries alone and working after a %s of the core',
  async (bump) => {
    if (bump === 'minor') {
      appendFileSync(
        inCopy('packages/bytes-core/src/index.ts'),
        'export const ANSWER: number = 42;\n',
      );
      build('bytes-core');
    }
    // The command and the whole package bundle the core.
    expect(release({ 'bytes-core': bump })).toEqual(['bytes-core', 'bytestring', 'cli']);
    expect(current().bytestring.version).toBe(inc(first.bytestring.version, bump));
    publish('bytes-core');
    const folder = await installFromRegistry(scratch(bump), tarballs, '@bytestring/records');
    expect(readWith(folder)).toEqual([
      [{ a: '1', b: '2' }],
      inc(first['bytes-core'].version, bump),
    ]);
  },
);

it('raises a range only as far as needed, and releases what bundles a fix', () => {
  const withAnswer = current()['bytes-core'].version;
  appendFileSync(
    inCopy('packages/line-io/src/index.ts'),
    `import * as B from '${CORE}';\nexport const answer = (): number => B.ANSWER;\n`,
  );
  build('line-io');
  const manifest = inCopy('packages/char8/package.json');
  writeFileSync(
    manifest,
    readFileSync(manifest, 'utf8').replace(rangeOfCore('char8'), 'workspace:^'),
  );

  const changed = release({
    'bytes-core': 'minor',
    'line-io': 'minor',
    char8: 'patch',
    'text-convert': 'patch',
  });
  expect(changed).toEqual([
    'bytes-core',
    'char8',
    'line-io',
    'records',
    'text-convert',
    'bytestring',
    'cli',
  ]);
  expect(['line-io', 'char8', 'text-convert'].map(rangeOfCore)).toEqual([
    `workspace:^${withAnswer}`,
    `workspace:^${inc(withAnswer, 'minor')}`,
    first['text-convert'].dependencies[CORE],
  ]);
  expect(current().records.version).toBe(inc(first.records.version, 'patch'));
  expect(readFileSync(inCopy('packages/records/CHANGELOG.md'), 'utf8')).toContain(
    'Bundles the latest `@bytestring/text-convert`.',
  );
  publish('line-io');
});

it('has npm take a newer sibling for a package that needs a new export, or refuse', async () => {
  const specs = [
    `${CORE}@${first['bytes-core'].version}`,
    `@bytestring/line-io@${current()['line-io'].version}`,
  ];
  const folder = await installFromRegistry(scratch('mixed'), tarballs, ...specs);
  const program = `
    import { utf8 } from '${CORE}';
    import { answer, linesSync } from '@bytestring/line-io';
    console.log(answer(), [...linesSync(utf8('a\\nb'))].join());`;
  expect(run(folder, process.execPath, '--input-type=module', '-e', program)).toBe('42 a,b\n');

  const withOldCore = tarballs.filter((path, i) => i === 0 || !path.includes('bytes-core'));
  await expect(installFromRegistry(scratch('refused'), withOldCore, ...specs)).rejects.toThrow(
    'ETARGET',
  );
});
