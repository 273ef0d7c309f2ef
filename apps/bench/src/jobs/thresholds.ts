// The sizes are a short one, and the two sides of a threshold in bytes-core, where one method takes over from another.
// A threshold is in the right place when their ratios are about the same.
import * as B from '@bytestring/bytes-core';
import { type InProcess, type Job, repeated, versus } from '../job.js';

const TIMES = 1e5;
const PAIRS = 16;

function countByLoop(array: Uint8Array): number {
  let total = 0;
  for (let i = array.length - 1; i >= 0; i--) if (array[i] === 1) total++;
  return total;
}

function equalByLoop(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/**
 * Applies `operation` to each pair in turn. With a single pair, V8 would compile the addresses and lengths of
 * the arrays into the loop as constants, which it cannot do in a real program.
 */
function inTurn<T>(create: () => T, operation: (a: T, b: T) => unknown): InProcess {
  return (data) => {
    const values = Array.from({ length: PAIRS + 1 }, create);
    let next = 0;
    return repeated(data.count(TIMES), () => {
      next = (next + 1) % PAIRS;
      return operation(values[next]!, values[next + 1]!);
    });
  };
}

function sides(
  name: string,
  sizes: number[],
  ours: (a: B.ByteString, b: B.ByteString) => unknown,
  loop: (a: Uint8Array, b: Uint8Array) => unknown,
): Job[] {
  return sizes.map((size) => {
    const bytes = (): B.ByteString => B.replicate(size, 2);
    const array = (): Uint8Array => bytes().toUint8Array();
    return {
      id: `thresholds/${name}-${size}`,
      title: `\`${name}\`, ${size} bytes`,
      rounds: 9,
      ours: inTurn(bytes, ours),
      against: [versus('a plain loop', undefined, inTurn(array, loop))],
    };
  });
}

export const jobs: Job[] = [
  ...sides('count', [64, 112, 113], (a) => B.count(a, 1), countByLoop),
  ...sides('equals', [65, 160, 161], B.equals, equalByLoop),
];
