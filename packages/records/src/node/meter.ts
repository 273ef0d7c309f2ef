// How much all the threads have read, in shared memory.
import type { RecordProgress } from '../dialect.js';

export type Meter = BigInt64Array;

export const newMeter = (): Meter => new BigInt64Array(new SharedArrayBuffer(16));

export function count(meter: Meter, bytes: number, lines: number): void {
  Atomics.add(meter, 0, BigInt(bytes));
  Atomics.add(meter, 1, BigInt(lines));
}

/** What is read twice is counted twice, so the bytes are kept within `size`. */
export function progressOf(meter: Meter, size: number): RecordProgress {
  const [bytes, lines] = [0, 1].map((at) => Number(Atomics.load(meter, at))) as [number, number];
  return { bytes: Math.min(bytes, size), lines };
}
