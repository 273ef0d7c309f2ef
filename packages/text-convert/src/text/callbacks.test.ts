// What the shared suite does not cover for the maps, folds, scans, unfolds, zips and groups.
import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, isRepeat, thrownBy } from '@bytestring/test-kit';
import { typeErrors } from '@bytestring/test-kit/types';
import assert from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { asLazyText, isLazyText } from '../index.js';
import * as X from './index.js';

const plain = (value) =>
  isLazyText(value) ? String(value) : typeof value === 'object' ? Array.from(value, plain) : value;
const firstOf = (items, count) => {
  const iterator = items[Symbol.iterator]();
  return Array.from({ length: count }, () => iterator.next().value);
};
const second = (_, char) => char;
const numbered = (n, char) => [n + 1, n % 2 ? char : `${n}`];

/** The calls in which `fn` must return one code point. */
const PRODUCERS = {
  map: (text, fn) => X.map(text, fn),
  foldl1: (text, fn) => X.foldl1(text, fn),
  foldr1: (text, fn) => X.foldr1(text, fn),
  scanl: (text, fn) => X.scanl(text, fn, 'a'),
  scanl1: (text, fn) => X.scanl1(text, fn),
  scanr: (text, fn) => X.scanr(text, fn, 'a'),
  scanr1: (text, fn) => X.scanr1(text, fn),
  mapAccumL: (text, fn) => X.mapAccumL(text, () => [0, fn()], 0),
  mapAccumR: (text, fn) => X.mapAccumR(text, () => [0, fn()], 0),
  packZipWith: (text, fn) => X.packZipWith(text, text, fn),
  unfoldr: (_, fn) => X.unfoldr(2, (n) => (n > 0 ? [fn(), n - 1] : undefined)),
  unfoldrN: (_, fn) => X.unfoldrN(2, 0, () => [fn(), 0]),
  unfoldrLazy: (_, fn) => X.unfoldrLazy(2, (n) => (n > 0 ? [fn(), n - 1] : undefined)),
};

const NOT_CODE_POINTS = [
  '',
  'ab',
  'e\u0301',
  '😻a',
  '\ud83d',
  '\ude3b',
  '\ud83da',
  97,
  undefined,
  ['a'],
];

function expectRejection(call, message) {
  expect(thrownBy(() => plain(call()))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  });
}

describe.each([
  ['strict', (text) => text],
  ['lazy', (text) => asLazyText(L.fromChunks(() => B.chunksOf(B.utf8(text), 3)))],
])('%s text', (flavour, make) => {
  it.each(Object.entries(PRODUCERS))(
    '%s rejects a result that is not a code point',
    (name, use) => {
      for (const wrong of NOT_CODE_POINTS)
        expectRejection(
          () => use(make('ab'), () => wrong),
          `${name}: expected the callback to return`,
        );
    },
  );

  it('suggests concatMap when a mapping changes the length', () => {
    expectRejection(
      () => X.map(make('ß'), (char) => char.toUpperCase()),
      'see concatMap), got "SS"',
    );
  });

  it('does not join two halves of a surrogate pair that a callback returns', () => {
    const half = (char) => (char === 'a' ? '\ud83d' : '\ude3b');
    for (const name of ['map', 'concatMap'])
      expectRejection(() => X[name](make('ab'), half), `${name}: expected the callback to return`);
  });

  it('rejects a result of the wrong shape', () => {
    for (const wrong of [null, 'ab', ['a'], 1]) {
      const step = () => wrong;
      expectRejection(() => X.mapAccumL(make('a'), step, 0), '[accumulator, code point]');
      expectRejection(() => X.mapAccumR(make('a'), step, 0), '[accumulator, code point]');
      expectRejection(() => X.unfoldr(0, step), '[code point, next state] or undefined');
    }
    for (const wrong of [undefined, ['a'], B.utf8('a')])
      expectRejection(() => X.concatMap(make('a'), () => wrong), 'well-formed text');
  });

  it('rejects a missing callback at once, even for empty text', () => {
    const text = make('');
    const calls = [
      ...'map concatMap foldl foldr foldl1 foldr1 scanl scanr scanl1 scanr1 mapAccumL mapAccumR groupBy'
        .split(' ')
        .map((name) => [name, text, undefined, 'a']),
      ['zipWith', text, text],
      ['packZipWith', text, text],
      ['unfoldr', 0],
      ['unfoldrLazy', 0],
      ['unfoldrN', 0, 0],
    ];
    for (const [name, ...args] of calls)
      expect(() => X[name](...args)).toThrow(`${name}: expected a function`);
  });

  it('calls a callback with the code point alone', () => {
    expect(String(X.map(make('a😻'), (...args) => `${args.length}`))).toBe('11');
  });

  it('keeps its flavour, and gives the same result on a second pass', () => {
    const text = make('\ufeff😻😻b');
    const cases = [
      [X.map(text, (char) => char), '\ufeff😻😻b'],
      [X.concatMap(text, (char) => (char === 'b' ? asLazyText('cd') : '.')), '...cd'],
      [X.intersperse(text, '-'), '\ufeff-😻-😻-b'],
      [X.mapAccumL(text, numbered, 0)[1], '0😻2b'],
      [X.mapAccumR(text, numbered, 0)[1], '\ufeff2😻0'],
      [X.scanl(text, second, '-'), '-\ufeff😻😻b'],
      [X.scanl1(text, second), '\ufeff😻😻b'],
      [X.scanr(text, second, '-'), '-----'],
      [X.scanr1(text, second), 'bbbb'],
      [X.packZipWith(text, 'xy', second), 'xy'],
      [X.packZipWith('xy', text, second), '\ufeff😻'],
      [X.toTitle(text), '\ufeff😻😻B'],
      ...[
        [X.group(text), '😻😻'],
        [X.inits(text), '\ufeff'],
        [X.tails(text), '😻😻b'],
        [X.transpose(['xy', text]), 'y😻'],
      ].flatMap(([pieces, want]) => [1, 2].map(() => [firstOf(pieces, 2)[1], want])),
    ];
    for (const [result, want] of cases)
      expect([String(result), String(result), isLazyText(result)]).toEqual([
        want,
        want,
        flavour === 'lazy',
      ]);

    const pairs = X.zip('x', text);
    const want = [['x', '\ufeff']];
    expect([[...pairs], [...pairs], Array.isArray(pairs)]).toEqual([
      want,
      want,
      flavour === 'strict',
    ]);
  });

  it('transposes the rows of any iterable, but not a single text', () => {
    const columns = X.transpose([make('a😻'), make('b')].values());
    expect([plain(columns), plain(columns)]).toEqual([
      ['ab', '😻'],
      ['ab', '😻'],
    ]);
    expectRejection(() => X.transpose(make('ab')), 'an array or other iterable of texts');
  });
});

it('unfolds the code points of an array', () => {
  forAllSeeds(100, (random) => {
    const length = [random(5), 31 + random(3), 95 + random(3), 9000][random(4)];
    const chars = Array.from({ length }, () => ['a', 'é', '\ufeff', '😻'][random(4)]);
    const step = (i) => (i < length ? [chars[i], i + 1] : undefined);
    const lazy = X.unfoldrLazy(0, step);
    assert.deepEqual(
      [X.unfoldr(0, step), String(lazy), String(lazy)],
      Array(3).fill(chars.join('')),
    );

    const limit = [-1, 0, random(length + 1), length, length + 1, Infinity][random(6)];
    const count = Math.max(limit, 0);
    assert.deepEqual(X.unfoldrN(limit, 0, step), [
      chars.slice(0, count).join(''),
      count > length ? undefined : count,
    ]);
  });
  expectRejection(() => X.unfoldrN(1.5, 0, () => undefined), 'unfoldrN: expected an integer');
});

describe.each([
  ['map', (text) => X.map(text, (char) => (char === 'a' ? 'b' : char)), '😻😻b😻'],
  ['concatMap', (text) => X.concatMap(text, (char) => `${char}.`), '😻.😻.'],
  ['concatMap of a lazy result', (text) => X.concatMap(asLazyText('xy'), () => text), '😻😻a😻'],
  ['intersperse', (text) => X.intersperse(text, '.'), '😻.😻.'],
  ['scanl', (text) => X.scanl(text, second, '.'), '.😻😻a'],
  ['scanl1', (text) => X.scanl1(text, second), '😻😻a😻'],
  ['toTitle', (text) => X.toTitle(text), '😻😻A😻'],
  ['packZipWith', (text) => X.packZipWith(text, text, second), '😻😻a😻'],
  ['zip', (text) => firstOf(X.zip(text, text), 2).flat().join(''), '😻😻😻😻'],
  ['zipWith', (text) => [...X.zipWith('xyz', text, second)].join(''), '😻😻a'],
  ['group', (text) => firstOf(X.group(text), 2).join('|'), '😻😻|a'],
  [
    'groupBy',
    (text) =>
      firstOf(
        X.groupBy(text, () => true),
        1,
      )[0],
    '😻😻a😻',
  ],
  ['inits', (text) => firstOf(X.inits(text), 5)[4], '😻😻a😻'],
  ['tails', (text) => firstOf(X.tails(text), 3)[2], 'a😻😻a'],
  ['transpose', (text) => firstOf(X.transpose([text, 'x']), 3).join(''), '😻x😻a'],
])('%s', (_, use, want) => {
  it('works on endless text', () => {
    expect(String(X.take(use(asLazyText(L.cycle(B.utf8('😻😻a')))), 4))).toBe(want);
  });

  it('reads no further than the chunk that it needs', () => {
    const source = L.fromChunks(function* () {
      yield B.utf8('😻😻a😻😻a');
      throw new Error('read too far');
    });
    expect(String(X.take(use(asLazyText(source)), 4))).toBe(want);
  });
});

it('unfolds endless text on demand, even from a state that is undefined', () => {
  let steps = 0;
  const text = X.unfoldrLazy(undefined, () => (steps++, ['😻', undefined]));
  expect(steps).toBe(0);
  expect(String(X.take(text, 2))).toBe('😻😻');
  expect(steps).toBeLessThan(100);
  expect(X.length(X.take(text, 10_000))).toBe(10_000);
});

it.skipIf(isRepeat)('gives each result the type of its flavour', () => {
  const cases = [
    ["import * as X from '@bytestring/text-convert/text';", ''],
    [
      "import type { LazyText, Text } from '@bytestring/text-convert'; declare const lazy: LazyText;",
      '',
    ],
    ["X.packZipWith('a', 'b', (x) => x) satisfies Text;", ''],
    ["X.packZipWith('a', lazy, (x) => x) satisfies LazyText;", ''],
    ["X.packZipWith(lazy, 'a', (x) => x) satisfies LazyText;", ''],
    ["X.zipWith('a', 'b', (x, y) => x === y) satisfies boolean[];", ''],
    ["X.zip('a', lazy).length;", "'length' does not exist"],
    ["X.transpose(['a']) satisfies Text[]; X.transpose([lazy]) satisfies Iterable<LazyText>;", ''],
    ['X.mapAccumL(lazy, (n, char) => [n + 1, char], 0) satisfies readonly [number, LazyText];', ''],
    ["X.map('a', () => 97);", 'not assignable'],
  ];
  expect(typeErrors(cases.map(([code]) => code))).toEqual(
    cases.map(([, message]) => message && expect.stringContaining(message)),
  );
});
