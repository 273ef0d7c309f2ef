// An installed package has its README and none of the repository's other pages.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exportsOf } from '../src/declarations.js';
import { manualPages } from '../src/examples.js';
import { entriesOf, publishedPackages, ROOT } from '../src/workspace.js';

/** What is packed besides a manifest's `files`. */
const ALWAYS_PACKED = ['README.md', 'package.json', 'LICENSE'];

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** Inline links and link definitions, but for those to the web. An empty `path` is the page itself. */
function linksOf(page) {
  return Array.from(proseOf(page).matchAll(/\]\(([^)\s]+)|^\[.+\]: (\S+)/gm), ([, a, b]) => a ?? b)
    .filter((target) => !/^https?:/.test(target))
    .map((target) => target.split('#'))
    .map(([path, anchor]) => ({ path, anchor }));
}

function anchorsOf(page) {
  return Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The rows of all tables, each as its cells by their column's heading. */
function rowsOf(page) {
  return (proseOf(page).match(/(^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [headings, , ...rows] = table
      .trimEnd()
      .split('\n')
      .map((line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim()));
    return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
  });
}

/** The names in each "Names" column, with the entry that their row states. A star adds the `Sync` version. */
function listedNames(page) {
  return rowsOf(page).flatMap(({ Names = '', Entry, From }) => {
    const subpath = /`(\/\w+)`/.exec(Entry ?? From ?? '')?.[1] ?? '';
    return [...Names.matchAll(/`([^`]+)`(\\\*)?/g)]
      .flatMap(([, name, star]) => (star ? [name, `${name}Sync`] : [name]))
      .map((name) => ({ subpath, name }));
  });
}

const packages = publishedPackages();
const readmeOf = ({ folder }) => join(folder, 'README.md');

describe.each(packages.map((each) => [each.name, each]))('the README of %s', (_, own) => {
  const page = readmeOf(own);

  it('links only to what is installed with it', () => {
    const isPacked = (path) =>
      ALWAYS_PACKED.includes(path) ||
      (own.files.includes(path.split('/')[0]) && existsSync(join(own.folder, path)));
    expect(linksOf(page).filter(({ path }) => path && !isPacked(posix.normalize(path)))).toEqual(
      [],
    );
  });

  it('has a policy on versions that is its own', () => {
    const policyOf = (each) => proseOf(readmeOf(each)).split('## Versions')[1];
    expect(policyOf(own)).toMatch(/change\s+of\s+behaviour/);
    expect(packages.filter((each) => policyOf(each) === policyOf(own))).toEqual([own]);
  });
});

const libraries = packages.filter(({ folder }) => dirname(folder) === join(ROOT, 'packages'));

describe.each(libraries.map((each) => [each.name, each]))('the names of %s', (_, own) => {
  const page = readmeOf(own);
  const entries = new Map(
    entriesOf(own).map((entry) => [entry.specifier.slice(own.name.length), entry]),
  );

  it('are exported by the entries under which its README lists them', () => {
    const listed = listedNames(page);
    const isExported = ({ subpath, name }) =>
      entries.has(subpath) && exportsOf(entries.get(subpath)).has(name);
    expect(listed.length).toBeGreaterThan(10);
    expect(listed.filter((each) => !isExported(each))).toEqual([]);
  });

  it('are in no entry that its README leaves out', () => {
    const prose = proseOf(page);
    expect([...entries.keys()].filter((path) => path && !prose.includes(`\`${path}\``))).toEqual(
      [],
    );
  });
});

it('links only to headings that exist, on every page', () => {
  const dead = [...manualPages(), join(ROOT, 'CONTRIBUTING.md')].flatMap((page) =>
    linksOf(page)
      .filter(({ anchor }) => anchor)
      .filter(
        ({ path, anchor }) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor),
      )
      .map(({ path, anchor }) => `${relative(ROOT, page)}: ${path}#${anchor}`),
  );
  expect(dead).toEqual([]);
});
