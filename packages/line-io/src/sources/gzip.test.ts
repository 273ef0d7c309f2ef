import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomBytes } from '@bytestring/test-kit';
import * as zlib from 'node:zlib';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { decompressed } from '../index.js';
import { crc32 } from './crc32.js';
import { Inflater } from './inflater.js';

const numbers = Buffer.from(Array.from({ length: 40_000 }, (_, i) => `${i}\n`).join(''));
const HEADER = zlib.gzipSync('').subarray(0, 10);

async function outcomeOf(source) {
  const chunks = [];
  let error;
  try {
    for await (const chunk of decompressed(source)) chunks.push(chunk);
  } catch (thrown) {
    error = thrown;
  }
  return { text: String(B.concat(chunks)), code: error?.code, offset: error?.offset };
}

describe.each(['zlib', 'JavaScript'])('decompressed, by %s', (engine) => {
  beforeEach(() => {
    if (engine !== 'zlib') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  });
  afterEach(() => vi.restoreAllMocks());

  it.each([40_000, 200_000])('delivers all %i bytes before damage, in any chunks', async (size) => {
    const good = numbers.subarray(0, size);
    const blocks = zlib.deflateRawSync(good, { finishFlush: zlib.constants.Z_SYNC_FLUSH });
    const before = Buffer.concat([zlib.gzipSync('first\n'), HEADER, blocks]);
    // No block has type 3.
    const packed = B.from(Buffer.concat([before, Buffer.of(7), Buffer.from('the rest')]));
    for (const chunks of [[packed], B.chunksOf(packed, 500)])
      for (const source of [chunks, chunks.values()]) {
        const { text, ...error } = await outcomeOf(source);
        expect([text === `first\n${good}`, error]).toEqual([
          true,
          { code: 'INVALID_ENCODING', offset: before.length + 1 },
        ]);
      }
  });

  it('reads a member after zero padding', async () => {
    const packed = Buffer.concat([zlib.gzipSync('a'), Buffer.alloc(512), zlib.gzipSync('b')]);
    expect(await outcomeOf(packed)).toEqual({ text: 'ab' });
  });

  it("checks the header's CRC", async () => {
    const header = Buffer.concat([HEADER, Buffer.from('\x01\0xname\0note\0')]);
    header[3] = 0x1e;
    const check = crc32(header);
    const packed = Buffer.concat([
      header,
      Buffer.of(check, check >> 8),
      zlib.gzipSync('a').subarray(10),
    ]);
    expect([String(zlib.gunzipSync(packed)), await outcomeOf(packed)]).toEqual([
      'a',
      { text: 'a' },
    ]);
    packed[14] ^= 1;
    expect(await outcomeOf(packed)).toEqual({ text: '', code: 'INVALID_ENCODING', offset: 25 });
  });
});

/** The output and the number of unused bytes, or `undefined` if the data is damaged or truncated. */
function inflated(packed, chunkSize) {
  const inflater = new Inflater();
  const output = [];
  for (const chunk of B.chunksOf(B.from(packed), chunkSize)) {
    inflater.append(chunk);
    for (let bytes; (bytes = inflater.read()).length > 0;) output.push(bytes);
  }
  if (!inflater.isDone) return undefined;
  return [Buffer.from(B.concat(output).toUint8Array()).toString('hex'), inflater.unused.length];
}

function inflatedByZlib(packed) {
  try {
    const { buffer, engine } = zlib.inflateRawSync(packed, { info: true });
    return [buffer.toString('hex'), packed.length - engine.bytesWritten];
  } catch {
    return undefined;
  }
}

it('inflates as zlib does, whatever the blocks, chunks and damage', () => {
  forAllSeeds(400, (random) => {
    const content = Buffer.from(randomBytes(random, random(900), [0, 0, 0, 1, 97, 98, 255]));
    const packed = zlib.deflateRawSync(content, { level: random(10), strategy: random(5) });
    if (random(2)) packed[random(packed.length)] ^= 1 << random(8);
    const input = Buffer.concat([packed, Buffer.alloc(random(3), 9)]);
    expect(inflated(input, 1 + random(40))).toEqual(inflatedByZlib(input));
  });
});

it.each([0, 1, 9])('inflates more than its window, at level %i', (level) => {
  const content = Buffer.concat([
    numbers,
    Buffer.alloc(100_000),
    numbers.subarray(0, 30_000),
    numbers,
  ]);
  const [hex] = inflated(zlib.deflateRawSync(content, { level }), 70_000);
  expect(hex === content.toString('hex')).toBe(true);
});
