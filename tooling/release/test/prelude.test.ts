import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exportsOf, isGlobal } from '../src/declarations.js';
import { entriesOf, packageAt, ROOT } from '../src/workspace.js';

const prelude = packageAt(join(ROOT, 'packages/prelude'));
const entries = entriesOf(prelude);
const names = [...new Set(entries.flatMap((entry) => [...exportsOf(entry).keys()]))];

it('lists its names in its README', () => {
  const page = readFileSync(join(prelude.folder, 'README.md'), 'utf8');
  const rows = page.match(/^\|.*/gm).join('\n');
  const listed = [...rows.matchAll(/`(\w+)`(\\\*)?/g)].flatMap(([, name, star]) =>
    star ? [name, `${name}Sync`] : [name],
  );
  expect(listed.sort()).toEqual(names.toSorted());
});

it('has an example of each function and class, which the test of the manual runs', () => {
  const lacking = entries
    .flatMap((entry) => [...exportsOf(entry)])
    .filter(([, symbol]) => symbol.valueDeclaration)
    .filter(([, symbol]) => !symbol.getJsDocTags().some(({ name }) => name === 'example'));
  expect(lacking.map(([name]) => name)).toEqual([]);
});

it('shadows no global type', () => {
  expect(['Record', 'Text', ...names].filter(isGlobal)).toEqual(['Record', 'Text']);
});

describe.each(entries.map(({ specifier }) => specifier))('a bundle from %s', (specifier) => {
  /** The packages that have code in it. */
  async function packagesBehind(name) {
    const { metafile } = await build({
      stdin: { contents: `export { ${name} } from '${specifier}';`, resolveDir: process.cwd() },
      bundle: true,
      write: false,
      metafile: true,
      format: 'esm',
      external: ['node:*'],
    });
    const used = Object.entries(Object.values(metafile.outputs)[0].inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => /([\w-]+)\/dist\//.exec(path)[1]);
    return [...new Set(used)].sort();
  }

  it.each([
    ['utf8', ['bytes-core']],
    ['includes', ['bytes-core', 'prelude']],
    ['toDouble', ['bytes-core', 'numeric-read']],
    ['forEachLine', ['bytes-core', 'bytes-lazy', 'line-io']],
    ['forEachRecord', ['bytes-core', 'bytes-lazy', 'line-io', 'numeric-read', 'records']],
  ])('of %s has only the packages that it needs', async (name, packages) => {
    expect(await packagesBehind(name)).toEqual(packages);
  });
});
