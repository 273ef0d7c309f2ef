import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String, WINDOWS_1252_HIGH, windows1252String } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeView } from '@bytestring/bytes-core/unsafe';
import type { Charset } from '../charset.js';
import { type Stateless, stateless } from './stateless.js';

function singleByte(name: string, unencodablePattern: RegExp, parts: Partial<Stateless>): Charset {
  return stateless({
    name,
    unicode: false,
    unencodablePattern,
    tryDecode: latin1String,
    sequenceLength: () => 1,
    wholeLength: B.length,
    tryEncode: (text) => (text.search(unencodablePattern) < 0 ? B.latin1(text) : undefined),
    ...parts,
  });
}

export const LATIN1 = /* @__PURE__ */ singleByte('latin1', /[^\0-\xff]/g, {});

export const ASCII = /* @__PURE__ */ singleByte('ascii', /[^\0-\x7f]/g, {
  tryDecode: (bytes) => (B.isAscii(bytes) ? latin1String(bytes) : undefined),
  sequenceLength: (view, at) => (view[at]! < 0x80 ? 1 : -1),
});

/** The windows-1252 byte for each UTF-16 unit, or 0 if there is none. */
let bytesByUnit: Uint8Array | undefined;

function makeTable(): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (let byte = 0; byte < 256; byte++)
    table[WINDOWS_1252_HIGH.charCodeAt(byte - 0x80) || byte] = byte;
  return table;
}

function encodeWindows1252(text: string): ByteString | undefined {
  if (!/[^\0-\x7f\xa0-\xff]/.test(text)) return B.latin1(text);
  const table = (bytesByUnit ??= makeTable());
  const result = unsafeAllocate(text.length);
  const view = unsafeView(result);
  for (let i = 0; i < view.length; i++) view[i] = table[text.charCodeAt(i)]!;
  // A zero byte is correct only for U+0000. Checking the zeros afterwards keeps a branch out of the
  // loop.
  for (let at = -1; (at = B.indexOf(result, 0, at + 1)) >= 0;)
    if (text[at] !== '\0') return undefined;
  return result;
}

export const WINDOWS_1252 = /* @__PURE__ */ (() =>
  singleByte('windows-1252', new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS_1252_HIGH}]`, 'g'), {
    tryDecode: windows1252String,
    tryEncode: encodeWindows1252,
  }))();
