// The encodings `'utf-16'` and `'utf-32'`, whose labels do not state a byte order.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Charset, Step } from '../charset.js';
import { UTF_16BE, UTF_16LE } from './utf16.js';
import { UTF_32BE, UTF_32LE } from './utf32.js';

/**
 * Creates an encoding that decodes in the order of the input's byte order mark. Without a mark, and for
 * encoding, it is little-endian.
 */
function withOrderFromBom(little: Charset, big: Charset, bigEndianBom: ByteString): Charset {
  const orderOf = (head: ByteString): Charset =>
    B.take(head, bigEndianBom.length).equals(bigEndianBom) ? big : little;

  /**
   * Buffers the input until its byte order is known, and then continues with the step that `start`
   * returns.
   */
  function afterBom<T>(start: (ordered: Charset) => Step<T>, emptyOutput: T): Step<T> {
    let head = B.empty;
    let step: Step<T> | undefined;
    return (chunk, last) => {
      if (step) return step(chunk, last);
      const input = B.append(head, chunk);
      if (input.length < bigEndianBom.length && !last) {
        head = input;
        return emptyOutput;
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
    startDecoding: (onInvalid) => afterBom((ordered) => ordered.startDecoding(onInvalid), ''),
    startTranscoding:
      little.startTranscoding &&
      ((onInvalid) => afterBom((ordered) => ordered.startTranscoding!(onInvalid), B.empty)),
  };
}

export const utf16 = (): Charset => withOrderFromBom(UTF_16LE, UTF_16BE, B.hex('feff'));
export const utf32 = (): Charset => withOrderFromBom(UTF_32LE, UTF_32BE, B.hex('0000feff'));
