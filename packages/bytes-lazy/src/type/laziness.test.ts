import * as B from '@bytestring/bytes-core';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as L from '../index.js';

/** Repeats the chunk `ab,c` forever, and counts how many chunks have been computed. */
function counted() {
  const source = { forced: 0 };
  source.lazy = L.unfoldChunks(0, () => (source.forced++, [B.utf8('ab,c'), 0]));
  return source;
}

const first = (count, items) => {
  const iterator = items[Symbol.iterator]();
  return Array.from({ length: count }, () => String(iterator.next().value));
};
const start = (lazy, count) => String(L.take(lazy, count));

describe('forces no more than it needs', () => {
  it.each([
    ['take', (x) => start(x, 8), 'ab,cab,c', 2],
    ['take of nothing', (x) => start(x, 0), '', 0],
    ['drop', (x) => start(L.drop(x, 9), 1), 'b', 3],
    ['dropEnd', (x) => start(L.dropEnd(x, 2), 4), 'ab,c', 2],
    [
      'map',
      (x) =>
        start(
          L.map(x, (byte) => byte & 0x5f),
          2,
        ),
      'AB',
      1,
    ],
    [
      'filter',
      (x) =>
        start(
          L.filter(x, (byte) => byte === 0x63),
          3,
        ),
      'ccc',
      3,
    ],
    ['scanl', (x) => start(L.scanl(x, Math.max, 0x30), 5), '0abbc', 1],
    ['intersperse', (x) => start(L.intersperse(x, 0x2d), 7), 'a-b-,-c', 1],
    [
      'zipWith',
      (x) =>
        first(
          4,
          L.zipWith(x, L.repeat(1), (a, b) => a + b),
        ).length,
      4,
      1,
    ],
    ['startsWith', (x) => L.startsWith(x, B.utf8('ab,c')), true, 1],
    ['compare', (x) => L.compare(x, B.utf8('ab,cb')), -1, 2],
    ['compareLength', (x) => L.compareLength(x, 7), 1, 2],
    ['indexOf', (x) => L.indexOf(x, B.utf8('ca')), 3, 2],
    ['split', (x) => first(3, L.split(x, 0x2c)), ['ab', 'cab', 'cab'], 3],
    [
      'the start of an endless piece',
      (x) => start(L.split(x, 0)[Symbol.iterator]().next().value, 4),
      'ab,c',
      1,
    ],
    ['replaceAll', (x) => start(L.replaceAll(x, B.utf8('ca'), B.utf8('!')), 6), 'ab,!b,', 2],
    [
      'cache',
      (x) => [L.cache(x)].flatMap((y) => [start(y, 5), start(y, 5)]),
      ['ab,ca', 'ab,ca'],
      2,
    ],
    ['two passes', (x) => start(x, 1) + start(x, 1), 'aa', 2],
    [
      'printing',
      (x) =>
        inspect(
          L.cons(
            L.filter(x, () => false),
            0x61,
          ),
        ),
      'LazyByteString(?) "a" <more>',
      0,
    ],
    [
      'building',
      (x) =>
        [
          L.append(x, x),
          L.drop(x, 9),
          L.reverse(x),
          L.cycle(x),
          L.breakOn(x, 0),
          L.span(x, Boolean),
        ].length,
      6,
      0,
    ],
  ])('%s', (_, use, want, forced) => {
    const source = counted();
    expect([use(source.lazy), source.forced]).toEqual([want, forced]);
  });
});

it('makes infinite values', () => {
  function* naturals() {
    for (let n = 0; ; n++) yield n & 255;
  }
  const want = L.pack(Array.from({ length: 300 }, (_, n) => n & 255));
  expect(
    L.take(
      L.iterate(0, (n) => (n + 1) & 255),
      300,
    ),
  ).toEqual(want);
  expect(
    L.take(
      L.unfoldr(0, (n) => [n & 255, n + 1]),
      300,
    ),
  ).toEqual(want);
  expect(L.take(L.pack(naturals()), 300)).toEqual(want);
  expect(L.unzip(L.zip(want, L.repeat(1)))).toEqual([want, L.replicate(300, 1)]);
  expect(() => L.head(L.cycle(L.empty))).toThrow('cycle: the byte string is empty');
  expect(() => String(L.repeat(0))).toThrow('longer than the limit');
});

describe('an iterator as the source', () => {
  function* failing() {
    yield B.utf8('a');
    throw new Error('broken');
  }

  it.each([
    ['one-shot', failing()],
    ['repeatable', failing],
  ])('that is %s fails every time', (_, source) => {
    const rest = L.tail(L.fromChunks(source));
    expect(() => L.length(rest)).toThrow('broken');
    expect(() => L.length(rest)).toThrow('broken');
  });

  it('is rejected if a function returns it twice', () => {
    const iterator = [B.utf8('a')].values();
    const lazy = L.fromChunks(() => iterator);
    expect(L.length(lazy)).toBe(1);
    expect(() => L.length(lazy)).toThrow('used iterator');
  });

  it('can be read again from far back', () => {
    const lazy = L.fromChunks(function* () {
      const reused = new Uint8Array(1);
      for (let n = 0; n < 5000; n++) yield reused.fill(n);
    });
    const rest = L.drop(lazy, 10);
    expect(L.length(rest)).toBe(4990);
    expect(L.toStrict(L.take(rest, 3))).toEqual(B.pack([10, 11, 12]));
  });
});

describe('streams', () => {
  it('forces a chunk for each read', async () => {
    const source = counted();
    const { value } = await L.toReadableStream(source.lazy).getReader().read();
    expect([B.from(value), source.forced]).toEqual([B.utf8('ab,c'), 1]);
  });

  it('collects up to a limit', async () => {
    const stream = (length) => L.toReadableStream(L.replicate(length, 1));
    expect(L.length(await L.collect(stream(1e5), { limit: 1e5 }))).toBe(1e5);
    await expect(L.collect(stream(Infinity), { limit: 1e5 })).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    });
  });
});
