import { failures, loadVectors, revive } from '@bytestring/conformance';
import { describeFlavour, embed } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as B from './index.js';
import * as partial from './partial.js';

const vectors = loadVectors('core');

describeFlavour('ByteString', {
  api: B,
  readers: `equals compare startsWith endsWith indexOf lastIndexOf indexOfAny includes indices count
    append concat join isAscii isValidUtf8`.split(/\s+/),
  make(bytes, random) {
    const [data, start, end] = embed(bytes, random);
    return B.from(data).slice(start, end);
  },
});

it('returns the same results as Haskell bytestring', () => {
  expect(failures(vectors, B, B.from)).toEqual([]);
});

it('has /partial variants that throw an error with their name where Haskell has no result', () => {
  const relevant = vectors.filter(({ fn }) => fn in partial);
  expect(
    failures(
      relevant.filter(({ want }) => want !== null),
      partial,
      B.from,
    ),
  ).toEqual([]);
  for (const { fn, args } of relevant.filter(({ want }) => want === null)) {
    expect(() => partial[fn](...revive(args, B.from))).toThrow(`${fn}: the byte string is empty`);
  }
  expect(partial.index(B.utf8('ab'), 1)).toBe(0x62);
  for (const index of [-1, 2]) {
    expect(() => partial.index(B.utf8('ab'), index)).toThrow(
      `index: there is no byte at index ${index}`,
    );
  }
});

it('unfolds more bytes than its initial buffer holds', () => {
  const step = (n) => (n < 5000 ? [n & 255, n + 1] : undefined);
  const want = B.pack(Array.from({ length: 5000 }, (_, n) => n & 255));
  expect(B.unfoldr(0, step)).toEqual(want);
  expect(B.unfoldrN(100, 0, step)).toEqual([B.take(want, 100), 100]);
  expect(B.unfoldrN(6000, 0, step)).toEqual([want, undefined]);
  expect(B.unfoldrN(-1, 7, step)).toEqual([B.empty, 7]);
});

it('rejects a callback result that is not a byte', () => {
  expect(() => B.map(B.hex('ff'), (byte) => byte + 1)).toThrow('got 256');
  expect(() => B.scanl(B.hex('ff'), (a, b) => a + b, 1)).toThrow('got 256');
  expect(() => B.unfoldr(0, () => [-1, 0])).toThrow('got -1');
});

it('lets a callback use the library', () => {
  const big = B.replicate(300, 1);
  const mapped = B.map(big, (byte) => B.count(B.snoc(big, byte), 1) - 299);
  expect(mapped).toEqual(B.replicate(300, 2));
});

it('hashes as MurmurHash3 does', () => {
  expect(B.hash(B.empty)).toBe(0);
  expect(B.hash(B.empty, 1)).toBe(0x514e28b7);
  expect(B.hash(B.utf8('The quick brown fox jumps over the lazy dog'))).toBe(0x2e4ff723);
});
