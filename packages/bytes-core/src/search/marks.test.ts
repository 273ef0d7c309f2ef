import { forAllSeeds, randomBytes, runModule } from '@bytestring/test-kit';
import assert from 'node:assert/strict';
import { expect, it } from 'vitest';
import { ByteMap } from '../collections/index.js';
import { Locator, shareScans } from '../extend.js';
import * as B from '../index.js';
import { Size } from '../kernels/simd/memory-map.js';
import { unsafeFromParts } from '../unsafe.js';

const ALPHABETS = [[0x61], [0x61, 0x62], [0, 0x61, 0x80, 0xff], [...Array(40).keys()]];

/**
 * Shares a chunk in the middle of an array. Returns a function that makes random slices, which may be
 * inside the chunk, across its edges or outside it.
 */
function shareRandomChunk(random) {
  const size = random(20) === 0 ? Size.CHUNK + 99 : 1024 + random(200);
  const all = B.pack(randomBytes(random, size + 100, ALPHABETS[random(ALPHABETS.length)]));
  shareScans(all.slice(50, -50));
  return (maxLength) => {
    const from = [random(100), all.length - random(300), random(all.length)][random(3)];
    return all.slice(from, from + random(maxLength + 1));
  };
}

it('returns the same results for slices of a shared chunk as for their copies', () => {
  forAllSeeds(300, (random) => {
    const randomSlice = shareRandomChunk(random);
    for (let i = 0; i < 14; i++) {
      const slice = randomSlice([40, 300, 2000][random(3)]);
      const needle = B.append(randomSlice([0, 3, 300][random(3)]), B.singleton(slice.at(0) ?? 0));
      const [byte, from] = [needle.at(0), random(50) - 10];
      const results = (bytes) => {
        const locator = new Locator(B.take(needle, 2));
        const found = locator.locate(bytes, 0);
        return [
          [byte, needle].map((each) => [
            B.indexOf(bytes, each),
            B.indexOf(bytes, each, from),
            B.lastIndexOf(bytes, each),
            B.indices(bytes, each).join(),
            B.count(bytes, each),
          ]),
          B.split(bytes, byte)
            .map(({ length }) => length)
            .join(),
          locator.positions.subarray(0, found).join(),
        ];
      };
      assert.deepEqual(results(slice), results(B.copy(slice)));
    }
  });
});

it('finds the same entries for keys in a shared chunk as for their copies', () => {
  forAllSeeds(100, (random) => {
    const [map, model] = [new ByteMap(), new Map()];
    let key = B.empty;
    for (let step = 0, randomSlice; step < 300; step++) {
      if (step % 50 === 0) randomSlice = shareRandomChunk(random);
      if (random(3) === 0) key = randomSlice([5, 20, 300][random(3)]);
      const [given, name] = [random(4) ? key : B.copy(key), key.toJSON()];
      const action = random(20);
      if (action === 0) [map, model].forEach((each) => each.clear());
      else if (action < 4) assert.equal(map.delete(given), model.delete(name));
      else if (action < 10) assert.equal(map.set(given, step).size, model.set(name, step).size);
      else assert.equal(map.get(given), model.get(name));
    }
    expect([...map.values()]).toEqual([...model.values()]);
  });
});

it('discards old scans when the same memory is shared again', () => {
  const data = new Uint8Array(2000);
  for (const [length, at] of [
    [2000, 5],
    [2000, 7],
    [20, 9],
  ]) {
    data.fill(0)[at] = 1;
    shareScans(unsafeFromParts(data, 0, length));
    expect(B.indexOf(unsafeFromParts(data, 0, 20), 1)).toBe(at);
  }
});

it('does not keep a large chunk alive', () => {
  const program = `
    import { shareScans } from '@bytestring/bytes-core/extend';
    import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
    const share = (buffer) => (shareScans(unsafeWrap(new Uint8Array(buffer))), new WeakRef(buffer));
    const buffer = share(new ArrayBuffer(1e7));
    await new Promise(setImmediate);
    gc();
    console.log(buffer.deref());`;
  expect(runModule(program, ['--expose-gc']).stdout).toBe('undefined\n');
});
