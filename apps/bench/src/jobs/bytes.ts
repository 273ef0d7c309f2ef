import * as B from '@bytestring/bytes-core';
import { ByteMap } from '@bytestring/bytes-core/collections';
import { readFileSync } from 'node:fs';
import { type Data, NAMES, seeded } from '../data.js';
import { type Job, keep, versus } from '../job.js';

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

function logLines(data: Data): Buffer[] {
  const lines = String(readFileSync(data.log).subarray(0, 4e6)).split('\n');
  return lines.slice(0, -1).map((line) => Buffer.from(line));
}

function splitByIndexOf(line: Buffer): Buffer[] {
  const fields = [];
  let from = 0;
  for (let at; (at = line.indexOf(0x20, from)) >= 0; from = at + 1)
    fields.push(line.subarray(from, at));
  fields.push(line.subarray(from));
  return fields;
}

const splits: Job = {
  id: 'bytes/split',
  title: '`split` of a lone log line at spaces',
  ours(data) {
    const lines = logLines(data).map((line) => B.from(line));
    return () => lines.reduce((total, line) => total + B.split(line, 0x20).length, 0);
  },
  against: [
    versus('an `indexOf` and `subarray` loop', 3, (data) => {
      const lines = logLines(data);
      return () => lines.reduce((total, line) => total + splitByIndexOf(line).length, 0);
    }),
  ],
};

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

export const jobs: Job[] = [...scans, slices, splits, lookups];
