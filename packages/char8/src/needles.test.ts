import * as B from '@bytestring/bytes-core';
import { describe, expect, it } from 'vitest';

const SEARCHES = `indexOf lastIndexOf includes indices count breakOn splitOn splitOnce equals
  equalsIgnoreCase startsWith endsWith stripPrefix stripSuffix`.split(/\s+/);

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
  ])('%s takes a string only if it is ASCII', async (_, call) => {
    const api = await import(entry);
    for (const needle of ['\x80', 'aé', `${'a'.repeat(100)}é`]) {
      const ascii = `${needle.slice(0, -1)}\x7f`;
      const bytes = api.pack(`${needle}a${ascii}`);
      expect(shown(call(api, bytes, ascii))).toEqual(shown(call(api, bytes, B.latin1(ascii))));
      expect(() => call(api, bytes, needle)).toThrow('utf8(…) or latin1(…)');
    }
  });

  it('takes any byte as a character', async () => {
    const api = await import(entry);
    const doubled = api.concatMap(api.pack('é'), (char) => `a${char}${char}`);
    expect(Array.from(api.split(doubled, 'é'), api.unpack)).toEqual(['a', '', '']);
  });
});
