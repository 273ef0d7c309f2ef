// Converts the strings that are passed as needles, separators or replacements to bytes. Non-ASCII strings
// are deprecated, because they are encoded as Latin-1, which a program that handles UTF-8 does not
// expect.
import { type ByteString, latin1 } from '@bytestring/bytes-core';
import { describe, warnDeprecated } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';

/** Up to this length, a loop is faster than a call into the runtime. */
const MAX_LOOP_LENGTH = 64;

let warned = false;

/**
 * Encodes `text`, or returns `undefined` if it is not ASCII. Like `latin1`, it checks while it copies,
 * so the deprecation check adds no cost for ASCII strings.
 */
function shortAscii(text: string): ByteString | undefined {
  const bytes = unsafeAllocate(text.length);
  const data = unsafeData(bytes);
  const start = unsafeStart(bytes);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) return undefined;
    data[start + i] = code;
  }
  return bytes;
}

function latin1WithWarning(text: string): ByteString {
  const bytes = latin1<string>(text);
  if (warned || !/[^\0-\x7f]/.test(text)) return bytes;
  warned = true;
  warnDeprecated(
    'BYTESTRING_DEP004',
    `@bytestring/char8 encodes ${describe(text)} as Latin-1, not as UTF-8. For a needle or replacement that is not ASCII, write utf8(…) or latin1(…).`,
  );
  return bytes;
}

export function needleBytes<T>(needle: T | string): T | ByteString {
  if (typeof needle !== 'string') return needle;
  return (
    (needle.length <= MAX_LOOP_LENGTH ? shortAscii(needle) : undefined) ?? latin1WithWarning(needle)
  );
}

/** A one-character needle becomes a byte, which needs no allocation. */
export function toNeedle<T>(needle: T | string): T | ByteString | number {
  if (typeof needle !== 'string' || needle.length !== 1) return needleBytes(needle);
  const code = needle.charCodeAt(0);
  return code <= 0x7f ? code : latin1WithWarning(needle).at(0)!;
}
