import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { describe, latin1String, nativeText } from '@bytestring/bytes-core/extend';
import { asHexadecimal } from '@bytestring/numeric-read';

/** Up to this many digits, a loop is faster than calling the runtime. */
const MAX_LOOP_LENGTH = 96;

export function hexOf(bytes: ByteString): string {
  return nativeText ? nativeText.read(bytes, 'hex') : latin1String(asHexadecimal(bytes));
}

/** Decodes hex. `base` is the offset of `text` in the whole input. */
export function bytesOfHex(text: string, base: number): ByteString {
  // The runtime silently stops at an invalid digit, and looks only at the low byte of each character.
  if (nativeText && text.length > MAX_LOOP_LENGTH && !/[^\0-\xff]/.test(text)) {
    const bytes = nativeText.write(text, 'hex', text.length >> 1);
    if (2 * bytes.length === text.length) return bytes;
  }
  try {
    return B.hex(text);
  } catch (error) {
    if (!B.isByteStringError(error, 'INVALID_ENCODING')) throw error;
    const char = text[error.offset!]!;
    const reason = /[\da-f]/i.test(char) ? 'is an unpaired hex digit' : 'is not a hex digit';
    const offset = base + error.offset!;
    throw new ByteStringError(
      'INVALID_ENCODING',
      `${describe(char)} at offset ${offset} ${reason}.`,
      { offset },
    );
  }
}
