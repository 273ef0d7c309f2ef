// Works out the oldest version of each sibling that a package works with.
import { compare, satisfies } from 'semver';
import { importsOf, packageNameOf } from './built-code.js';
import type { Package } from './workspace.js';

/** For each entry, the version in which each of its exports first appeared. */
export type ExportVersions = Record<string, Record<string, string>>;

/** Set by a contributor, for a dependency whose next release is needed for something other than an export. */
const NEXT_RELEASE = 'workspace:^';

/**
 * Returns the dependencies of `own` with the ranges of its siblings raised as far as it needs, and no
 * further. `siblings` have the versions that are being released.
 */
export function raisedRanges(
  own: Package,
  siblings: readonly Package[],
  exportVersions: ExportVersions,
): Record<string, string> {
  const imports = importsOf(own);
  const ranges = { ...own.dependencies };
  for (const { name, version } of siblings) {
    const range = ranges[name];
    if (range === undefined) continue;
    const needed = imports
      .filter(({ specifier }) => packageNameOf(specifier) === name)
      .flatMap(({ specifier, names }) =>
        names.flatMap((each) => exportVersions[specifier]?.[each] ?? []),
      );
    const oldest = range.slice(NEXT_RELEASE.length);
    needed.push(range !== NEXT_RELEASE && satisfies(version, `^${oldest}`) ? oldest : version);
    ranges[name] = NEXT_RELEASE + needed.sort(compare).at(-1)!;
  }
  return ranges;
}
