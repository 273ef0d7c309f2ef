import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './shell.js';

/** Packs a package into `destination`, and returns the path of its tarball. */
export function pack({ name, version, folder }, destination) {
  run(folder, 'pnpm', 'pack', '--pack-destination', destination);
  return join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

/** Creates a project in `folder`, installs `specs` in it with npm, and returns `folder`. */
export function project(folder, ...specs) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', ...specs);
  return folder;
}
