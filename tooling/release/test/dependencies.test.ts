import { isBuiltin } from 'node:module';
import { describe, expect, it } from 'vitest';
import { bundledIn, importsOf, packageNameOf } from '../src/built-code.js';
import { publishedPackages } from '../src/workspace.js';

const packages = publishedPackages();

describe.each(packages.map((each) => [each.name, each]))('%s', (_, own) => {
  it('declares exactly the packages that it loads or needs for its types', () => {
    const used = importsOf(own)
      .filter(({ specifier }) => !isBuiltin(specifier))
      .map(({ specifier }) => packageNameOf(specifier));
    expect(new Set(Object.keys({ ...own.dependencies, ...own.peerDependencies }))).toEqual(
      new Set(used),
    );
  });

  it('accepts every later release of its siblings', () => {
    const siblings = Object.entries(own.dependencies ?? {}).filter(([name]) =>
      name.startsWith('@bytestring/'),
    );
    expect(siblings.filter(([, range]) => !/^workspace:\^(1\.\d+\.\d+)?$/.test(range))).toEqual([]);
  });
});

it('finds the packages that bundle others', () => {
  const bundling = packages.flatMap((own) =>
    bundledIn(own, packages).map(({ name }) => `${own.name} ${name}`),
  );
  expect(bundling.filter((pair) => !pair.startsWith('@bytestring/cli '))).toEqual([
    '@bytestring/records @bytestring/text-convert',
  ]);
  expect(bundling).toContain('@bytestring/cli @bytestring/bytes-core');
});
