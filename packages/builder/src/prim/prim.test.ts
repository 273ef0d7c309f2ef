import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { expect, it } from 'vitest';
import { ByteWriter } from '../index.js';
import * as P from './index.js';

it('escapes JSON, over strict and lazy bytes', () => {
  const backslashed = P.contramap(P.pair(P.char7, P.word8), (byte) => ['\\', byte]);
  const coded = P.contramap(P.pair(P.pair(P.char7, P.char7), P.word16HexFixed), (byte) => [
    ['\\', 'u'],
    byte,
  ]);
  const escape = P.condB(
    (byte) => byte === 0x22 || byte === 0x5c,
    backslashed,
    P.condB((byte) => byte < 0x20, coded, P.word8),
  );
  const text = 'é"\\\n\0😻'.repeat(1000);
  expect([coded.fixed, coded.bound, escape.fixed, escape.bound]).toEqual([true, 6, undefined, 6]);
  expect(JSON.parse(`"${P.primMapByteStringBounded(escape, B.utf8(text))}"`)).toBe(text);
  expect(
    JSON.parse(
      `"${P.primMapLazyByteStringBounded(escape, L.fromChunks(B.chunksOf(B.utf8(text), 7)))}"`,
    ),
  ).toBe(text);
});

it('maps over lists and unfolds', () => {
  const results = [
    { ok: true, value: 1 },
    { ok: false, error: '!' },
  ];
  expect(String(P.primMapListBounded(P.eitherB(P.char7, P.intDec), results))).toBe('1!');
  expect(
    String(P.primUnfoldrFixed(P.word8HexFixed, 9, (n) => (n < 11 ? [n, n + 1] : undefined))),
  ).toBe('090a');
  expect(String(P.primFixed(P.emptyF, 1))).toBe('');
});

it('checks the parts of a composed primitive', () => {
  const writer = new ByteWriter().char7('a');
  expect(() => writer.prim(P.pair(P.word8, P.word8), [1, 256])).toThrow(
    '256 does not fit in word8',
  );
  expect(String(writer.toByteString())).toBe('a');
});

it.each([
  ['reports it', P.boundedPrim(2, () => 3)],
  ['does not report it', P.boundedPrim(2, (_, target) => (target.set([1, 2, 3]), 2))],
  ['has a fixed size', P.fixedPrim(2, (_, target) => target.set([1, 2, 0]))],
])('throws for a primitive that writes past its bound and %s', (_, prim) => {
  expect(() => String(P.primBounded(prim, 0))).toThrow(
    expect.objectContaining({ code: 'BOUND_EXCEEDED' }),
  );
});
