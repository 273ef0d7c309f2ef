import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importsOf, packageNameOf } from '../src/built-code.js';
import { packageAt, publishedPackages, ROOT, WHOLE } from '../src/workspace.js';

const packages = publishedPackages();

describe.each(packages.map((each) => [each.name, each]))('%s', (_, own) => {
  it('declares exactly the packages that it loads or needs for its types', () => {
    const used = importsOf(own)
      .filter(({ specifier }) => !isBuiltin(specifier))
      .map(({ specifier }) => packageNameOf(specifier))
      // fast-check is needed only by the entry for property tests, whose users have it.
      .filter((name) => own.name !== WHOLE || ![WHOLE, 'fast-check'].includes(name));
    expect(new Set(Object.keys({ ...own.dependencies, ...own.peerDependencies }))).toEqual(
      new Set(used),
    );
  });

  it('accepts every later release of its siblings', () => {
    const siblings = Object.entries(own.dependencies ?? {}).filter(([name]) =>
      name.startsWith('@bytestring/'),
    );
    expect(siblings.filter(([, range]) => !/^workspace:\^(\d+\.\d+\.\d+)?$/.test(range))).toEqual(
      [],
    );
  });
});

it('gives an install from git the manifest of the whole package', () => {
  const whole = packages.find(({ name }) => name === WHOLE);
  const root = JSON.parse(JSON.stringify(packageAt(ROOT)).replaceAll('apps/bytestring/', ''));
  for (const field of 'version description sideEffects files bin main types exports dependencies'.split(
    ' ',
  ))
    expect(root[field], field).toEqual(whole[field]);
  expect(readFileSync(join(ROOT, 'README.md'), 'utf8').replaceAll('\n', ' ')).toContain(
    whole.description,
  );
});
