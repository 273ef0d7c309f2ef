import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkSize, preview } from '@bytestring/bytes-core/extend';
import * as S from '@bytestring/bytes-core/short';
import { checkLazy, empty, type LazyByteString } from './lazy-byte-string.js';
import { force, link } from './steps.js';

/** A bound on how much is gathered in memory. */
export interface LimitOptions {
  /** The most bytes to accept. More throws `LIMIT_EXCEEDED`. The default is 4 GiB. */
  readonly limit?: number | undefined;
}

/** Gathers chunks up to a limit. */
export class Gathered {
  readonly chunks: ByteString[] = [];
  private total = 0;
  private readonly limit: number;

  constructor({ limit = 2 ** 32 }: LimitOptions) {
    this.limit = checkSize(limit, 0, 'limit');
  }

  add(chunk: ByteString): void {
    const { limit } = this;
    if ((this.total += chunk.length) > limit) {
      const message = `The input is longer than the limit of ${limit} bytes. Raise the limit, or work a chunk at a time.`;
      throw new ByteStringError('LIMIT_EXCEEDED', message, { offset: limit });
    }
    this.chunks.push(chunk);
  }
}

/**
 * All the bytes in one strict value. A single chunk is not copied. O(n).
 *
 * @example
 * toStrict(fromChunks([utf8('a'), utf8('b')])); // => utf8('ab')
 */
export function toStrict(lazy: LazyByteString, options: LimitOptions = {}): ByteString {
  const gathered = new Gathered(options);
  for (let cell = force(checkLazy(lazy, 'toStrict')); cell; cell = force(cell.right)) {
    gathered.add(cell.chunk);
  }
  return B.concat(gathered.chunks);
}

/** All the bytes as a `ShortByteString`. */
export function toShort(lazy: LazyByteString): S.ShortByteString {
  return S.toShort(toStrict(lazy));
}

/** A lazy value with the bytes of `short`. */
export function fromShort(short: S.ShortByteString): LazyByteString {
  return link(S.fromShort(short), empty);
}

/** What `console.log` prints: only a chunk that is already there, since any step may never end. */
export function inspected(lazy: LazyByteString): string {
  let node = lazy;
  while (node.left && !node.resume) node = node.left;
  const known = node.chunk ?? B.empty;
  const more = known.length === lazy.size ? '' : ' <more>';
  return `LazyByteString(${lazy.size ?? '?'}) ${preview(known)}${more}`;
}
