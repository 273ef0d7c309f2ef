import { scratchFolder } from '@bytestring/test-kit';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { publishedPackages, ROOT } from '../src/workspace.js';
import { run, snapshot } from './shell.js';

const scratch = scratchFolder();

it('gives a patch to one package, and leaves the others alone', () => {
  const copy = snapshot(scratch('repository'));
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  const release = () => {
    run(copy, join(ROOT, 'node_modules/.bin/changeset'), 'version');
    return Object.fromEntries(publishedPackages(copy).map(({ name, version }) => [name, version]));
  };

  const before = release();
  writeFileSync(
    join(copy, '.changeset/patch.md'),
    "---\n'@bytestring/bytes-core': patch\n---\n\nA fix.\n",
  );
  const patched = before['@bytestring/bytes-core'].replace(/\d+$/, (patch) => Number(patch) + 1);
  expect(release()).toEqual({ ...before, '@bytestring/bytes-core': patched });
});
