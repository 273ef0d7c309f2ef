// Converts the strings that are passed as needles, separators or replacements to bytes. They must be ASCII,
// because any other string is different bytes in Latin-1 and in UTF-8.
import { type ByteString, empty, latin1 } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';

/** Up to this length, a loop is faster than a call into the runtime. */
const MAX_LOOP_LENGTH = 64;

const notAscii = (text: string): Error =>
  invalidArgument('needle', 'ASCII text, or bytes from utf8(…) or latin1(…)', text);

/** A loop over lines usually passes the same needle each time. */
let latestText = '';
let latestBytes = empty;

function asciiBytes(text: string): ByteString {
  if (text !== latestText) {
    latestBytes = encode(text);
    latestText = text;
  }
  return latestBytes;
}

function encode(text: string): ByteString {
  if (text.length > MAX_LOOP_LENGTH) {
    if (/[^\0-\x7f]/.test(text)) throw notAscii(text);
    return latin1<string>(text);
  }
  const bytes = unsafeAllocate(text.length);
  const data = unsafeData(bytes);
  const start = unsafeStart(bytes);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) throw notAscii(text);
    data[start + i] = code;
  }
  return bytes;
}

export function needleBytes<T>(needle: T | string): T | ByteString {
  return typeof needle === 'string' ? asciiBytes(needle) : needle;
}

/** A one-character needle becomes a byte, which needs no allocation. */
export function toNeedle<T>(needle: T | string): T | ByteString | number {
  if (typeof needle !== 'string' || needle.length !== 1) return needleBytes(needle);
  const code = needle.charCodeAt(0);
  if (code > 0x7f) throw notAscii(needle);
  return code;
}
