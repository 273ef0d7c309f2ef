import { failures, loadVectors } from '@bytestring/conformance';
import { describeFlavour } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as B from '../index.js';
import * as S from './index.js';

describeFlavour('ShortByteString', {
  api: S,
  make: (bytes) => S.pack(bytes),
  lacks:
    `copy slice inits tails indexOfAny splitOn splitOnce replace replaceAll chunksOf group groupBy
    findLastIndex isAscii maximum minimum concatMap sort intersperse transpose scanl scanl1 scanr
    scanr1 mapAccumL mapAccumR zip zipWith packZipWith`.split(/\s+/),
});

it('returns the same results as Haskell bytestring', () => {
  expect(
    failures(
      loadVectors('core').filter(({ fn }) => fn in S),
      S,
      S.pack,
    ),
  ).toEqual([]);
});

it('has a string key that can represent every byte', () => {
  const all = S.unfoldr(0, (n) => (n < 256 ? [n, n + 1] : undefined));
  expect(S.fromKey(all.key)).toEqual(all);
  expect(new Map([[all.key, 1]]).get(S.toShort(S.fromShort(all)).key)).toBe(1);
  expect(all.toJSON()).toBe(B.pack(all).toJSON());
  expect(() => S.fromKey('語')).toThrow('U+8A9E');
});
