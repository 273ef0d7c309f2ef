// `pnpm version-packages` runs this on a fresh build. It applies the pending changesets, and also does what
// Changesets cannot: it releases the packages that bundle a released one, and sets each range between siblings
// to the oldest version that works.
import getReleasePlan from '@changesets/get-release-plan';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledIn } from './built-code.js';
import { exportsOf } from './declarations.js';
import { type ExportVersions, raisedRanges } from './ranges.js';
import { allEntries, type Package, publishedPackages, ROOT } from './workspace.js';

const EXPORT_VERSIONS = join(ROOT, 'tooling/release/export-versions.json');

function editJson<T>(path: string, edit: (value: T) => void): T {
  const value = JSON.parse(readFileSync(path, 'utf8')) as T;
  edit(value);
  writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
  return value;
}

async function plannedVersions(): Promise<Map<string, string>> {
  const { releases } = await getReleasePlan(ROOT);
  return new Map(
    releases
      .filter(({ type }) => type !== 'none')
      .map(({ name, newVersion }) => [name, newVersion]),
  );
}

/** The source maps show what is bundled indirectly too, so one pass finds every package to release. */
function addChangesetsForBundlers(
  packages: readonly Package[],
  planned: Map<string, string>,
): void {
  for (const own of packages) {
    const updated = bundledIn(own, packages)
      .filter(({ name }) => planned.has(name))
      .map(({ name }) => `\`${name}\``);
    if (updated.length === 0) continue;
    writeFileSync(
      join(ROOT, '.changeset', `bundled-in-${own.name.split('/')[1]!}.md`),
      `---\n'${own.name}': patch\n---\n\nBundles the latest ${updated.join(', ')}.\n`,
    );
  }
}

function recordNewExports(versions: ExportVersions): void {
  for (const entry of allEntries())
    for (const name of [...exportsOf(entry).keys()].sort())
      (versions[entry.specifier] ??= {})[name] ??= entry.owner.version;
}

const before = publishedPackages();
addChangesetsForBundlers(before, await plannedVersions());
const released = await plannedVersions();
execFileSync('changeset', ['version'], { cwd: ROOT, stdio: 'inherit' });

const after = publishedPackages();
const exportVersions = editJson(EXPORT_VERSIONS, recordNewExports);
// Changesets has raised some ranges to the newest versions, so they are worked out from the earlier ones.
for (const own of before.filter(({ name, dependencies }) => dependencies && released.has(name))) {
  const dependencies = raisedRanges(own, after, exportVersions);
  editJson(join(own.folder, 'package.json'), (manifest: object) =>
    Object.assign(manifest, { dependencies }),
  );
}

// An install from git holds every package, so it has the version of the command, which bundles them.
const { version } = after.find(({ name }) => name === '@bytestring/cli')!;
editJson(join(ROOT, 'package.json'), (manifest: object) => Object.assign(manifest, { version }));
