import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { forAllSeeds, randomBytes, thrownBy } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { ByteWriter } from '../index.js';
import * as P from '../prim/index.js';

const hexOf = (writer) => Buffer.from(writer.toByteString()).toString('hex');

function varintOf(value) {
  return value < 128 ? [value] : [128 + (value % 128), ...varintOf(Math.floor(value / 128))];
}

/** Writes random nested content, of which some fails, and returns the bytes that it should give. */
function writeRandom(writer, random, depth) {
  return Array.from({ length: random(5) }, () => {
    const kind = random(depth < 3 ? 6 : 3);
    if (kind < 2) {
      const bytes = randomBytes(
        random,
        [random(9), 120 + random(16), 16_380 + random(8)][random(3)],
      );
      writer.byteString(kind ? B.pack(bytes) : Uint8Array.from(bytes));
      return bytes;
    }
    if (kind === 2) {
      const reservation = writer.reserve(P.word8);
      const content = depth < 3 ? writeRandom(writer, random, depth + 1) : [];
      reservation.fill(reservation.lengthAfter % 256);
      return [content.length % 256, ...content];
    }
    let content;
    const write = () => (content = writeRandom(writer, random, depth + 1));
    if (kind === 3) {
      expect(() => writer.counted(() => (write(), writer.word8(256)))).toThrow('does not fit');
      return [];
    }
    writer.counted(write);
    return [...varintOf(content.length), ...content];
  }).flat();
}

describe('counted', () => {
  it('gives the same bytes for any chunk size, and writes nothing if it fails', () => {
    forAllSeeds(120, (random) => {
      const chunks = [];
      const onChunk = random(2) ? (chunk) => chunks.push(chunk.toUint8Array()) : undefined;
      const writer = new ByteWriter({ chunkSize: [7, 200, 5000, undefined][random(4)], onChunk });
      const want = writeRandom(writer, random, 0);
      expect(writer.length).toBe(want.length);
      expect(B.concat([...chunks, writer.toByteString()]).equals(Uint8Array.from(want))).toBe(true);
    });
  });

  it('does not show output whose length is not known yet', () => {
    const writer = new ByteWriter().word8(1);
    for (const name of ['toByteString', 'toLazyByteString', 'flush', 'reset'])
      expect(() => writer.counted(() => writer[name]())).toThrow('counted has not returned');
    expect(() => writer.counted(async () => writer.word8(2))).toThrow('does not await');
    expect(hexOf(writer)).toBe('01');
  });

  it('refuses to leave its own reservation unfilled, but may fill an earlier one', () => {
    const writer = new ByteWriter();
    const outer = writer.reserve(P.word8);
    let inner;
    expect(() => writer.counted(() => (inner = writer.reserve(P.word8)))).toThrow(
      'not been filled',
    );
    expect(thrownBy(() => inner.fill(1)).code).toBe('CLOSED');
    expect(hexOf(writer.counted(() => outer.fill(7)))).toBe('0700');
  });
});

it('starts again after reset, and leaves earlier results alone', () => {
  const writer = new ByteWriter();
  const results = ['a'.repeat(100), 'bc', 'd'].map((text) =>
    writer.reset().stringUtf8(text).toByteString(),
  );
  const stale = writer.reserve(P.word8);
  expect([writer.reset().length, hexOf(writer.word8(1))]).toEqual([0, '01']);
  expect(thrownBy(() => stale.fill(1)).code).toBe('CLOSED');
  expect(results.map(String)).toEqual(['a'.repeat(100), 'bc', 'd']);
});

it('copies an array of any length', () => {
  const array = Buffer.alloc(20_000, 1);
  const writer = new ByteWriter().byteString(array).byteStringInsert(array).countedBytes(array);
  array.fill(0);
  expect(B.count(writer.toByteString(), 1)).toBe(60_001);
});

it('writes varints of every size, at every place in a buffer, as a cursor reads them', () => {
  const sizes = Array.from({ length: 53 }, (_, bits) => [2 ** bits - 1, 2 ** bits]).flat();
  const int32s = [0, 300, -1, 2 ** 31 - 1, -(2 ** 31)];
  const signed = [...sizes, ...sizes.map((size) => -size - 1)];
  for (const [name, values] of Object.entries({
    varint: sizes,
    zigzag: signed,
    protobufInt32: int32s,
  })) {
    const writer = new ByteWriter({ chunkSize: 11 });
    for (const value of values) writer[name](value);
    const cursor = new Cursor(writer.toByteString());
    expect([values.map(() => cursor[name]()), cursor.done]).toEqual([values, true]);
  }
  expect(hexOf(new ByteWriter().protobufInt32(-2))).toBe('feffffffffffffffff01');
});

it('is not taken for an array of zeros', () => {
  expect(() => Buffer.from(new ByteWriter().word8(1))).toThrow('not an array');
});
