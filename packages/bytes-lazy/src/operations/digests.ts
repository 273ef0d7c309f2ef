// A number or a string that stands for all the bytes.
import * as B from '@bytestring/bytes-core';
import { hashChunks } from '@bytestring/bytes-core/extend';
import { foldlChunks } from '../conversions/chunks.js';
import { checkLazy, type LazyByteString, walk } from '../type/lazy-byte-string.js';

/**
 * The same hash as that of the strict bytes, in constant memory. Reads everything.
 *
 * @example
 * hash(fromChunks([utf8('hel'), utf8('lo')])); // => 0x248bfa47
 */
export function hash(lazy: LazyByteString, seed?: number): number {
  return hashChunks(walk(checkLazy(lazy, 'hash')), seed);
}

/**
 * The bytes as printable ASCII in double quotes, which the strict `readShown` reads. Reads everything.
 *
 * @example
 * show(fromChunks([hex('61'), hex('ff0a')])); // => String.raw`"a\xff\n"`
 */
export function show(lazy: LazyByteString): string {
  const addChunk = (text: string, chunk: B.ByteString): string => text + B.show(chunk).slice(1, -1);
  return `"${foldlChunks(checkLazy(lazy, 'show'), addChunk, '')}"`;
}
