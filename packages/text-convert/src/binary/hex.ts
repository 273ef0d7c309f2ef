import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { describe, latin1String, nativeText } from '@bytestring/bytes-core/extend';
import { asHexadecimal } from '@bytestring/numeric-read';

/** Up to this many digits, a loop beats a call into the runtime. */
const SHORT = 96;

export function hexOf(bytes: ByteString): string {
  return nativeText ? nativeText.read(bytes, 'hex') : latin1String(asHexadecimal(bytes));
}

/** `base` is where `text` starts in the whole input. */
export function bytesOfHex(text: string, base: number): ByteString {
  // The runtime stops at a bad digit without a word, and looks only at a character's low byte.
  if (nativeText && text.length > SHORT && !/[^\0-\xff]/.test(text)) {
    const bytes = nativeText.write(text, 'hex', text.length >> 1);
    if (2 * bytes.length === text.length) return bytes;
  }
  try {
    return B.hex(text);
  } catch (error) {
    if (!B.isByteStringError(error, 'INVALID_ENCODING')) throw error;
    const char = text[error.offset!]!;
    const fault = /[\da-f]/i.test(char) ? 'is half of a byte' : 'is not a hex digit';
    const offset = base + error.offset!;
    throw new ByteStringError(
      'INVALID_ENCODING',
      `${describe(char)} at offset ${offset} ${fault}.`,
      { offset },
    );
  }
}
