// The byte packages against libraries that are made for one format.
import { ByteWriter } from '@bytestring/builder';
import { type Data, NAMES, pick, type Random, seeded, WORDS } from '../data.js';
import type { Job } from '../job.js';
import { racesOf } from './races.js';

const { race } = racesOf('protocols');

/** A Redis reply, without the LF that ends it. */
function reply(random: Random): string {
  const key = (): string => {
    const text = `${pick(random, WORDS)}:${random(1e6)}`;
    return `$${text.length}\r\n${text}\r`;
  };
  const kind = random(4);
  if (kind < 2) return kind === 0 ? '+OK\r' : `:${random(1e6)}\r`;
  return kind === 2 ? key() : ['*3\r', key(), key(), key()].join('\n');
}

function track(random: Random): {
  id: number;
  name: string;
  steps: { east: number; north: number }[];
} {
  const step = (): { east: number; north: number } => ({
    east: random(8000) - 4000,
    north: random(8000) - 4000,
  });
  const name = `${pick(random, WORDS)} ${random(100)}`;
  return { id: random(1e6), name, steps: Array.from({ length: random(16) }, step) };
}

function binaryFile(
  data: Data,
  name: string,
  count: number,
  write: (out: ByteWriter, random: Random) => void,
): string {
  return data.file(name, () => {
    const [out, random] = [new ByteWriter(), seeded(5)];
    for (let left = data.count(count); left > 0; left--) write(out, random);
    return [Buffer.from(out.toByteString().toUint8Array())];
  });
}

const protobufTracks = (data: Data): string =>
  binaryFile(data, 'tracks.pb', 1e6, (out, random) => {
    const { id, name, steps } = track(random);
    out.counted(() => {
      out
        .word8(0x08)
        .varint(id)
        .word8(0x12)
        .counted(() => out.stringUtf8(name));
      for (const { east, north } of steps)
        out.word8(0x1a).counted(() => out.word8(0x08).zigzag(east).word8(0x10).zigzag(north));
    });
  });

const jsonTracks = (data: Data): string =>
  data.file('tracks.json', () => {
    const random = seeded(5);
    return [JSON.stringify(Array.from({ length: data.count(5000) }, () => track(random)))];
  });

const visits = (data: Data): string =>
  binaryFile(data, 'visits.msgpack', 1.5e6, (out, random) => {
    const text = (value: string): ByteWriter =>
      out.word8(0xa0 + Buffer.byteLength(value)).stringUtf8(value);
    out.word8(0x84);
    text('user').word8(0xcd).word16BE(random(65_536));
    for (const value of ['place', pick(random, NAMES), 'page', pick(random, WORDS)]) text(value);
    text('ms')
      .word8(0xcb)
      .doubleBE(random(90_000) / 100);
  });

export const jobs: Job[] = [
  race(
    'redis',
    'Parse Redis replies with `forEachFrame`',
    (data) => [data.lines('replies', 3e6, reply)],
    'redis-parser',
    0.9,
  ),
  race(
    'decode',
    'Decode protobuf with a `Cursor`',
    (data) => [protobufTracks(data)],
    'protobufjs',
    1,
  ),
  race(
    'encode',
    'Encode protobuf with a `ByteWriter`',
    (data) => [jsonTracks(data)],
    'protobufjs',
    0.9,
  ),
  race('msgpack', 'Decode MessagePack with a `Cursor`', (data) => [visits(data)], 'buffer', 1.5),
  race(
    'lazy',
    'Filter and rewrite a log as lazy bytes',
    (data) => [data.skewedLog, data.scratch],
    'readline',
    0.6,
  ),
];
