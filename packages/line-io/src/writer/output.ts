// What can be written: any source, and text too.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { findLoneSurrogate, invalidArgument, unencodable } from '@bytestring/bytes-core/extend';
import { type Convert, Feed, FeedSync } from '../sources/feed.js';
import {
  type Chunk,
  isAtHand,
  isChunk,
  isOnlyAsync,
  type Source,
  type SourceSync,
  toBytes,
} from '../sources/source.js';

/** The part of a `ByteWriter` that is used here. */
export interface ByteWriterLike {
  toByteString(): ByteString;
}

/** Bytes, a `Builder`, what a `ByteWriter` holds, or text, which means its UTF-8; or chunks of bytes and text. */
export type OutputSync = SourceSync | string | ByteWriterLike | Iterable<Chunk | string>;

/** As `OutputSync`, and any other source too. */
export type Output = OutputSync | Source | AsyncIterable<Chunk | string> | ReadableStream<string>;

/** Makes bytes of output that is in one piece, and checks any other. */
export function prepared(output: Output, caller: string): Source {
  if (typeof output === 'string') return B.utf8(output);
  if (isChunk(output)) return toBytes(output);
  const object = Object(output) as object;
  if (isAtHand(output) || isOnlyAsync(object)) return output as Source;
  if ('toByteString' in object) return (object as ByteWriterLike).toByteString();
  throw invalidArgument(
    caller,
    'a string, bytes, a Builder, a ByteWriter, or chunks of bytes or text',
    output,
  );
}

/** A surrogate pair may be cut between two strings. */
function textOrBytes(): Convert {
  let held = '';
  let done = 0;
  return (chunk, isEnd) => {
    const isText = !isEnd && typeof chunk === 'string';
    const text = isText ? held + chunk : held;
    const whole = isText && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(0, -1) : text;
    const lone = findLoneSurrogate(whole);
    if (lone >= 0) throw unencodable(whole, lone, 'UTF-8', done);
    held = text.slice(whole.length);
    done += whole.length;
    if (isText || isEnd) return B.utf8(whole);
    if (isChunk(chunk)) return toBytes(chunk);
    throw invalidArgument('chunk', 'a ByteString, a Uint8Array or a string', chunk);
  };
}

export const feedOfSync = (output: Source): FeedSync =>
  new FeedSync(output as SourceSync, false, textOrBytes());

export function feedOf(output: Source): Feed {
  // Its strings stand for bytes in that encoding, and UTF-8 would change them.
  const { readableEncoding } = output as { readableEncoding?: string | null };
  const isDecoded = Boolean(readableEncoding) && readableEncoding !== 'utf8';
  return new Feed(output, false, isDecoded ? undefined : textOrBytes());
}
