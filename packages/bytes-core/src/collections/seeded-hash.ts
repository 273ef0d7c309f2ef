import type { ByteString } from '../byte-string.js';
import { avalanche } from '../hash.js';

const WEIGHTS = 64;

/** One random multiplier for each position, drawn once in a process. */
export type Seed = Int32Array;

let seed: Seed | undefined;

export function randomSeed(): Seed {
  return (seed ??= crypto.getRandomValues(new Int32Array(WEIGHTS)));
}

/**
 * The sum of the bytes, each times a secret weight, stirred after each run of weights. Unlike
 * MurmurHash or FNV, it has no colliding keys that work for every seed. Fits a small integer.
 */
export function seededHash({ data, start, length }: ByteString, weights: Seed): number {
  let state = length | 0;
  for (let from = 0; from < length; from += WEIGHTS) {
    const size = Math.min(length - from, WEIGHTS);
    const base = start + from;
    // Adding one makes a zero byte count too.
    for (let i = 0; i < size; i++)
      state = (state + Math.imul(data[base + i]! + 1, weights[i]!)) | 0;
    state = avalanche(state);
  }
  return state >>> 2;
}
