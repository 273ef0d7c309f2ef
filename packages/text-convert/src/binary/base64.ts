import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import * as B from '@bytestring/bytes-core';
import { describe, nativeText } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';

export type Base64Format = 'base64' | 'base64url';

/** Up to this many characters, a loop is faster than calling the runtime and verifying its result. */
const MAX_LOOP_LENGTH = 128;

const COMMON_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const valuesOf = (alphabet: string): Int8Array =>
  Int8Array.from({ length: 128 }, (_, code) => alphabet.indexOf(String.fromCharCode(code)));

const STANDARD = /* @__PURE__ */ valuesOf(`${COMMON_DIGITS}+/`);
const URL_SAFE = /* @__PURE__ */ valuesOf(`${COMMON_DIGITS}-_`);

export function base64Of(bytes: ByteString, format: Base64Format): string {
  if (nativeText) return nativeText.read(bytes, format);
  const text = bytes.toJSON();
  return format === 'base64'
    ? text
    : text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * Returns whether `text` is exactly the encoding of `bytes`, which the runtime decoded from it. The runtime
 * skips invalid characters, which shows in the length. It also accepts both alphabets, ignores the high
 * byte of a character, and does not check the last group.
 */
function isCanonical(
  text: string,
  bytes: ByteString,
  format: Base64Format,
  needsPadding: boolean,
): boolean {
  const groups = Math.max(Math.ceil(bytes.length / 3) - 1, 0);
  const foreign = format === 'base64' ? ['-', '_'] : ['+', '/'];
  const digits = base64Of(B.drop(bytes, 3 * groups), format).replace(/=+$/, '');
  const tail = text.slice(4 * groups);
  return (
    (tail === digits.padEnd(4, '=') || (tail === digits && !needsPadding)) &&
    digits !== '' &&
    !foreign.some((char) => text.includes(char)) &&
    !/[^\0-\xff]/.test(text)
  );
}

/**
 * Decodes base64. `base` is the offset of `text` in the whole input, and `last` is true if no more
 * follows. `needsPadding` refuses a last group without its padding.
 */
export function bytesOfBase64(
  text: string,
  format: Base64Format,
  base: number,
  last: boolean,
  needsPadding: boolean,
): ByteString {
  const room = Math.floor((text.length * 3) / 4);
  if (nativeText && text.length > MAX_LOOP_LENGTH && (last || !text.endsWith('='))) {
    const bytes = nativeText.write(text, format, room);
    if (isCanonical(text, bytes, format, needsPadding)) return bytes;
  }

  const values = format === 'base64' ? STANDARD : URL_SAFE;
  const result = unsafeAllocate(room);
  const data = unsafeData(result);
  let to = unsafeStart(result);
  let bits = 0;
  let i = 0;
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const value = code < 128 ? values[code]! : -1;
    if (value < 0) break;
    bits = (bits << 6) | value;
    if ((i & 3) !== 0) data[to++] = bits >> (6 - 2 * (i & 3));
  }
  const error = findEndError(text, i, bits, needsPadding, last);
  if (!error) return B.take(result, to - unsafeStart(result));
  const offset = base + error[0];
  throw new ByteStringError(
    'INVALID_ENCODING',
    `Invalid ${format} at offset ${offset}: ${error[1]}.`,
    { offset },
  );
}

/** Checks the text from `stop`, where the digits end. Returns the offset and description of any error. */
function findEndError(
  text: string,
  stop: number,
  bits: number,
  needsPadding: boolean,
  last: boolean,
): readonly [number, string] | undefined {
  const partial = stop & 3;
  const groupEnd = stop - partial + 4;
  if (stop < text.length && (partial < 2 || text[stop] !== '='))
    return [stop, `${describe(text[stop])} is not allowed here`];
  if (partial === 0) return undefined;
  if (stop < text.length) {
    if (text[groupEnd - 1] !== '=') return [groupEnd - 1, 'the padding is too short'];
    if (groupEnd < text.length || !last) return [groupEnd, 'there is more input after the padding'];
  } else if (partial === 1) {
    return [stop - partial, 'the last group is incomplete'];
  } else if (needsPadding) {
    return [
      stop - partial,
      "the last group is incomplete. If the input is whole, pass padding: 'optional'",
    ];
  }
  return bits & (partial === 2 ? 15 : 3)
    ? [stop - 1, 'the unused bits of the last digit are not zero']
    : undefined;
}
