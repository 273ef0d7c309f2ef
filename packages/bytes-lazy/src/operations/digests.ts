// Functions that reduce all the bytes to a number or a string.
import * as B from '@bytestring/bytes-core';
import { hashChunks } from '@bytestring/bytes-core/extend';
import { foldlChunks } from '../conversions/chunks.js';
import { checkLazy, iterateChunks, type LazyByteString } from '../type/lazy-byte-string.js';

/**
 * Returns the same hash as the strict `hash`. Reads the whole value, in constant memory.
 *
 * @example
 * hash(fromChunks([utf8('hel'), utf8('lo')])); // => 0x248bfa47
 */
export function hash(lazy: LazyByteString, seed?: number): number {
  return hashChunks(iterateChunks(checkLazy(lazy, 'hash')), seed);
}

/**
 * Formats the bytes as printable ASCII in double quotes, which the strict `readShown` can parse. Reads
 * the whole value.
 *
 * @example
 * show(fromChunks([hex('61'), hex('ff0a')])); // => String.raw`"a\xff\n"`
 */
export function show(lazy: LazyByteString): string {
  const addChunk = (text: string, chunk: B.ByteString): string => text + B.show(chunk).slice(1, -1);
  return `"${foldlChunks(checkLazy(lazy, 'show'), addChunk, '')}"`;
}
