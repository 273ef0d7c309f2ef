import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly exports?: Record<string, unknown>;
  /** The siblings whose code is copied into this package. */
  readonly bundles?: readonly string[];
  readonly dependencies?: Record<string, string>;
}

export interface Package extends Manifest {
  readonly folder: string;
}

export interface Entry {
  /** As it is imported. */
  readonly specifier: string;
  readonly declarations: string;
  readonly owner: Package;
}

export function packageAt(folder: string): Package {
  return {
    ...(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest),
    folder,
  };
}

export function publishedPackages(root = ROOT): Package[] {
  return ['packages', 'apps', 'tooling']
    .flatMap((group) =>
      readdirSync(join(root, group)).map((name) => packageAt(join(root, group, name))),
    )
    .filter((each) => !each.private);
}

/** The package that contains the others. Its entries are theirs. */
export const WHOLE = 'bytestring';

export function entriesOf(owner: Package): Entry[] {
  if (owner.name === WHOLE) return [];
  return Object.keys(owner.exports ?? {})
    .filter((subpath) => !/\.(json|wasm)$/.test(subpath))
    .map((subpath) => ({
      specifier: owner.name + subpath.slice(1),
      declarations: join(owner.folder, 'dist', `${subpath.slice(2) || 'index'}.d.ts`),
      owner,
    }));
}

export const allEntries = (): Entry[] => publishedPackages().flatMap(entriesOf);
