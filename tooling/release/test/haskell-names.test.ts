import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { exportsOf, membersOf } from '../src/declarations.js';
import { builtIn, locate, sections } from '../src/haskell-page.js';
import { allEntries, ROOT } from '../src/workspace.js';

const originals = {
  ...JSON.parse(readFileSync(join(ROOT, 'tooling/conformance/haskell-names.json'), 'utf8')),
  // Those that `Data.Text` does not have.
  'Data.Text.Lazy':
    'LazyText fromChunks toChunks toStrict fromStrict foldrChunks foldlChunks repeat cycle iterate'.split(
      ' ',
    ),
  Put: 'Put put runPut putToLazyByteString putToLazyByteStringWith hPut putBuilder fromPut'.split(
    ' ',
  ),
  // Those of `RIO.Text.Partial`.
  rio: `head last tail init replace foldl1 foldl1' foldr1 maximum minimum breakOn breakOnEnd splitOn
    breakOnAll count`.split(/\s+/),
};
const declared = new Map(
  allEntries().map((entry) => [entry.specifier.replace('@bytestring/', ''), exportsOf(entry)]),
);

function exists(reference, home) {
  if (builtIn(reference) !== undefined) return true;
  const { entry, path } = locate(reference, home);
  const [name, member] = path;
  const symbol = declared.get(entry)?.get(name);
  return symbol !== undefined && (member === undefined || membersOf(symbol).includes(member));
}

it.each(Object.entries(originals))('maps every name of %s', (module, names) => {
  const own = sections.find(({ title }) => title === module);
  const shared = sections.filter(
    ({ entries }) => entries.length > 1 && entries.includes(own.entries[0]),
  );
  const mapped = [own, ...shared].flatMap(({ kept, rows }) => [
    ...kept,
    ...rows.flatMap(({ theirs }) => theirs),
  ]);
  expect(names.filter((name) => !mapped.includes(name))).toEqual([]);
});

it.each(sections)('names only what exists for $title', ({ entries, kept, rows }) => {
  const references = [...kept, ...rows.flatMap(({ ours }) => ours)];
  expect(entries).not.toEqual([]);
  for (const home of entries)
    expect(
      references.filter((reference) => !exists(reference, home)),
      home,
    ).toEqual([]);
});
