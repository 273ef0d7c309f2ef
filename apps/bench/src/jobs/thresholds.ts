// The sizes are a short one, and the two sides of a threshold in bytes-core, where one method takes over from another.
// A threshold is in the right place when their ratios are about the same.
import * as B from '@bytestring/bytes-core';
import { type Job, repeated, versus } from '../job.js';

const TIMES = 1e5;

function countByLoop(array: Uint8Array): number {
  let total = 0;
  for (let i = array.length - 1; i >= 0; i--) if (array[i] === 1) total++;
  return total;
}

function equalByLoop(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function sides(
  name: string,
  sizes: number[],
  ours: (a: B.ByteString, b: B.ByteString) => unknown,
  loop: (a: Uint8Array, b: Uint8Array) => unknown,
): Job[] {
  return sizes.map((size) => {
    const [a, b] = [B.replicate(size, 2), B.replicate(size, 2)];
    const [x, y] = [a.toUint8Array(), b.toUint8Array()];
    return {
      id: `thresholds/${name}-${size}`,
      title: `\`${name}\`, ${size} bytes`,
      ours: (data) => repeated(data.count(TIMES), () => ours(a, b)),
      against: [
        versus('a plain loop', undefined, (data) => repeated(data.count(TIMES), () => loop(x, y))),
      ],
    };
  });
}

export const jobs: Job[] = [
  ...sides('count', [64, 256, 257], (a) => B.count(a, 1), countByLoop),
  ...sides('equals', [65, 160, 161], B.equals, equalByLoop),
];
