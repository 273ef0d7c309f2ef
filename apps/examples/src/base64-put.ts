// A base64 decoder that validates as it writes. For real use, see `decodeBase64` in text-convert.
import { put, type Put, word8 } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';

const ALPHABET = B.ascii('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const PADDING = ['', undefined, '==', '='];

/**
 * Writes the decoded bytes. The result is the offset of the first error, or `undefined` if `text` is
 * valid.
 */
export function putBase64(text: ByteString): Put<number | undefined> {
  return put(function* () {
    let offset = 0;
    let bits = 0;
    for (const byte of text) {
      const value = B.indexOf(ALPHABET, byte);
      if (value < 0) break;
      bits = (bits << 6) | value;
      if (offset % 4 > 0) yield word8((bits >> (6 - 2 * (offset % 4))) & 0xff);
      offset++;
    }
    return String(B.drop(text, offset)) === PADDING[offset % 4] ? undefined : offset;
  });
}
