import { invalidArgument } from '../errors/arguments.js';
import { type ByteString, checkBytes, empty } from '../type/byte-string.js';
import { append } from './joining.js';
import { splitAt, takeEnd } from './slicing.js';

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
 * Returns the 32-bit MurmurHash3 of the bytes. The result is the same on every machine and in every
 * release, so it is suitable for sharding. An attacker can construct collisions, so use `ByteMap` for
 * untrusted keys. O(n).
 *
 * @example
 * hash(utf8('hello')); // => 0x248bfa47
 */
export function hash(bytes: ByteString, seed = 0): number {
  const words = mixWords(initialState(seed), checkBytes(bytes, 'hash'));
  return finish(words, bytes, bytes.length);
}

/** Returns the `hash` of the concatenated chunks, in constant memory. */
export function hashChunks(chunks: Iterable<ByteString>, seed = 0): number {
  let state = initialState(seed);
  let length = 0;
  let rest = empty;
  for (const chunk of chunks) {
    const [head, body] = splitAt(chunk, -length & 3);
    rest = append(rest, head);
    length += chunk.length;
    if (rest.length % 4 !== 0) continue;
    state = mixWords(mixWords(state, rest), body);
    rest = takeEnd(body, body.length % 4);
  }
  return finish(state, rest, length);
}

function initialState(seed: number): number {
  if (seed >>> 0 !== seed) throw invalidArgument('hash', 'an unsigned 32-bit seed', seed);
  return seed | 0;
}

/** Mixes in every whole word. */
function mixWords(state: number, { data, start, length }: ByteString): number {
  for (let i = start, end = start + length; i + 4 <= end; i += 4) {
    const word = data[i]! | (data[i + 1]! << 8) | (data[i + 2]! << 16) | (data[i + 3]! << 24);
    state = (Math.imul(rotate(state ^ scramble(word), 13), 5) + 0xe6546b64) | 0;
  }
  return state;
}

/** Mixes in the bytes after the last whole word, and `total`, the length of the whole input. */
function finish(state: number, { data, start, length }: ByteString, total: number): number {
  let rest = 0;
  for (let i = length - 1; i >= length - (length % 4); i--) rest = (rest << 8) | data[start + i]!;
  return avalanche(state ^ scramble(rest) ^ total) >>> 0;
}
