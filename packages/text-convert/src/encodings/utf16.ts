import type { ByteString } from '@bytestring/bytes-core';
import { nativeText } from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeIndex,
  unsafeStart,
  unsafeView,
} from '@bytestring/bytes-core/unsafe';
import { isHighSurrogate, isLowSurrogate, isText } from '../types/text.js';
import type { Charset } from './charset.js';
import { stateless } from './stateless.js';

/** The index of a unit's less significant byte. */
type Low = 0 | 1;

/** Few enough arguments for any engine's stack. */
const UNITS_AT_ONCE = 8192;

/** Up to this many units, a loop beats a call into the runtime. */
const SHORT = 24;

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

/** The string with these units, well-formed or not. */
export function stringOfUnits(bytes: ByteString, low: Low): string {
  if (nativeText && (low === 0 || bytes.length > 2 * SHORT))
    return nativeText.read(low ? swapped(bytes) : bytes, 'utf16le');
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const units = new Array<number>(Math.min((bytes.length - at) / 2, UNITS_AT_ONCE));
    for (let i = 0; i < units.length; i++, at += 2) {
      units[i] = unsafeIndex(bytes, at + low) | (unsafeIndex(bytes, at + 1 - low) << 8);
    }
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

function unitsOf(text: string, low: Low): ByteString {
  if (nativeText && text.length > SHORT) {
    const littleEndian = nativeText.write(text, 'utf16le', 2 * text.length);
    return low ? swapped(littleEndian) : littleEndian;
  }
  const result = unsafeAllocate(2 * text.length);
  const data = unsafeData(result);
  for (let i = 0, at = unsafeStart(result); i < text.length; i++, at += 2) {
    const unit = text.charCodeAt(i);
    data[at + low] = unit;
    data[at + 1 - low] = unit >> 8;
  }
  return result;
}

function utf16(name: string, low: Low): Charset {
  const highByte = (view: Uint8Array, at: number): number => view[at + 1 - low]! << 8;
  return stateless({
    name,
    unicode: true,
    tryDecode(bytes) {
      const text = bytes.length % 2 === 0 ? stringOfUnits(bytes, low) : undefined;
      return isText(text) ? text : undefined;
    },
    measure(view, at) {
      const left = view.length - at;
      if (left < 2) return -left;
      if (!isHighSurrogate(highByte(view, at))) return isLowSurrogate(highByte(view, at)) ? -2 : 2;
      if (left < 4) return -left;
      return isLowSurrogate(highByte(view, at + 2)) ? 4 : -2;
    },
    wholeLength(bytes) {
      const even = bytes.length - (bytes.length % 2);
      return even > 0 && isHighSurrogate(highByte(unsafeView(bytes), even - 2)) ? even - 2 : even;
    },
    tryEncode: (text) => (isText(text) ? unitsOf(text, low) : undefined),
    stray: /\p{Cs}/gu,
  });
}

export const UTF_16LE = /* @__PURE__ */ utf16('utf-16le', 0);
export const UTF_16BE = /* @__PURE__ */ utf16('utf-16be', 1);
