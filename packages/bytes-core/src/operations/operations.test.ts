import { EDGE_SIZES, forAllSeeds, randomBytes, seeded } from '@bytestring/test-kit';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { shareScans } from '../extend.js';
import * as B from '../index.js';

const arrayOf = (bytes) => Buffer.from(bytes.toUint8Array());

it('translates through a table that changes few bytes, or all', () => {
  const random = seeded(1);
  const identity = [...Array(256).keys()];
  for (const table of [identity.with(0xff, 0), identity.map(() => random(256))]) {
    for (const size of [0, ...EDGE_SIZES, 70_000]) {
      const bytes = B.pack(randomBytes(random, size + 1, identity)).slice(1);
      const want = B.map(bytes, (byte) => table[byte]);
      expect(B.translate(bytes, B.pack([0, ...table]).slice(1)).equals(want)).toBe(true);
      expect(B.translate(arrayOf(bytes), Uint8Array.from(table)).equals(want)).toBe(true);
    }
  }
  expect(() => B.translate(B.empty, B.hex('00'))).toThrow('to be 256, got 1');
});

it('keeps the rest in the last piece of a split with a limit', () => {
  const pieces = (text, limit) => B.split(B.utf8(text), 0x2c, limit).map(String);
  expect([1, 2, 3, 4, Infinity].map((limit) => pieces('a,,b', limit))).toEqual([
    ['a,,b'],
    ['a', ',b'],
    ['a', '', 'b'],
    ['a', '', 'b'],
    ['a', '', 'b'],
  ]);
  expect([pieces('', 2), pieces('a,', 2)]).toEqual([[], ['a', '']]);
  expect(B.splitOn(B.utf8('a::b::c'), B.utf8('::'), 2).map(String)).toEqual(['a', 'b::c']);
  for (const limit of [0, -1, 1.5, '2']) expect(() => pieces('a', limit)).toThrow('split: ');
  expect(() => B.splitOn(B.utf8('a'), B.empty, 2)).toThrow('not empty');
});

it('concatenates many pieces of the same and of different arrays', () => {
  forAllSeeds(50, (random) => {
    const sources = [B.pack(randomBytes(random, 3000)), Buffer.from(randomBytes(random, 300))];
    const pieces = Array.from({ length: 10 + random(40) }, () => {
      const from = random(100);
      return sources[Number(random(5) === 0)].slice(from, from + random([9, 250][random(2)]));
    });
    expect(arrayOf(B.concat(pieces))).toEqual(
      Buffer.concat(pieces.map((piece) => Buffer.from(piece))),
    );
  });
});

it('concatenates the pieces of an iterator that refills one array', () => {
  function* refilled() {
    const array = new Uint8Array(1);
    for (const byte of [1, 2]) yield array.fill(byte);
  }
  expect(B.unpack(B.concat(refilled()))).toEqual([1, 2]);
});

it('reads an array of another realm', () => {
  expect(B.indexOf(runInNewContext('Uint8Array.of(1, 2)'), 2)).toBe(1);
});

it('finds a needle whose first byte is rare, or is absent', () => {
  const filler = 'abc'.repeat(20_000);
  const bytes = B.ascii(`${filler}#a${filler}#b${filler}#b${filler}#`);
  expect(B.indices(bytes, B.ascii('#b'))).toEqual([120_002, 180_004]);
  expect([B.indexOf(bytes, B.ascii('!a')), B.indexOf(bytes, B.ascii('#c'))]).toEqual([-1, -1]);
});

it('validates a line of the shared chunk, unless all of the chunk is ASCII', () => {
  const line = 'x'.repeat(1100);
  for (const ending of ['ab', 'é']) {
    const chunk = B.utf8(line + ending);
    shareScans(chunk);
    expect([String(chunk.slice(0, 30)), String(chunk)]).toEqual([line.slice(0, 30), line + ending]);
    if (ending === 'é') expect(() => String(chunk.slice(0, -1))).toThrow('at offset 1100');
  }
});

it('recognises an error of another copy with instanceof, but not as a subclass', () => {
  class Special extends B.ByteStringError {}
  const foreign = Object.assign(new Error(), { [Symbol.for('@bytestring/ByteStringError')]: true });
  const values = [foreign, new Special('CLOSED', ''), new Error(), null];
  expect(values.map((value) => value instanceof B.ByteStringError)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(values.map((value) => value instanceof Special)).toEqual([false, true, false, false]);
});
