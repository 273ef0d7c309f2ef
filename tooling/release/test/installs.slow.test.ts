import { scratchFolder } from '@bytestring/test-kit';
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { manualExamples } from '../src/examples.js';
import {
  allEntries,
  entriesOf,
  packageAt,
  publishedPackages,
  ROOT,
  WHOLE,
} from '../src/workspace.js';
import { run, snapshot } from './shell.js';
import { pack, project } from './tarballs.js';

const scratch = scratchFolder();
const packages = publishedPackages();
const SAMPLE = join(ROOT, 'apps/cli/samples/measurements.txt');
const tool = (name) => resolve('node_modules/.bin', name);

/** Each entry must load from ESM and CJS with the same names. */
function checkLoading(folder, specifiers) {
  writeFileSync(
    join(folder, 'load.mjs'),
    `
    import { createRequire } from 'node:module';
    const names = (module) => Object.keys(module.default ?? module).sort().join();
    for (const specifier of ${JSON.stringify(specifiers)}) {
      const [imported, required] = [await import(specifier), createRequire(import.meta.url)(specifier)].map(names);
      console.log(imported !== '' && imported === required);
    }`,
  );
  expect(run(folder, process.execPath, 'load.mjs')).toBe('true\n'.repeat(specifiers.length));
}

function checkTypes(folder, specifiers) {
  const imports = specifiers
    .map((specifier, i) => `import * as m${i} from '${specifier}';`)
    .join('\n');
  for (const name of ['types.mts', 'types.cts']) writeFileSync(join(folder, name), imports);
  const tsc = (...args) =>
    run(
      folder,
      join(ROOT, 'node_modules/.bin/tsc'),
      '--strict',
      '--noEmit',
      '--target',
      'esnext',
      '--skipDefaultLibCheck',
      ...args,
    );
  tsc('--module', 'node16', 'types.mts', 'types.cts');
  tsc('--module', 'esnext', '--moduleResolution', 'bundler', 'types.mts');
}

function checkCommand(folder) {
  const bytestring = (...args) =>
    run(folder, join(folder, 'node_modules/.bin/bytestring'), ...args);
  expect(bytestring('--version').trim()).toBe(packageAt(join(ROOT, 'apps/cli')).version);
  expect(bytestring('stats', SAMPLE)).toContain('São Paulo');
  expect(bytestring('convert', SAMPLE, '--to', 'gb18030')).toContain('Oslo');
  writeFileSync(join(folder, 'long.txt'), 'a;1\n'.repeat(500_000));
  expect(bytestring('stats', 'long.txt', '--threads', '2', '--format', 'csv')).toContain(
    'a,500000,',
  );
}

/** The short names must work, with the same values as the subpaths and not with copies. */
function checkPrelude(folder) {
  writeFileSync(
    join(folder, 'prelude.mjs'),
    `
    import { createRequire } from 'node:module';
    for (const load of [(specifier) => import(specifier), createRequire(import.meta.url)]) {
      const [main, node, records] = await Promise.all(['', '/node', '/records'].map((path) => load('bytestring' + path)));
      const sample = node.readFileSync(${JSON.stringify(SAMPLE)});
      console.log(main.includes(sample, 'São Paulo'), main.split === node.split, main.text === records.text, !('file' in main));
    }`,
  );
  expect(run(folder, process.execPath, 'prelude.mjs')).toBe('true true true true\n'.repeat(2));
}

/** A Worker must get the `.wasm` files by itself, and any other host must be able to import them. */
function checkKernelFiles(folder) {
  const contents = `
    export { parseCsv } from 'bytestring';
    export { default } from 'bytestring/numeric-read/numbers.wasm';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    ...{ bundle: true, write: false, format: 'esm', outdir: folder },
    ...{ conditions: ['workerd'], loader: { '.wasm': 'copy' } },
  });
  const kernels = outputFiles.filter(({ path }) => path.endsWith('.wasm'));
  expect(kernels.map(({ contents }) => WebAssembly.validate(contents))).toEqual(
    Array(12).fill(true),
  );
  expect(outputFiles.find(({ path }) => path.endsWith('.js')).text).toContain(
    'configureRuntime({ modules: [',
  );
}

/** Runs the README's first program, as a user would paste it. */
function checkReadme(folder) {
  const [program, output] = manualExamples('js|text').map(({ code }) => code);
  writeFileSync(join(folder, 'first.mjs'), program);
  expect(run(folder, process.execPath, 'first.mjs')).toBe(output);
}

const installedIn = (folder) =>
  Object.keys(JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages).slice(
    1,
  );

/** Checks the package that contains the others. */
function checkWhole(folder) {
  expect(installedIn(folder).length).toBeLessThanOrEqual(15);
  const files = readdirSync(join(folder, 'node_modules/bytestring'), { recursive: true });
  expect([...installedIn(folder), ...files].filter((path) => /eslint|\.map$/.test(path))).toEqual(
    [],
  );
  checkReadme(folder);
  checkCommand(folder);
  checkPrelude(folder);
  checkKernelFiles(folder);
  return files.filter((path) => path.includes('dist/')).map((path) => path.split('dist/')[1]);
}

const whole = packages.find(({ name }) => name === WHOLE);
const tarballs = new Map();
const tarballOf = (own) => tarballs.get(own);

beforeAll(() => {
  for (const own of packages) tarballs.set(own, pack(own, scratch('tarballs')));
});

describe('the separate packages', () => {
  const separate = packages.filter((own) => own !== whole);
  const withSiblings = (own) => [
    own,
    ...packages.filter(({ name }) => name in (own.dependencies ?? {})).flatMap(withSiblings),
  ];

  it.each(separate.map((each) => [each.name, each]))(
    '%s loads with only what it declares',
    (name, own) => {
      const needed = [...new Set(withSiblings(own))];
      const optional = Object.keys(own.peerDependenciesMeta ?? {}).map(
        (peer) => `${peer}@${own.peerDependencies[peer]}`,
      );
      const folder = project(scratch(name), ...needed.map(tarballOf), ...optional);
      expect(readdirSync(join(folder, 'node_modules/@bytestring'))).toHaveLength(needed.length);
      for (const range of Object.values(
        packageAt(join(folder, 'node_modules', name)).dependencies ?? {},
      ))
        expect(range).toMatch(/^\^\d/);

      run(folder, tool('publint'), 'run', '--strict', tarballOf(own));
      if (own.bin) checkCommand(folder);
      else
        checkLoading(
          folder,
          entriesOf(own).map(({ specifier }) => specifier),
        );
    },
  );

  it.each(separate.filter(({ bin }) => !bin).map((each) => [each.name, each]))(
    '%s has the right types for each entry',
    (_, own) => {
      run(ROOT, tool('attw'), '--profile', 'node16', tarballOf(own));
    },
  );

  it('have types however they are resolved, also as subpaths of the whole package', () => {
    const folder = project(scratch('all'), ...tarballs.values(), 'fast-check@4');
    const scoped = allEntries().map(({ specifier }) => specifier);
    const subpaths = scoped.filter((name) => !name.includes('eslint')).map((name) => name.slice(1));
    checkLoading(folder, [WHOLE, 'bytestring/node', ...subpaths]);
    checkTypes(folder, [WHOLE, 'bytestring/node', ...subpaths, ...scoped]);
  });
});

it('gives the same whole package from a tarball and from git', () => {
  run(ROOT, tool('publint'), 'run', '--strict', tarballOf(whole));
  const fromTarball = checkWhole(project(scratch('from-tarball'), tarballOf(whole)));
  const url = `git+${pathToFileURL(snapshot(scratch('repository')))}`;
  expect(checkWhole(project(scratch('from-git'), url)).sort()).toEqual(fromTarball.sort());
});
