import { EDGE_SIZES, embed, forAllSeeds, randomBytes } from '@bytestring/test-kit';
import { isUtf8 } from 'node:buffer';
import { describe, expect, it } from 'vitest';
import * as B from '../index.js';
import { tableOf } from './byte-table.js';
import { BLOCK_SIZE } from './contract.js';
import { portable } from './portable/kernels.js';
import { MAX_GAP, probeOfByte } from './probe.js';
import { loadSimd } from './simd/kernels.js';

const simd = loadSimd();

it('loads the vector kernels exactly when there is WebAssembly', () => {
  expect(simd !== undefined).toBe(typeof WebAssembly === 'object');
});

describe.runIf(simd)('each vector kernel equals its fallback', () => {
  const sizes = [0, 1, ...EDGE_SIZES.filter((size) => size <= BLOCK_SIZE)];

  it.each(sizes)('on %i bytes', (size) => {
    forAllSeeds(8, (random) => {
      const [data, start] = embed(randomBytes(random, size + MAX_GAP), random);
      const randomByte = () => data[random(data.length)];
      const byte = randomByte();
      const probe = randomByte() | (randomByte() << 8) | ((1 + random(MAX_GAP)) << 16);
      const set = tableOf(B.pack([randomByte(), randomByte(), random(256)]));
      const results = (kernels) => {
        const out = new Int32Array(BLOCK_SIZE);
        const located = (target) =>
          out.slice(0, kernels.locate(data, start, start + size, target, out)).join();
        return [
          kernels.count(data, start, start + size, byte),
          kernels.isAscii(data, start, start + size),
          kernels.isValidUtf8(data, start, start + size),
          located(probeOfByte(byte)),
          located(probe),
          located(set),
        ];
      };
      expect(results(simd)).toEqual(results(portable));
    });
  });

  it.each([false, true])('on UTF-16, with big-endian %s', (bigEndian) => {
    forAllSeeds(300, (random) => {
      const chars = [
        'a',
        'plain ASCII',
        '\x7f',
        '\x80',
        '\u07ff',
        '\u0800',
        '\uffff',
        '😻',
        '\u{10ffff}',
        '\ud800',
        '\udfff',
      ];
      const kinds = 1 + random(chars.length);
      const text = Array.from({ length: random(60) }, () => chars[random(kinds)]).join('');
      const units = Buffer.from(text, 'utf16le');
      const [data, start, end] = embed(bigEndian ? units.swap16() : units, random);
      for (const kernels of [simd, portable]) {
        if (!bigEndian) expect(kernels.isValidUtf16(data, start, end)).toBe(text.isWellFormed());
        const out = Buffer.alloc(3 * text.length);
        const size = kernels.utf16ToUtf8(data, start, end, bigEndian, out);
        expect(size < 0 ? undefined : String(out.subarray(0, size))).toBe(
          text.isWellFormed() ? text : undefined,
        );
      }
    });
  });

  it('on four bytes from the edges of the UTF-8 ranges, across a vector boundary', () => {
    const edges = [
      0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0,
      0xf1, 0xf4, 0xf5, 0xff,
    ];
    const wrong = [];
    for (let n = 0; n < edges.length ** 4; n++) {
      const data = new Uint8Array(16 + (n % 4));
      data.set(
        [0, 1, 2, 3].map((i) => edges[Math.floor(n / edges.length ** i) % edges.length]),
        data.length - 4,
      );
      if ([simd, portable].some((each) => each.isValidUtf8(data, 0, data.length) !== isUtf8(data)))
        wrong.push(data);
    }
    expect(wrong).toEqual([]);
  });
});

it('validates UTF-8 across a block boundary', () => {
  for (let padding = BLOCK_SIZE - 5; padding <= BLOCK_SIZE; padding++) {
    const text = B.append(B.replicate(padding, 0x61), B.utf8('😻€é'.repeat(40)));
    expect(B.isValidUtf8(text)).toBe(true);
    expect(B.isValidUtf8(B.dropEnd(text, 1))).toBe(false);
    expect(B.isValidUtf8(B.append(B.take(text, padding + 2), text))).toBe(false);
  }
});
