// Whole programs on protocols, binary formats and lazy lines, each beside a library made for its job.
import { createReadStream, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import type { Cursor } from '@bytestring/bytes-core/binary';
import type { Reader } from 'protobufjs/minimal.js';
import { type Programs, readline, runProgram } from './common.js';

type Reply = string | number | Reply[];

const weightOf = (reply: Reply): number => {
  if (typeof reply !== 'object') return typeof reply === 'string' ? reply.length : reply;
  let sum = 0;
  for (const item of reply) sum += weightOf(item);
  return sum;
};

const redis: Programs[string] = {
  async ours(path) {
    const [{ forEachFrame }, { toInt }] = await Promise.all([
      import('@bytestring/line-io'),
      import('@bytestring/numeric-read'),
    ]);
    function parse(cursor: Cursor): Reply {
      const type = cursor.word8();
      const line = cursor.until('\r\n');
      if (type === 0x2b) return line.toString();
      const number = toInt(line);
      if (type === 0x3a) return number;
      if (type === 0x24) {
        const text = cursor.stringUtf8(number);
        cursor.skip(2);
        return text;
      }
      const items = [];
      for (let i = 0; i < number; i++) items.push(parse(cursor));
      return items;
    }
    let total = 0;
    await forEachFrame(createReadStream(path), parse, (reply) => void (total += weightOf(reply)));
    return total;
  },
  async 'redis-parser'(path) {
    const { default: Parser } = await import('redis-parser');
    let total = 0;
    const parser = new Parser({
      returnReply: (reply: Reply) => void (total += weightOf(reply)),
      returnError: (error: unknown) => console.error(error),
    });
    for await (const chunk of createReadStream(path)) parser.execute(chunk as Buffer);
    return total;
  },
};

/** `message Track { uint32 id = 1; string name = 2; repeated Step steps = 3; }`, with two `sint32` in a step. */
interface Track {
  id: number;
  name: string;
  steps: { east: number; north: number }[];
}
const ID = 0x08;
const NAME = 0x12;
const STEP = 0x1a;
const EAST = 0x08;
const NORTH = 0x10;

function weightOfTrack({ id, name, steps }: Track): number {
  let sum = id + name.length;
  for (const { east, north } of steps) sum += east - north;
  return sum;
}

const decode: Programs[string] = {
  async ours(path) {
    const { Cursor } = await import('@bytestring/bytes-core/binary');
    function step(cursor: Cursor): Track['steps'][0] {
      const result = { east: 0, north: 0 };
      while (!cursor.done) {
        if (cursor.varint() === EAST) result.east = cursor.zigzag();
        else result.north = cursor.zigzag();
      }
      return result;
    }
    function track(cursor: Cursor): Track {
      const result: Track = { id: 0, name: '', steps: [] };
      while (!cursor.done) {
        const tag = cursor.varint();
        if (tag === ID) result.id = cursor.varint();
        else if (tag === NAME) result.name = cursor.stringUtf8(cursor.varint());
        else result.steps.push(cursor.counted(step));
      }
      return result;
    }
    const cursor = new Cursor(readFileSync(path));
    let total = 0;
    while (!cursor.done) total += weightOfTrack(cursor.counted(track));
    return total;
  },
  async protobufjs(path) {
    const { default: protobuf } = await import('protobufjs/minimal.js');
    function step(reader: Reader): Track['steps'][0] {
      const result = { east: 0, north: 0 };
      for (const end = reader.uint32() + reader.pos; reader.pos < end;) {
        if (reader.uint32() === EAST) result.east = reader.sint32();
        else result.north = reader.sint32();
      }
      return result;
    }
    function track(reader: Reader): Track {
      const result: Track = { id: 0, name: '', steps: [] };
      for (const end = reader.uint32() + reader.pos; reader.pos < end;) {
        const tag = reader.uint32();
        if (tag === ID) result.id = reader.uint32();
        else if (tag === NAME) result.name = reader.string();
        else result.steps.push(step(reader));
      }
      return result;
    }
    const reader = protobuf.Reader.create(readFileSync(path));
    let total = 0;
    while (reader.pos < reader.len) total += weightOfTrack(track(reader));
    return total;
  },
};

/** Encodes the tracks of a JSON file 200 times, and returns the total size. */
function encodeRounds(path: string, encode: (tracks: Track[]) => { length: number }): number {
  const tracks = JSON.parse(readFileSync(path, 'utf8')) as Track[];
  let size = 0;
  for (let round = 0; round < 200; round++) size += encode(tracks).length;
  return size;
}

const encode: Programs[string] = {
  async ours(path) {
    const { ByteWriter } = await import('@bytestring/builder');
    return encodeRounds(path, (tracks) => {
      const out = new ByteWriter();
      for (const { id, name, steps } of tracks) {
        out.counted(() => {
          out.word8(ID).varint(id);
          out.word8(NAME).counted(() => out.stringUtf8(name));
          for (const { east, north } of steps)
            out.word8(STEP).counted(() => out.word8(EAST).zigzag(east).word8(NORTH).zigzag(north));
        });
      }
      return out.toByteString();
    });
  },
  async protobufjs(path) {
    const { default: protobuf } = await import('protobufjs/minimal.js');
    return encodeRounds(path, (tracks) => {
      const out = protobuf.Writer.create();
      for (const { id, name, steps } of tracks) {
        out.fork().uint32(ID).uint32(id).uint32(NAME).string(name);
        for (const { east, north } of steps)
          out.uint32(STEP).fork().uint32(EAST).sint32(east).uint32(NORTH).sint32(north).ldelim();
        out.ldelim();
      }
      return out.finish();
    });
  },
};

/** The part of MessagePack that the data uses: small maps and strings, 16-bit integers and doubles. */
const [FIXSTR, FIXSTR_END, FLOAT64] = [0xa0, 0xc0, 0xcb];

function weightOfVisit(value: unknown): number {
  const { user, place, page, ms } = value as {
    user: number;
    place: string;
    page: string;
    ms: number;
  };
  return user + place.length + page.length + Math.round(ms);
}

const msgpack: Programs[string] = {
  async ours(path) {
    const { Cursor } = await import('@bytestring/bytes-core/binary');
    const cursor = new Cursor(readFileSync(path));
    function next(): unknown {
      const type = cursor.word8();
      if (type >= FIXSTR_END) return type === FLOAT64 ? cursor.doubleBE() : cursor.word16BE();
      if (type >= FIXSTR) return cursor.stringUtf8(type - FIXSTR);
      const map: Record<string, unknown> = {};
      for (let i = 0; i < (type & 15); i++) map[next() as string] = next();
      return map;
    }
    let total = 0;
    while (!cursor.done) total += weightOfVisit(next());
    return total;
  },
  buffer(path) {
    const buffer = readFileSync(path);
    let at = 0;
    const advance = (size: number): number => (at += size) - size;
    function next(): unknown {
      const type = buffer.readUInt8(at++);
      if (type === FLOAT64) return buffer.readDoubleBE(advance(8));
      if (type >= FIXSTR_END) return buffer.readUInt16BE(advance(2));
      if (type >= FIXSTR) return buffer.toString('utf8', advance(type - FIXSTR), at);
      const map: Record<string, unknown> = {};
      for (let i = 0; i < (type & 15); i++) map[next() as string] = next();
      return map;
    }
    let total = 0;
    while (at < buffer.length) total += weightOfVisit(next());
    return Promise.resolve(total);
  },
};

const STATUS = '" 200 ';
const PATH_FIELD = 6;

const lazy: Programs[string] = {
  async ours(path) {
    const [C, files] = await Promise.all([
      import('@bytestring/char8/lazy'),
      import('@bytestring/line-io/node'),
    ]);
    const paths = C.unlines(function* () {
      for (const line of C.lines(files.readFileLazy(path)))
        if (C.includes(line, STATUS)) yield C.toUpper([...C.words(line)][PATH_FIELD]!);
    });
    files.writeFileSync(process.argv[5]!, paths, { atomic: false });
    return statSync(process.argv[5]!).size;
  },
  async readline(path) {
    const output = openSync(process.argv[5]!, 'w');
    let pending = '';
    await readline(path, (line) => {
      if (line.includes(STATUS)) pending += `${line.split(' ')[PATH_FIELD]!.toUpperCase()}\n`;
      if (pending.length < 65_536) return;
      writeFileSync(output, pending);
      pending = '';
    });
    writeFileSync(output, pending);
    return statSync(process.argv[5]!).size;
  },
};

await runProgram({ redis, decode, encode, msgpack, lazy });
