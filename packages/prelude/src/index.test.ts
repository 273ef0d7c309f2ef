import globals from 'globals';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';

const OWN =
  `breakOn count endsWith equals equalsIgnoreCase includes indexOf join lastIndexOf replace
  replaceAll split splitOnce startsWith stripPrefix stripSuffix`.split(/\s+/);

/** If two of these export the same name, the prelude has the later one's. */
const SOURCES = `char8 bytes-core bytes-core/collections numeric-read line-io line-io/node
  records`.split(/\s+/);

describe.each([
  ['ESM', (specifier) => import(specifier)],
  ['CJS', createRequire(import.meta.url)],
])('as %s', async (_, load) => {
  const [main, node, ...sources] = await Promise.all(
    ['prelude', 'prelude/node', ...SOURCES].map((name) => load(`@bytestring/${name}`)),
  );

  it('re-exports the values of the packages, except for the functions that take a string', () => {
    const theirs = Object.assign({}, ...sources);
    const differing = Object.keys(node).filter((name) => node[name] !== theirs[name]);
    expect(differing.sort()).toEqual(OWN);
  });

  it('has all of the main entry in /node', () => {
    expect(Object.keys(main).filter((name) => main[name] !== node[name])).toEqual([]);
  });

  it('shadows no global', () => {
    const { builtin, browser, node: server, worker, serviceworker } = globals;
    const scopes = [globalThis, builtin, browser, server, worker, serviceworker];
    const isGlobal = (name) => scopes.some((scope) => name in scope);
    expect(['parseInt', 'File', 'Text', 'close', 'find', 'stop'].every(isGlobal)).toBe(true);
    expect(Object.keys(node).filter(isGlobal)).toEqual([]);
  });
});
