import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  latin1String,
  nativeText,
  utf8Boundary,
  utf8SequenceAt,
} from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { isText } from '../types/text.js';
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

export const UTF_8 = /* @__PURE__ */ stateless({
  name: 'utf-8',
  unicode: true,
  tryDecode: tryDecodeUtf8,
  tryToUtf8: (bytes) => (B.isValidUtf8(bytes) ? bytes : undefined),
  measure: (view, at) => utf8SequenceAt(view, at, view.length) || at - view.length,
  wholeLength: (bytes) => utf8Boundary(unsafeView(bytes), 0, bytes.length),
  tryEncode: (text) => (isText(text) ? B.utf8(text) : undefined),
  stray: /\p{Cs}/gu,
});
