// `pnpm version-packages` runs this on a fresh build. It applies the pending changesets, and also does what
// Changesets cannot: it releases the packages that bundle a released one, and sets each range between siblings
// to the oldest version that works.
import getReleasePlan from '@changesets/get-release-plan';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportsOf } from './declarations.js';
import { type ExportVersions, raisedRanges } from './ranges.js';
import { allEntries, type Package, publishedPackages, ROOT, WHOLE } from './workspace.js';

const EXPORT_VERSIONS = join(ROOT, 'tooling/release/export-versions.json');

function editJson<T>(path: string, edit: (value: T) => void): T {
  const value = JSON.parse(readFileSync(path, 'utf8')) as T;
  edit(value);
  writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
  return value;
}

const plannedReleases = async (): Promise<Set<string>> =>
  new Set(
    (await getReleasePlan(ROOT)).releases
      .filter(({ type }) => type !== 'none')
      .map(({ name }) => name),
  );

function writeChangeset(
  id: string,
  bumps: readonly { name: string; type: string }[],
  summary: string,
): void {
  const lines = bumps.map(({ name, type }) => `'${name}': ${type}\n`).join('');
  writeFileSync(join(ROOT, '.changeset', `${id}.md`), `---\n${lines}---\n\n${summary}\n`);
}

/** Adds the whole package to each changeset of one that it contains, with the largest bump there. */
async function addWholeToChangesets({ bundles = [] }: Package): Promise<void> {
  for (const { id, releases, summary } of (await getReleasePlan(ROOT)).changesets) {
    const parts = releases.filter(({ name }) => bundles.includes(name));
    const type = ['major', 'minor', 'patch'].find((each) =>
      parts.some((part) => part.type === each),
    );
    if (type && !releases.some(({ name }) => name === WHOLE))
      writeChangeset(id, [...releases, { name: WHOLE, type }], summary);
  }
}

/** A package lists what it bundles indirectly too, so one pass finds every package to release. */
function addChangesetsForBundlers(packages: readonly Package[], planned: Set<string>): void {
  for (const { name, bundles = [] } of packages) {
    const updated = bundles.filter((each) => planned.has(each)).map((each) => `\`${each}\``);
    if (updated.length > 0 && !planned.has(name))
      writeChangeset(
        `bundled-in-${name.split('/')[1]!}`,
        [{ name, type: 'patch' }],
        `Bundles the latest ${updated.join(', ')}.`,
      );
  }
}

function recordNewExports(versions: ExportVersions): void {
  for (const entry of allEntries())
    for (const name of [...exportsOf(entry).keys()].sort())
      (versions[entry.specifier] ??= {})[name] ??= entry.owner.version;
}

const before = publishedPackages();
await addWholeToChangesets(before.find(({ name }) => name === WHOLE)!);
addChangesetsForBundlers(before, await plannedReleases());
const released = await plannedReleases();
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

// An install from git reads the root's manifest.
const { version } = after.find(({ name }) => name === WHOLE)!;
editJson(join(ROOT, 'package.json'), (manifest: object) => Object.assign(manifest, { version }));
