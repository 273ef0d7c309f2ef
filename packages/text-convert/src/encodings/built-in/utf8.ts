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

/** Up to this many bytes, it is faster to decode first and to validate only if the text contains U+FFFD. */
const MAX_SHORT_LENGTH = 512;

export function tryDecodeUtf8(bytes: ByteString): string | undefined {
  if (nativeText && bytes.length > MAX_SHORT_LENGTH && B.isAscii(bytes)) return latin1String(bytes);
  const text = nativeText ? nativeText.read(bytes, 'utf8') : B.toStringLossy(bytes);
  return (bytes.length <= MAX_SHORT_LENGTH && !text.includes('\ufffd')) || B.isValidUtf8(bytes)
    ? text
    : undefined;
}

/**
 * `transcode` is used only between these lengths, in UTF-16 units. The runtime's plain encoder is faster
 * for shorter text, and uses less memory for longer text.
 */
const MIN_TRANSCODE_LENGTH = 1024;
const MAX_TRANSCODE_LENGTH = 134_217_728;

interface Host {
  process?: { getBuiltinModule?: (id: 'node:buffer') => typeof NodeBuffer };
}

/**
 * Encodes long text with characters beyond Latin-1 through Node's UTF-16 `transcode`, which is
 * vectorised, unlike V8's encoder. Returns `undefined` if that does not apply.
 */
export function encodeWideText(text: string): ByteString | undefined {
  const isWide =
    text.length > MIN_TRANSCODE_LENGTH &&
    text.length < MAX_TRANSCODE_LENGTH &&
    /[^\0-\xff]/.test(text);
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
  sequenceLength: (view, at) => utf8SequenceAt(view, at, view.length) || at - view.length,
  wholeLength: (bytes) => utf8Boundary(unsafeView(bytes), 0, bytes.length),
  tryEncode: tryEncodeUtf8,
  unencodablePattern: /\p{Cs}/gu,
});
