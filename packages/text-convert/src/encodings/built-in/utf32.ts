import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeAllocate, unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';
import type { Charset } from '../charset.js';
import { stateless } from './stateless.js';
import { stringOfUnits } from './utf16.js';

/** XOR with this maps a byte's index in a little-endian unit to its index in the actual byte order. */
type ByteOrderMask = 0 | 3;

const isScalar = (code: number): boolean => code >>> 0 <= 0x10ffff && (code & ~0x7ff) !== 0xd800;

const codeAt = (data: Uint8Array, at: number, orderMask: ByteOrderMask): number =>
  data[at + orderMask]! |
  (data[at + (1 ^ orderMask)]! << 8) |
  (data[at + (2 ^ orderMask)]! << 16) |
  (data[at + (3 ^ orderMask)]! << 24);

function decode(bytes: ByteString, orderMask: ByteOrderMask): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const source = unsafeData(bytes);
  const units = unsafeAllocate(bytes.length);
  const target = unsafeData(units);
  let to = unsafeStart(units);
  for (let at = unsafeStart(bytes), end = at + bytes.length; at < end; at += 4) {
    let code = codeAt(source, at, orderMask);
    if (!isScalar(code)) return undefined;
    if (code > 0xffff) {
      const high = 0xd7c0 + (code >> 10);
      target[to++] = high;
      target[to++] = high >> 8;
      code = 0xdc00 | (code & 0x3ff);
    }
    target[to++] = code;
    target[to++] = code >> 8;
  }
  return stringOfUnits(B.take(units, to - unsafeStart(units)));
}

function encode(text: string, orderMask: ByteOrderMask): ByteString | undefined {
  const result = unsafeAllocate(4 * text.length);
  const data = unsafeData(result);
  let at = unsafeStart(result);
  for (let i = 0; i < text.length; i++, at += 4) {
    let code = text.charCodeAt(i);
    if ((code & 0xf800) === 0xd800) {
      code = text.codePointAt(i++)!;
      if (code <= 0xffff) return undefined;
    }
    data[at + orderMask] = code;
    data[at + (1 ^ orderMask)] = code >> 8;
    data[at + (2 ^ orderMask)] = code >> 16;
    data[at + (3 ^ orderMask)] = 0;
  }
  return B.take(result, at - unsafeStart(result));
}

function utf32(name: string, orderMask: ByteOrderMask): Charset {
  return stateless({
    name,
    unicode: true,
    tryDecode: (bytes) => decode(bytes, orderMask),
    sequenceLength: (view, at) =>
      at + 4 > view.length ? at - view.length : isScalar(codeAt(view, at, orderMask)) ? 4 : -4,
    wholeLength: ({ length }) => length - (length % 4),
    tryEncode: (text) => encode(text, orderMask),
    unencodablePattern: /\p{Cs}/gu,
  });
}

export const UTF_32LE = /* @__PURE__ */ utf32('utf-32le', 0);
export const UTF_32BE = /* @__PURE__ */ utf32('utf-32be', 3);
