// The values that can be written: any source, and also text.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { findLoneSurrogate, invalidArgument, unencodable } from '@bytestring/bytes-core/extend';
import { type Convert, SourceReader, SourceReaderSync } from '../sources/source-reader.js';
import {
  type Chunk,
  isChunk,
  isOnlyAsync,
  isSyncSource,
  type Source,
  type SourceSync,
  toBytes,
} from '../sources/source.js';

/** The part of a `ByteWriter` that is used here. */
export interface ByteWriterLike {
  toByteString(): ByteString;
}

/**
 * Synchronous output: bytes, a `Builder`, the content of a `ByteWriter`, a string, or an iterable of bytes
 * and strings. Strings are written as UTF-8.
 */
export type OutputSync = SourceSync | string | ByteWriterLike | Iterable<Chunk | string>;

/** Anything in `OutputSync`, or an asynchronous source of bytes or strings. */
export type Output = OutputSync | Source | AsyncIterable<Chunk | string> | ReadableStream<string>;

/** Converts a single value to bytes, and returns a source of chunks unchanged. Throws for anything else. */
export function prepareOutput(output: Output, caller: string): Source {
  if (typeof output === 'string') return B.utf8(output);
  if (isChunk(output)) return toBytes(output);
  const object = Object(output) as object;
  if (isSyncSource(output) || isOnlyAsync(object)) return output as Source;
  if ('toByteString' in object) return (object as ByteWriterLike).toByteString();
  throw invalidArgument(
    caller,
    'a string, bytes, a Builder, a ByteWriter, or chunks of bytes or text',
    output,
  );
}

/** Returns a converter for chunks of text or bytes. It handles a surrogate pair split between two strings. */
function textOrBytes(): Convert {
  let pending = '';
  let done = 0;
  return (chunk, isEnd) => {
    const isText = !isEnd && typeof chunk === 'string';
    const text = isText ? pending + chunk : pending;
    const whole = isText && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(0, -1) : text;
    const lone = findLoneSurrogate(whole);
    if (lone >= 0) throw unencodable(whole, lone, 'UTF-8', done);
    pending = text.slice(whole.length);
    done += whole.length;
    if (isText || isEnd) return B.utf8(whole);
    if (isChunk(chunk)) return toBytes(chunk);
    throw invalidArgument('chunk', 'a ByteString, a Uint8Array or a string', chunk);
  };
}

export const openOutputSync = (output: Source): SourceReaderSync =>
  new SourceReaderSync(output as SourceSync, false, textOrBytes());

export function openOutput(output: Source): SourceReader {
  // A stream with another encoding, such as hex, yields strings whose UTF-8 is not the original bytes.
  const { readableEncoding } = output as { readableEncoding?: string | null };
  const isDecoded = Boolean(readableEncoding) && readableEncoding !== 'utf8';
  return new SourceReader(output, false, isDecoded ? undefined : textOrBytes());
}
