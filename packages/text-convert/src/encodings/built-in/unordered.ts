// UTF-16 and UTF-32 with no byte order in their labels.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Charset, Step } from '../charset.js';
import { UTF_16BE, UTF_16LE } from './utf16.js';
import { UTF_32BE, UTF_32LE } from './utf32.js';

/** It is read as its byte order mark says. Without one, and for writing, it is little-endian. */
function unordered(little: Charset, big: Charset, bigMark: ByteString): Charset {
  const orderOf = (head: ByteString): Charset =>
    B.take(head, bigMark.length).equals(bigMark) ? big : little;

  /** Holds the input back until its byte order is known, and then goes on as `start` says. */
  function afterMark<T>(start: (ordered: Charset) => Step<T>, nothing: T): Step<T> {
    let head = B.empty;
    let step: Step<T> | undefined;
    return (chunk, last) => {
      if (step) return step(chunk, last);
      const input = B.append(head, chunk);
      if (input.length < bigMark.length && !last) {
        head = input;
        return nothing;
      }
      step = start(orderOf(input));
      return step(input, last);
    };
  }

  return {
    ...little,
    usesUpMark: true,
    tryDecode(bytes) {
      const text = orderOf(bytes).tryDecode!(bytes);
      return text?.startsWith('\ufeff') ? text.slice(1) : text;
    },
    startDecoding: (repair) => afterMark((ordered) => ordered.startDecoding(repair), ''),
    startTranscoding:
      little.startTranscoding &&
      ((repair) => afterMark((ordered) => ordered.startTranscoding!(repair), B.empty)),
  };
}

export const utf16 = (): Charset => unordered(UTF_16LE, UTF_16BE, B.hex('feff'));
export const utf32 = (): Charset => unordered(UTF_32LE, UTF_32BE, B.hex('0000feff'));
