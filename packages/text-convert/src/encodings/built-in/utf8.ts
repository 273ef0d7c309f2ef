import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  latin1String,
  nativeText,
  utf8Boundary,
  utf8SequenceAt,
} from '@bytestring/bytes-core/extend';
import { unsafeView, unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type * as NodeBuffer from 'node:buffer';
import { isText } from '../../types/text.js';
import { stateless } from './stateless.js';

/** Up to this many bytes, decoding first and validating only after a U+FFFD is cheaper. */
const SHORT = 512;

export function tryDecodeUtf8(bytes: ByteString): string | undefined {
  if (nativeText && bytes.length > SHORT && B.isAscii(bytes)) return latin1String(bytes);
  const text = nativeText ? nativeText.read(bytes, 'utf8') : bytes.toString();
  return (bytes.length <= SHORT && !text.includes('\ufffd')) || B.isValidUtf8(bytes)
    ? text
    : undefined;
}

/** Up to this many units, the runtime's plain encoder is quicker; and from so many, leaner. */
const FEW_UNITS = 1024;
const MANY_UNITS = 134_217_728;

interface Host {
  process?: { getBuiltinModule?: (id: 'node:buffer') => typeof NodeBuffer };
}

/** Long text beyond Latin-1 goes by way of UTF-16, whose conversion is vectorised, unlike V8's. */
export function encodeWideText(text: string): ByteString | undefined {
  const isWide = text.length > FEW_UNITS && text.length < MANY_UNITS && /[^\0-\xff]/.test(text);
  const node = isWide && (globalThis as Host).process?.getBuiltinModule?.('node:buffer');
  return node && (node.transcode as unknown) && isText(text)
    ? unsafeWrap(node.transcode(node.Buffer.from(text, 'utf16le'), 'utf16le', 'utf8'))
    : undefined;
}

function tryEncodeUtf8(text: string): ByteString | undefined {
  try {
    return encodeWideText(text) ?? B.utf8(text);
  } catch (error) {
    if (B.isByteStringError(error, 'UNENCODABLE')) return undefined;
    throw error;
  }
}

export const UTF_8 = /* @__PURE__ */ stateless({
  name: 'utf-8',
  unicode: true,
  tryDecode: tryDecodeUtf8,
  tryToUtf8: (bytes) => (B.isValidUtf8(bytes) ? bytes : undefined),
  measure: (view, at) => utf8SequenceAt(view, at, view.length) || at - view.length,
  wholeLength: (bytes) => utf8Boundary(unsafeView(bytes), 0, bytes.length),
  tryEncode: tryEncodeUtf8,
  stray: /\p{Cs}/gu,
});
