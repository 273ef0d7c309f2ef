// Strings that stand for bytes to find, compare or put in. Outside ASCII, they are deprecated:
// their bytes are Latin-1, which a program that handles UTF-8 does not expect.
import { type ByteString, latin1 } from '@bytestring/bytes-core';
import { describe, warnDeprecated } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';

/** Up to this length, a loop beats a call into the runtime. */
const SHORT = 64;

let warned = false;

/** Checks while it copies, as `latin1` does, so that ASCII pays nothing for the deprecation. */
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

function latin1Warning(text: string): ByteString {
  const bytes = latin1<string>(text);
  if (warned || !/[^\0-\x7f]/.test(text)) return bytes;
  warned = true;
  warnDeprecated(
    'BYTESTRING_DEP004',
    `@bytestring/char8 takes ${describe(text)} as Latin-1, not as UTF-8. For a needle or replacement that is not ASCII, write utf8(…) or latin1(…).`,
  );
  return bytes;
}

export function needleBytes<T>(needle: T | string): T | ByteString {
  if (typeof needle !== 'string') return needle;
  return (needle.length <= SHORT ? shortAscii(needle) : undefined) ?? latin1Warning(needle);
}

/** A one-character needle becomes a byte, which needs no allocation. */
export function toNeedle<T>(needle: T | string): T | ByteString | number {
  if (typeof needle !== 'string' || needle.length !== 1) return needleBytes(needle);
  const code = needle.charCodeAt(0);
  return code <= 0x7f ? code : latin1Warning(needle).at(0)!;
}
