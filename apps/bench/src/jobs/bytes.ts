import * as B from '@bytestring/bytes-core';
import { ByteMap } from '@bytestring/bytes-core/collections';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { type Data, NAMES, seeded } from '../data.js';
import { type Job, keep, repeated, versus } from '../job.js';

const NEEDLE = 'HTTP/1.1" 503';

function countByIndexOf(haystack: Buffer, needle: Buffer | number, width: number): number {
  let total = 0;
  for (let at = haystack.indexOf(needle); at >= 0; at = haystack.indexOf(needle, at + width))
    total++;
  return total;
}

const scans: Job[] = [
  {
    id: 'bytes/count',
    title: '`count` of a byte, short rows',
    ours(data) {
      const bytes = B.from(readFileSync(data.rows));
      return () => B.count(bytes, 0x0a);
    },
    against: [
      versus('a `Buffer.indexOf` loop', 8, (data) => {
        const buffer = readFileSync(data.rows);
        return () => countByIndexOf(buffer, 0x0a, 1);
      }),
    ],
  },
  {
    id: 'bytes/search',
    title: `\`indexOf\` of each \`${NEEDLE}\` in the log`,
    ours(data) {
      const [bytes, needle] = [B.from(readFileSync(data.log)), B.ascii(NEEDLE)];
      return () => {
        let total = 0;
        for (
          let at = B.indexOf(bytes, needle);
          at >= 0;
          at = B.indexOf(bytes, needle, at + needle.length)
        )
          total++;
        return total;
      };
    },
    against: [
      versus('`Buffer.indexOf`', 2, (data) => {
        const buffer = readFileSync(data.log);
        return () => countByIndexOf(buffer, Buffer.from(NEEDLE), NEEDLE.length);
      }),
    ],
  },
];

function splitJob(id: string, title: string, pieces: (data: Data) => Buffer[], byte: number): Job {
  return {
    id,
    title,
    ours(data) {
      const inputs = pieces(data).map((piece) => B.from(piece));
      return () => inputs.reduce((total, input) => total + B.split(input, byte).length, 0);
    },
    against: [
      versus('an `indexOf` and `subarray` loop', 3, (data) => {
        const inputs = pieces(data);
        const split = (input: Buffer): Buffer[] => {
          const fields = [];
          let from = 0;
          for (let at; (at = input.indexOf(byte, from)) >= 0; from = at + 1)
            fields.push(input.subarray(from, at));
          fields.push(input.subarray(from));
          return fields;
        };
        return () => inputs.reduce((total, input) => total + split(input).length, 0);
      }),
    ],
  };
}

const head = (path: string): Buffer => readFileSync(path).subarray(0, 4e6);

const splits = [
  splitJob(
    'bytes/split-block',
    '`split` of 64 kB into rows',
    (data) =>
      B.chunksOf(B.from(head(data.rows)), 65_536).map((chunk) => Buffer.from(chunk.toUint8Array())),
    0x0a,
  ),
  splitJob(
    'bytes/split-line',
    '`split` of a log line at spaces',
    (data) =>
      String(head(data.log))
        .split('\n')
        .slice(0, -1)
        .map((line) => Buffer.from(line)),
    0x20,
  ),
];

const slices: Job = {
  id: 'bytes/slice',
  title: '`take`, `drop` and `slice`',
  ours(data) {
    const [bytes, times] = [B.replicate(1000, 1), data.count(5e5)];
    return () => {
      for (let i = 0; i < times; i++) {
        keep(i, B.take(bytes, i & 511));
        keep(i + 1, B.drop(bytes, i & 511));
        keep(i + 2, bytes.slice(i & 255, 600));
      }
      return bytes.slice(5, 600);
    };
  },
  against: [
    versus('`Uint8Array.subarray`', 3, (data) => {
      const [array, times] = [new Uint8Array(1000).fill(1), data.count(5e5)];
      return () => {
        for (let i = 0; i < times; i++) {
          keep(i, array.subarray(0, i & 511));
          keep(i + 1, array.subarray(i & 511));
          keep(i + 2, array.subarray(i & 255, 600));
        }
        return array.subarray(5, 600);
      };
    }),
  ],
};

/** The same operation on two equal values, ours and Node's. */
function nativeJobs(
  name: string,
  peer: string,
  ours: (a: B.ByteString, b: B.ByteString) => unknown,
  native: (a: Buffer, b: Buffer) => unknown,
): Job[] {
  return (
    [
      [1e6, '1 MB', 0.9, 100],
      [16, '16 bytes', 1, 3e5],
    ] as const
  ).map(([size, label, target, times]) => {
    const content = (): Buffer => Buffer.alloc(size, 'Zürich, Genève');
    return {
      id: `bytes/${name}-${size}`,
      title: `\`${name}\`, ${label}`,
      ours(data) {
        const [a, b] = [B.from(content()), B.from(content())];
        return repeated(data.count(times), () => ours(a, b), size);
      },
      against: [
        versus(peer, target, (data) => {
          const [a, b] = [content(), content()];
          return repeated(data.count(times), () => native(a, b), size);
        }),
      ],
    };
  });
}

/** Keys in random order, as ranges of one buffer. */
function keys(data: Data): readonly [Buffer, number[]] {
  const random = seeded(3);
  const names = Array.from({ length: data.count(5e5) }, () => NAMES[random(NAMES.length)]!);
  let end = 0;
  return [
    Buffer.from(names.join('')),
    [0, ...names.map((name) => (end += Buffer.byteLength(name)))],
  ];
}

const lookups: Job = {
  id: 'bytes/map',
  title: '`ByteMap` lookups',
  ours(data) {
    const [buffer, cuts] = keys(data);
    const [bytes, map] = [B.from(buffer), new ByteMap(NAMES.map((name, i) => [B.utf8(name), i]))];
    return () => {
      let total = 0;
      for (let i = 1; i < cuts.length; i++) total += map.get(bytes.slice(cuts[i - 1], cuts[i]))!;
      return total;
    };
  },
  against: [
    versus('a `Map` keyed by decoded strings', 2, (data) => {
      const [buffer, cuts] = keys(data);
      const map = new Map(NAMES.map((name, i) => [Buffer.from(name).toString('latin1'), i]));
      return () => {
        let total = 0;
        for (let i = 1; i < cuts.length; i++)
          total += map.get(buffer.toString('latin1', cuts[i - 1], cuts[i]))!;
        return total;
      };
    }),
  ],
};

export const jobs: Job[] = [
  ...scans,
  slices,
  ...splits,
  lookups,
  ...nativeJobs('equals', '`Buffer.equals`', B.equals, (a, b) => a.equals(b)),
  ...nativeJobs('compare', '`Buffer.compare`', B.compare, (a, b) => Buffer.compare(a, b)),
  ...nativeJobs(
    'concat',
    '`Buffer.concat`',
    (a, b) => B.concat([a, b]),
    (a, b) => Buffer.concat([a, b]),
  ),
  ...nativeJobs('isValidUtf8', '`isUtf8`', B.isValidUtf8, isUtf8),
];
