import * as B from '@bytestring/bytes-core';
import { failures, loadVectors, revive } from '@bytestring/conformance';
import {
  describeFlavour,
  forAllSeeds,
  randomBytes,
  randomChunks,
  seeded,
} from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as L from './index.js';
import * as partial from './partial.js';

/** Makes a lazy value with random chunk boundaries, in a randomly chosen way. */
function make(bytes, random) {
  const chunks = randomChunks(B.pack(bytes), random);
  return [
    () => L.fromChunks(chunks),
    () => L.fromChunks(() => chunks),
    () => L.fromChunks(chunks.values()),
    () => chunks.reduce(L.append, L.empty),
    () => L.drop(L.take(L.concat([B.hex('00'), ...chunks, B.hex('00')]), bytes.length + 1), 1),
  ][random(5)]();
}

describeFlavour('LazyByteString', { api: L, make, lacks: ['sort'] });

const vectors = loadVectors('core').filter(({ fn }) => fn !== 'sort');

it.each([1, 2, 3])(
  'returns the same results as Haskell bytestring, with chunking seed %i',
  (seed) => {
    const random = seeded(seed);
    expect(failures(vectors, L, (bytes) => make(bytes, random))).toEqual([]);
  },
);

it('has /partial variants that throw where Haskell has no result', () => {
  const chunked = (bytes) => make(bytes, seeded(bytes.length));
  const relevant = vectors.filter(({ fn }) => fn in partial);
  expect(
    failures(
      relevant.filter(({ want }) => want !== null),
      partial,
      chunked,
    ),
  ).toEqual([]);
  for (const { fn, args } of relevant.filter(({ want }) => want === null)) {
    expect(() => partial[fn](...revive(args, chunked))).toThrow(`${fn}: the byte string is empty`);
  }
  expect(partial.index(L.repeat(7), 1e6)).toBe(7);
  expect(() => partial.index(L.repeat(7), -1)).toThrow('index: there is no byte');
});

it('is empty when all its chunks are', () => {
  expect(L.isEmpty(L.fromChunks(() => [B.empty, B.empty]))).toBe(true);
});

it('validates UTF-8 that spans chunks', () => {
  const bytes = B.utf8('a😻€é');
  expect(L.isValidUtf8(L.fromChunks(B.chunksOf(bytes, 1)))).toBe(true);
  expect(L.isValidUtf8(L.fromChunks(B.chunksOf(B.dropEnd(bytes, 1), 1)))).toBe(false);
});

it('converts to and from the short form', () => {
  expect(L.fromShort(L.toShort(L.replicate(3, 1)))).toEqual(L.pack([1, 1, 1]));
});

it('hashes and shows as the strict bytes do', () => {
  const random = seeded(1);
  for (let size = 0; size < 200; size++) {
    const bytes = [...randomBytes(random, size % 40)];
    const [lazy, strict] = [make(bytes, random), B.pack(bytes)];
    expect([L.hash(lazy, size), L.show(lazy)]).toEqual([B.hash(strict, size), B.show(strict)]);
  }
  expect(() => L.hash(L.repeat(1), -1)).toThrow('seed');
});

it('splits with a limit and translates as the strict functions do, under any chunking', () => {
  const table = B.pack([...Array(256).keys()].reverse());
  forAllSeeds(300, (random) => {
    const bytes = B.pack(randomBytes(random, random([12, 3000][random(2)]), [1, 2, 3]));
    const lazy = L.fromChunks(random(3) ? randomChunks(bytes, random) : [bytes]);
    const limit = [1, 2, 5, 100, Infinity][random(5)];
    const texts = (pieces) => Array.from(pieces, String);
    expect(texts(L.split(lazy, 1, limit))).toEqual(texts(B.split(bytes, 1, limit)));
    const pair = B.hex('0102');
    expect(texts(L.splitOn(lazy, pair, limit))).toEqual(texts(B.splitOn(bytes, pair, limit)));
    expect(L.equals(L.translate(lazy, table), B.translate(bytes, table))).toBe(true);
  });
});

it('leaves an endless rest unread in the last piece of a split with a limit', () => {
  const pieces = [...L.split(L.cycle(B.utf8('a,')), 0x2c, 2)];
  expect(pieces.map((piece) => String(L.take(piece, 3)))).toEqual(['a', 'a,a']);
});
