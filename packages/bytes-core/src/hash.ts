import { invalidArgument } from './arguments.js';
import { type ByteString, checkBytes } from './byte-string.js';

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

const scramble = (word: number): number =>
  Math.imul(rotate(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);

/** A bijection in which each input bit affects every output bit. */
export function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * The 32-bit MurmurHash3 of the bytes. It is the same on every machine and in every release, so it
 * suits sharding. An attacker can make it collide: for untrusted keys, use `ByteMap`. O(n).
 *
 * @example
 * hash(utf8('hello')); // => 0x248bfa47
 */
export function hash(bytes: ByteString, seed = 0): number {
  const { data, start, length } = checkBytes(bytes, 'hash');
  if (seed >>> 0 !== seed) throw invalidArgument('hash', 'an unsigned 32-bit seed', seed);
  const end = start + length;
  let state = seed | 0;
  let i = start;
  for (; i + 4 <= end; i += 4) {
    const word = data[i]! | (data[i + 1]! << 8) | (data[i + 2]! << 16) | (data[i + 3]! << 24);
    state = (Math.imul(rotate(state ^ scramble(word), 13), 5) + 0xe6546b64) | 0;
  }
  let rest = 0;
  for (let shift = 0; i < end; i++, shift += 8) rest |= data[i]! << shift;
  return avalanche(state ^ scramble(rest) ^ length) >>> 0;
}
