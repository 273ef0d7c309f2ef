import * as B from '@bytestring/bytes-core';
import { unsafeData } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import * as Bd from '../index.js';
import * as P from '../prim/index.js';

/** A random builder, and the text that it stands for. */
function tree(random, depth) {
  const text = 'aé😻'.repeat(random(3) ? random(4) : random(2000));
  const kind = random(depth === 0 ? 5 : 9);
  if (kind < 5) {
    const bytes = B.utf8(text);
    return [
      [Bd.intDec(text.length), String(text.length)],
      [Bd.stringUtf8(text), text],
      [Bd.byteStringThreshold(bytes, random(20)), text],
      [Bd.lazyByteStringCopy(L.fromChunks(B.chunksOf(bytes, 100))), text],
      [Bd.flush, ''],
    ][kind];
  }
  const children = Array.from({ length: random(5) }, () => tree(random, depth - 1));
  const [builders, texts] = [0, 1].map((side) => children.map((child) => child[side]));
  return [
    [Bd.concat(builders), texts.join('')],
    [builders.reduce(Bd.append, Bd.empty), texts.join('')],
    [Bd.foldMap(children, ([builder]) => builder), texts.join('')],
    [Bd.join(new Set(builders.map((each) => Bd.concat([each]))), Bd.char7(',')), texts.join(',')],
  ][kind - 5];
}

it('writes the same bytes however it is run, and never changes a finished chunk', () => {
  forAllSeeds(150, (random) => {
    const [builder, text] = tree(random, 4);
    const want = B.utf8(text);
    const strategy = [Bd.safeStrategy, Bd.untrimmedStrategy][random(2)](
      1 + random(9),
      1 + random(900),
    );
    const kept = [];
    new Bd.ByteWriter({ onChunk: (chunk) => kept.push(chunk), chunkSize: 1 + random(900) })
      .builder(builder)
      .flush();
    const filled = [];
    const buffer = new Uint8Array(1 + random(900));
    for (const run = Bd.runBuilder(builder); !run.done;)
      filled.push(B.from(buffer.subarray(0, run.writeInto(buffer))));

    expect(Bd.toByteString(builder)).toEqual(want);
    expect(L.toStrict(Bd.toLazyByteStringWith(builder, strategy))).toEqual(want);
    expect(new Bd.ByteWriter().builder(builder).toByteString()).toEqual(want);
    expect([kept, filled, builder].map(B.concat)).toEqual([want, want, want]);
  });
});

it('sizes chunks as asked', () => {
  const sizes = (builder, strategy) =>
    Array.from(L.toChunks(Bd.toLazyByteStringWith(builder, strategy)), B.length);
  const ten = B.replicate(10, 1);
  expect(sizes(Bd.byteStringCopy(ten), Bd.safeStrategy(2, 5))).toEqual([2, 5, 3]);
  expect(
    sizes(
      Bd.concat([Bd.word8(1), Bd.flush, Bd.word8(1), Bd.byteStringInsert(ten)]),
      Bd.safeStrategy(99, 99),
    ),
  ).toEqual([1, 1, 10]);
  const backing = (strategy) =>
    unsafeData(L.toStrict(Bd.toLazyByteStringWith(Bd.word8(1), strategy(1e5, 1e5)))).length;
  expect([backing(Bd.safeStrategy), backing(Bd.untrimmedStrategy)]).toEqual([8192, 1e5]);
});

it('nests a million deep on either side', () => {
  let [left, right] = [Bd.empty, Bd.empty];
  for (let i = 0; i < 1e6; i++)
    [left, right] = [Bd.append(left, Bd.word8(1)), Bd.append(Bd.word8(1), right)];
  expect([left, right].map((builder) => Bd.toByteString(builder).length)).toEqual([1e6, 1e6]);
});

it('streams endless output, and closes its source when abandoned', async () => {
  let closed = false;
  const endless = Bd.foldMap(function* () {
    try {
      for (;;) yield 7;
    } finally {
      closed = true;
    }
  }, Bd.intDec);
  const [chunk] = endless;
  expect([String(B.take(chunk, 2)), closed]).toEqual(['77', true]);
  expect((await Bd.toReadableStream(endless).getReader().read()).value[0]).toBe(0x37);
  expect(() => Bd.toByteString(endless, { limit: 1000 })).toThrow('longer than the limit');
});

it('throws on a second run over a one-shot iterator', () => {
  const builder = Bd.foldMap([1, 2].values(), Bd.intDec);
  expect(String(builder)).toBe('12');
  expect(() => String(builder)).toThrow('one-shot iterator');
});

it('is not affected by later changes to the array passed to concat', () => {
  const parts = [Bd.intDec(1)];
  const builder = Bd.concat(parts);
  parts.push(Bd.intDec(2));
  expect(String(builder)).toBe('1');
});

describe('a reservation', () => {
  it('holds chunks back until it is filled', () => {
    const chunks = [];
    const writer = new Bd.ByteWriter({ onChunk: (chunk) => chunks.push(chunk), chunkSize: 4 });
    const size = writer.reserve(P.word8);
    writer.stringUtf8('0123456789');
    expect(() => writer.flush()).toThrow('has not been filled');
    expect(() => size.fill(256)).toThrow('does not fit');
    expect(chunks).toEqual([]);
    size.fill(size.lengthAfter);
    expect(() => size.fill(1)).toThrow('already filled');
    writer.flush();
    expect([String(B.concat(chunks)), writer.length]).toEqual(['\n0123456789', 11]);
  });

  it('needs a fixed size', () => {
    expect(() => new Bd.ByteWriter().reserve(P.varint)).toThrow('fixed-size');
  });
});

it('computes a result with Put', () => {
  const digit = (n) =>
    Bd.put(function* () {
      yield Bd.intDec(n);
      return n;
    });
  const sum = Bd.put(function* () {
    return (yield* digit(1)) + (yield* digit(2));
  });
  expect(Bd.putToLazyByteString(sum)).toEqual([3, L.fromStrict(B.utf8('12'))]);
  expect(String(Bd.append(Bd.fromPut(sum), Bd.fromPut(sum)))).toBe('1212');
});

it('streams a Put as it runs, in buffers sized by a strategy', () => {
  let steps = 0;
  const digits = Bd.put(function* () {
    while (steps < 10) yield Bd.stringUtf8(String(steps++));
    return 'done';
  });
  const strategy = Bd.untrimmedStrategy(2, 4);
  const run = Bd.runPut(digits, strategy);
  expect([String(run.next().value), steps]).toEqual(['01', 3]);
  expect(() => run.result).toThrow('no result until');
  expect([Array.from(run, String), run.result]).toEqual([['2345', '6789'], 'done']);

  steps = 5;
  const [result, output] = Bd.putToLazyByteStringWith(digits, strategy);
  expect([result, Array.from(L.toChunks(output), String)]).toEqual(['done', ['56', '789']]);
});
