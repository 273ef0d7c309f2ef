// Runs docs/from-haskell.md. A case is `[run, want]`, under the key of its row. `run` is given the
// values that the row's right cell names, in order, so a row that names the wrong one fails. `want`
// is Haskell's answer, unless the row or a deliberate difference says otherwise.
import { isByteString } from '@bytestring/bytes-core';
import { isShortByteString } from '@bytestring/bytes-core/short';
import { isBuilder } from '@bytestring/builder';
import { isLazyByteString } from '@bytestring/bytes-lazy';
import { scratchFolder } from '@bytestring/test-kit';
import { asByteString, asLazyText, isLazyText } from '@bytestring/text-convert';
import { describe, expect, it } from 'vitest';
import { builtIn, differences, locate, sections } from '../src/haskell-page.js';
import { allEntries } from '../src/workspace.js';
import { builderCases } from './haskell/builders.js';
import { byteCases } from './haskell/bytes.js';
import { DIFFERENCES } from './haskell/differences.js';
import { LIBRARY_CASES } from './haskell/libraries.js';
import { ENCODING_CASES, LAZY_TEXT_CASES, textCases } from './haskell/text.js';

const scratch = scratchFolder();
const modules = new Map();
for (const { specifier } of allEntries())
  if (!/\/(cli|eslint-plugin|records|prelude)\b/.test(specifier))
    modules.set(specifier.replace('@bytestring/', ''), await import(specifier));

/** The function or constant that a reference names. A type has none. */
function valueOf(reference, home) {
  const { entry, path } = locate(reference, home);
  const [name, member] = path;
  const value = builtIn(reference) ?? modules.get(entry)[name];
  return member === undefined || builtIn(reference) ? value : value?.prototype[member];
}

/** Bytes and text of any flavour compare by content, and any other iterable as an array. */
function plain(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (isLazyText(value)) return String(value);
  if ([isByteString, isLazyByteString, isShortByteString, isBuilder].some((is) => is(value)))
    return { bytes: [...asByteString(value)] };
  return Symbol.iterator in value ? Array.from(value, plain) : value;
}

const casesOf = (title, home) =>
  ({
    ...byteCases(home, modules.get(home), scratch),
    ...builderCases(scratch),
    'Data.Text': textCases((text) => text),
    'Data.Text.Lazy': LAZY_TEXT_CASES,
    'Data.Text.Encoding': ENCODING_CASES,
    ...LIBRARY_CASES,
  })[title] ?? {};

/** The conformance vectors and the packages' own tests cover the names that other sections keep. */
const RUNS_KEPT_NAMES = ['Data.Text', 'Data.Text.Encoding', 'Put'];

function runnableRows({ title, kept, rows }, home) {
  const same = RUNS_KEPT_NAMES.includes(title) ? kept.map((key) => ({ key, ours: [key] })) : [];
  return [...same, ...rows]
    .map(({ key, ours }) => [
      key,
      ours.map((reference) => valueOf(reference, home)).filter((value) => value !== undefined),
    ])
    .filter(([, values]) => values.length > 0);
}

function check(rows, cases) {
  it('has one case for each row that can run', () => {
    expect(Object.keys(cases).sort()).toEqual(rows.map(([key]) => key).sort());
  });
  it.each(rows)('%s', async (key, values) => {
    const [run, want] = cases[key];
    expect(plain(await run(...values))).toEqual(plain(want));
  });
}

for (const section of sections) {
  describe.each(section.entries)(`${section.title}, in %s`, (home) => {
    check(runnableRows(section, home), casesOf(section.title, home));
  });
}

describe('Data.Text, on lazy text', () => {
  const section = sections.find(({ title }) => title === 'Data.Text');
  check(runnableRows(section, section.entries[0]), textCases(asLazyText));
});

describe('deliberate differences', () => {
  check(
    differences.map((topic) => [topic, []]),
    DIFFERENCES,
  );
});
