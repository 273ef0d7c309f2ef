import * as B from '@bytestring/bytes-core';
import * as C from '@bytestring/char8';
import { runModule, thrownBy } from '@bytestring/test-kit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as P from './index.js';

const SEARCHES = 'includes indexOf lastIndexOf count split splitOnce breakOn'.split(' ');
const COMPARISONS = 'equals equalsIgnoreCase startsWith endsWith stripPrefix stripSuffix'.split(
  ' ',
);

/** What each function should do, given bytes. */
const MODEL = { ...B, split: B.splitOn, equalsIgnoreCase: C.equalsIgnoreCase };

/** Each argument that may be a string, with a function that calls `api` with `value` as that argument. */
const PLACES = [
  ...[...SEARCHES, ...COMPARISONS].map((name) => [
    name,
    (api, bytes, value) => api[name](bytes, value),
  ]),
  ...['indexOf', 'lastIndexOf'].map((name) => [
    `${name} from 2`,
    (api, bytes, value) => api[name](bytes, value, 2),
  ]),
  ...['replace', 'replaceAll'].flatMap((name) => [
    [`the needle of ${name}`, (api, bytes, value) => api[name](bytes, value, B.utf8('<>'))],
    [`the replacement of ${name}`, (api, bytes, value) => api[name](bytes, B.utf8('a'), value)],
  ]),
  ['join', (api, bytes, value) => api.join([bytes, bytes], value)],
];

const unit = fc.constantFrom('a', 'A', '\0', '\x7f', '\x80', 'é', '€', '😻');
const outcome = (action) => thrownBy(action)?.code ?? action();

describe.each(PLACES)('%s', (_, call) => {
  it('accepts bytes, or a string that it encodes as UTF-8', () => {
    const texts = [fc.string({ unit, maxLength: 3 }), fc.string({ unit, maxLength: 2 })];
    fc.assert(
      fc.property(...texts, fc.nat(7), (filler, text, shape) => {
        const parts = [text, filler, text].filter((_, i) => (shape >> i) & 1);
        const bytes = B.utf8(parts.join(''));
        const want = outcome(() => call(MODEL, bytes, B.utf8(text)));
        expect(outcome(() => call(P, bytes, text))).toEqual(want);
        expect(outcome(() => call(P, bytes, B.utf8(text)))).toEqual(want);
      }),
      { numRuns: 300 },
    );
  });

  it.each(['\ud83d', 'a\ude3b'])('rejects the lone surrogate in %j, each time', (text) => {
    const attempt = () => outcome(() => call(P, B.utf8('a😻'), text));
    expect([attempt(), attempt()]).toEqual(['UNENCODABLE', 'UNENCODABLE']);
  });

  it('rejects a value that is neither text nor bytes', () => {
    for (const value of [undefined, null, 256, /a/, ['a'], Uint16Array.of(97)])
      expect(outcome(() => call(P, B.utf8('a'), value))).toBe('INVALID_ARGUMENT');
    expect(outcome(() => call(P, 'a', 'a'))).toBe('INVALID_ARGUMENT');
  });
});

it.each(SEARCHES)('%s takes a byte', (name) => {
  const bytes = B.hex('61ff62ff');
  expect(P[name](bytes, 0xff)).toEqual(MODEL[name](bytes, B.hex('ff')));
});

it('names split in the error for an empty separator', () => {
  expect(() => P.split(B.utf8('ab'), '')).toThrow(/^split: /);
});

it('prints no warning for non-ASCII strings', () => {
  const { stdout, stderr } = runModule(`
    import * as P from '@bytestring/prelude';
    const names = ${JSON.stringify([...SEARCHES, ...COMPARISONS])};
    for (const name of names) P[name](P.utf8('é'), 'é');
    console.log(String(P.join([P.replace(P.utf8('é'), 'é', 'ü'), P.replaceAll(P.utf8('é'), 'é', 'ö')], '·')));`);
  expect([stdout, stderr]).toEqual(['ü·ö\n', '']);
});
