import { ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';
import type { Charset } from './charset.js';
import { ASCII, LATIN1, WINDOWS_1252 } from './built-in/single-byte.js';
import { utf16, utf32 } from './built-in/byte-order.js';
import { UTF_16BE, UTF_16LE } from './built-in/utf16.js';
import { UTF_32BE, UTF_32LE } from './built-in/utf32.js';
import { utf8Sig } from './built-in/utf8-sig.js';
import { UTF_8 } from './built-in/utf8.js';

/** The built-in encodings. Unlike in WHATWG, `'latin1'` and `'ascii'` are not windows-1252. */
export type EncodingName =
  'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'latin1' | 'ascii' | 'windows-1252';

/**
 * An encoding: a built-in name, one of its usual aliases in any letter case, or a value from
 * `/charsets`. `'utf-16'` and `'utf-32'` are decoded in the order of their byte order mark. Without a
 * mark, and for encoding, they are little-endian. `'utf-8-sig'` is UTF-8 that skips a mark when decoding
 * and writes one when encoding.
 */
export type Encoding = EncodingName | (string & Record<never, never>) | Charset;

/** Labels are compared in lower case, without hyphens, underscores or surrounding space. */
export const normalised = (label: string): string =>
  label.trim().toLowerCase().replace(/[-_]/g, '');

let byLabel: Map<string, Charset> | undefined;

function makeIndex(): Map<string, Charset> {
  const aliases: [Charset, string][] = [
    [UTF_8, 'unicode11utf8 unicode20utf8 xunicode20utf8 cp65001'],
    [UTF_16LE, 'ucs2 unicode csunicode unicodefeff iso10646ucs2'],
    [UTF_16BE, 'unicodefffe'],
    [UTF_32LE, 'ucs4le'],
    [UTF_32BE, 'ucs4be'],
    [LATIN1, 'iso88591 iso88591:1987 l1 binary cp819 ibm819 csisolatin1 isoir100'],
    [ASCII, 'usascii ansix3.41968'],
    [WINDOWS_1252, 'cp1252 xcp1252 win1252'],
  ];
  return new Map(
    aliases.flatMap(([charset, labels]) =>
      [charset.name, normalised(charset.name), ...labels.split(' ')].map(
        (label) => [label, charset] as const,
      ),
    ),
  )
    .set('utf16', utf16())
    .set('utf32', utf32())
    .set('utf8sig', utf8Sig());
}

export function builtIn(label: string): Charset | undefined {
  byLabel ??= makeIndex();
  return byLabel.get(label) ?? byLabel.get(normalised(label));
}

export function charsetOf(encoding: Encoding): Charset {
  const charset =
    typeof encoding === 'string' ? builtIn(encoding) : (encoding as Partial<Charset> | undefined);
  if (charset?.startDecoding) return charset as Charset;
  const message = `${describe(encoding)} is not a built-in encoding. For others, pass charset(label) from @bytestring/text-convert/charsets.`;
  throw new ByteStringError('UNSUPPORTED_ENCODING', message);
}
