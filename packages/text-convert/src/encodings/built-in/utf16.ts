import type { ByteString } from '@bytestring/bytes-core';
import {
  isValidUtf16,
  nativeText,
  utf16Boundary,
  utf16SequenceAt,
  utf16ToUtf8,
} from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeIndex,
  unsafeStart,
  unsafeView,
} from '@bytestring/bytes-core/unsafe';
import type { Charset } from '../charset.js';
import { stateless } from './stateless.js';

/** This many arguments to `String.fromCharCode` fit on any engine's stack. */
const MAX_UNITS_PER_CALL = 8192;

/** Up to this many units, a loop is faster than calling the runtime. */
const MAX_LOOP_LENGTH = 24;

function swapped(bytes: ByteString): ByteString {
  const result = unsafeAllocate(bytes.length);
  const [source, target] = [unsafeView(bytes), unsafeView(result)];
  const from = new DataView(source.buffer, source.byteOffset, source.length);
  const to = new DataView(target.buffer, target.byteOffset, target.length);
  let at = 0;
  for (; at + 4 <= source.length; at += 4) {
    const pair = from.getInt32(at, true);
    to.setInt32(at, ((pair & 0x00ff00ff) << 8) | ((pair >>> 8) & 0x00ff00ff), true);
  }
  if (at < source.length) to.setUint16(at, from.getUint16(at, true));
  return result;
}

/** Returns the string made of these little-endian UTF-16 units. */
export function stringOfUnits(bytes: ByteString): string {
  if (nativeText) return nativeText.read(bytes, 'utf16le');
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const units = new Array<number>(Math.min((bytes.length - at) / 2, MAX_UNITS_PER_CALL));
    for (let i = 0; i < units.length; i++, at += 2)
      units[i] = unsafeIndex(bytes, at) | (unsafeIndex(bytes, at + 1) << 8);
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

function unitsOf(text: string): ByteString {
  if (nativeText && text.length > MAX_LOOP_LENGTH)
    return nativeText.write(text, 'utf16le', 2 * text.length);
  const result = unsafeAllocate(2 * text.length);
  const data = unsafeData(result);
  for (let i = 0, at = unsafeStart(result); i < text.length; i++, at += 2) {
    const unit = text.charCodeAt(i);
    data[at] = unit;
    data[at + 1] = unit >> 8;
  }
  return result;
}

function utf16(name: string, bigEndian: boolean): Charset {
  const ordered = (bytes: ByteString): ByteString => (bigEndian ? swapped(bytes) : bytes);
  return stateless({
    name,
    unicode: true,
    tryDecode(bytes) {
      const units = bytes.length % 2 === 0 ? ordered(bytes) : bytes;
      return isValidUtf16(units) ? stringOfUnits(units) : undefined;
    },
    tryToUtf8: (bytes) => utf16ToUtf8(bytes, bigEndian),
    sequenceLength: (view, at) => utf16SequenceAt(view, at, bigEndian),
    wholeLength: (bytes) => utf16Boundary(bytes, bigEndian),
    tryEncode(text) {
      const units = unitsOf(text);
      // V8 answers this test in constant time for a Latin-1 string, which cannot have a surrogate.
      return !/[^\0-\xff]/.test(text) || isValidUtf16(units) ? ordered(units) : undefined;
    },
    unencodablePattern: /\p{Cs}/gu,
  });
}

export const UTF_16LE = /* @__PURE__ */ utf16('utf-16le', false);
export const UTF_16BE = /* @__PURE__ */ utf16('utf-16be', true);
