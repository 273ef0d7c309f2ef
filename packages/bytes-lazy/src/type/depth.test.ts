// A quadratic algorithm would exceed the time limit on any of these tests.
import * as B from '@bytestring/bytes-core';
import { describe, expect, it } from 'vitest';
import * as L from '../index.js';

const MANY = 300_000;
const known = L.singleton(1);
const unknown = L.map(known, (byte) => byte);

function times(count, step, value) {
  for (let i = 0; i < count; i++) value = step(value);
  return value;
}

describe.each([
  ['known', known],
  ['unknown', unknown],
])('many pieces of %s size', (_, piece) => {
  it('append on the right', () => {
    expect(
      L.count(
        times(MANY, (all) => L.append(all, piece), L.empty),
        1,
      ),
    ).toBe(MANY);
  });
  it('append on the left', () => {
    expect(
      L.count(
        times(MANY, (all) => L.append(piece, all), L.empty),
        1,
      ),
    ).toBe(MANY);
  });
});

describe('many steps', () => {
  const source = L.fromChunks(function* () {
    for (let i = 0; i <= MANY / 4; i++) yield B.hex('01020304');
  });

  it.each([
    ['uncons', (rest) => L.uncons(rest)[1]],
    ['drop, without reading', (rest) => L.drop(rest, 1)],
    ['drop, reading ahead', (rest) => (L.at(rest, 3), L.drop(rest, 1))],
  ])('of %s', (_, step) => {
    expect(L.toStrict(times(MANY, step, source))).toEqual(B.hex('01020304'));
  });
});

it('nests other operations deeply', () => {
  expect(
    L.head(
      times(
        100_000,
        (x) =>
          L.take(
            L.map(x, (byte) => byte ^ 1),
            5,
          ),
        known,
      ),
    ),
  ).toBe(1);
});

it('nests the operations that read to the end', () => {
  expect(
    L.length(times(20_000, (x) => L.reverse(L.takeEnd(L.append(x, known), 10)), unknown)),
  ).toBe(10);
  expect(
    L.length(times(100_000, (x) => L.unsnoc(x)[0], L.fromStrict(B.replicate(100_001, 1)))),
  ).toBe(1);
});

it('searches small chunks for a long needle in linear time', () => {
  const needle = B.snoc(B.replicate(50_000, 1), 2);
  const haystack = L.snoc(L.take(L.cycle(B.hex('010101')), 600_000), 2);
  expect([L.indexOf(haystack, needle), L.lastIndexOf(haystack, needle)]).toEqual([
    550_000, 550_000,
  ]);
  expect(L.length(L.replaceAll(haystack, needle, B.empty))).toBe(550_000);
});
