// Shares a row of pieces of work among threads. A thread goes on for as long as it can claim the next piece. It then
// starts again in the middle of the longest unclaimed run, so a thread that starts late or runs slowly simply does less.

const UNCLAIMED = 0;
export const CALLING_THREAD = 1;

/** Returns, in shared memory, the number of the thread that has claimed each piece. Threads are numbered from 1. */
export const newOwners = (pieces: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(4 * pieces));

export const claim = (owners: Int32Array, piece: number, thread: number): boolean =>
  Atomics.compareExchange(owners, piece, UNCLAIMED, thread) === UNCLAIMED;

/** Returns the middle of the longest unclaimed run, or `undefined` if that has fewer than `minLength` pieces. */
export function middleOfUnclaimed(owners: Int32Array, minLength: number): number | undefined {
  let [longest, middle] = [0, 0];
  for (let piece = 0, run = 0; piece < owners.length; piece++) {
    run = Atomics.load(owners, piece) === UNCLAIMED ? run + 1 : 0;
    if (run > longest) [longest, middle] = [run, piece + 1 - Math.ceil(run / 2)];
  }
  return longest < minLength ? undefined : middle;
}
