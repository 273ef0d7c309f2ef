import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { exportsOf, membersOf } from '../src/declarations.js';
import { allEntries, ROOT } from '../src/workspace.js';

const originals = JSON.parse(
  readFileSync(join(ROOT, 'tooling/conformance/haskell-names.json'), 'utf8'),
);
const page = readFileSync(join(ROOT, 'docs/from-haskell.md'), 'utf8');
const entries = new Map(
  allEntries().map((entry) => [entry.specifier.replace('@bytestring/', ''), exportsOf(entry)]),
);

const codeIn = (text = '') => Array.from(text.matchAll(/`([^`]+)`/g), ([, code]) => code);

/** Each section's entry, the names that it keeps, and the two sides of its table. */
const sections = new Map(
  page
    .split(/^### /m)
    .slice(1)
    .map((text) => {
      const rows = Array.from(text.matchAll(/^\| (.+?) \| (.+?) \|$/gm));
      const kept = codeIn(/^Same name: ([^]*?)\n\n/m.exec(text)?.[1]);
      const section = {
        entry: /^In `(.+?)`/m.exec(text)?.[1],
        theirs: [...kept, ...rows.flatMap(([, left]) => codeIn(left))],
        ours: [...kept, ...rows.flatMap(([, , right]) => codeIn(right))],
      };
      return [text.slice(0, text.indexOf('\n')), section];
    }),
);

function exists(reference, home) {
  const [entry, path] = reference.includes('#') ? reference.split('#') : [home, reference];
  const [name, member] = path.split('.');
  const symbol = entries.get(entry)?.get(name);
  return symbol !== undefined && (member === undefined || membersOf(symbol).includes(member));
}

it.each(Object.entries(originals))('maps every name of %s', (module, names) => {
  expect(names.filter((name) => !sections.get(module).theirs.includes(name))).toEqual([]);
});

it.each([...sections])('names only what exists for %s', (_, { entry, ours }) => {
  expect(ours.filter((reference) => !exists(reference, entry))).toEqual([]);
});
