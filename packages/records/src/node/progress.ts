// Counts the bytes and lines that all threads have read, in shared memory.
import type { RecordProgress } from '../dialect.js';

export type ProgressCounter = BigInt64Array;

export const newProgressCounter = (): ProgressCounter =>
  new BigInt64Array(new SharedArrayBuffer(16));

export function addProgress(progressCounter: ProgressCounter, bytes: number, lines: number): void {
  Atomics.add(progressCounter, 0, BigInt(bytes));
  Atomics.add(progressCounter, 1, BigInt(lines));
}

/** A range that is read twice is counted twice, so the byte count is capped at `size`. */
export function progressOf(progressCounter: ProgressCounter, size: number): RecordProgress {
  const [bytes, lines] = [0, 1].map((at) => Number(Atomics.load(progressCounter, at))) as [
    number,
    number,
  ];
  return { bytes: Math.min(bytes, size), lines };
}
