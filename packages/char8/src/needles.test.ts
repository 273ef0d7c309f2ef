import * as B from '@bytestring/bytes-core';
import type * as Extend from '@bytestring/bytes-core/extend';
import { afterAll, describe, expect, it, vi } from 'vitest';

const SEARCHES = `indexOf lastIndexOf includes indices count breakOn splitOn splitOnce equals
  equalsIgnoreCase startsWith endsWith stripPrefix stripSuffix`.split(/\s+/);

/**
 * Returns a fresh copy of the entry that has not warned yet, and an array that collects its warning
 * codes.
 */
async function fresh(entry) {
  const codes = [];
  vi.resetModules();
  vi.doMock('@bytestring/bytes-core/extend', async (original) => ({
    ...(await original<typeof Extend>()),
    warnDeprecated: (code) => codes.push(code),
  }));
  return [await import(entry), codes];
}

afterAll(() => {
  vi.doUnmock('@bytestring/bytes-core/extend');
  vi.resetModules();
});

const shown = (result) =>
  JSON.stringify(result?.[Symbol.iterator] && !result.toJSON ? [...result] : result);

describe.each([
  ['./index.js', [...SEARCHES, 'indexOfAny']],
  ['./lazy/index.js', SEARCHES],
])('%s', (entry, searches) => {
  it.each([
    ...searches.map((name) => [name, (api, bytes, needle) => api[name](bytes, needle)]),
    ...['replace', 'replaceAll'].flatMap((name) => [
      [`${name} of`, (api, bytes, needle) => api[name](bytes, needle, 'x')],
      [`${name} with`, (api, bytes, needle) => api[name](bytes, 'a', needle)],
    ]),
    ['join', (api, bytes, needle) => api.join([bytes, bytes], needle)],
  ])('%s takes a string as Latin-1, and warns once if it is not ASCII', async (_, call) => {
    for (const needle of ['\x80', 'aé', `${'a'.repeat(100)}é`]) {
      const [api, codes] = await fresh(entry);
      const bytes = api.pack(`${needle}a${needle}`);
      const results = (text) => [text, B.latin1(text)].map((each) => shown(call(api, bytes, each)));

      const [ascii, wantAscii] = results(`${needle.slice(0, -1)}\x7f`);
      const want = shown(call(api, bytes, B.latin1(needle)));
      expect([ascii, codes]).toEqual([wantAscii, []]);
      expect([results(needle), results(needle)].flat()).toEqual([want, want, want, want]);
      expect(codes).toEqual(['BYTESTRING_DEP004']);
    }
  });

  it('takes any byte as a character without a warning', async () => {
    const [api, codes] = await fresh(entry);
    const doubled = api.concatMap(api.pack('é'), (char) => `a${char}${char}`);
    expect([Array.from(api.split(doubled, 'é'), api.unpack), codes]).toEqual([['a', '', ''], []]);
  });
});
