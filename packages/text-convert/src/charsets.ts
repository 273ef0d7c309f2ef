/**
 * The WHATWG encodings that are not built in, such as Shift_JIS, GBK and windows-1251, and the DOS code
 * pages 437 and 850. The WHATWG encodings come from `@exodus/bytes`.
 *
 * @module
 */
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkString, describe } from '@bytestring/bytes-core/extend';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { nameOfLabel } from './encodings/legacy/aliases.js';
import type { Charset } from './encodings/charset.js';
import { dosCodePage, isDosName } from './encodings/legacy/dos.js';
import { startEncodingIso2022Jp } from './encodings/legacy/iso-2022-jp.js';
import { builtIn } from './encodings/labels.js';
import {
  multiByteDecoder,
  singleByteDecoder,
  replacingDecoder,
} from './encodings/legacy/whatwg-decoding.js';

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

const CODE_POINTS = 0x110000;
const [ENCODABLE, UNENCODABLE] = [1, 2];

/**
 * The encoders of `@exodus/bytes` do not report where they failed, so each code point is tried
 * separately, and the answer is cached.
 */
function unencodableFinder(tryEncode: Charset['tryEncode']): Charset['findUnencodable'] {
  let encodability: Uint8Array | undefined;
  return (text, from) => {
    encodability ??= new Uint8Array(CODE_POINTS);
    for (let at = from; at < text.length; at++) {
      const code = text.codePointAt(at)!;
      encodability[code] ||= tryEncode(String.fromCodePoint(code)) ? ENCODABLE : UNENCODABLE;
      if (encodability[code] === UNENCODABLE) return at;
      if (code > 0xffff) at++;
    }
    return -1;
  };
}

/**
 * Returns the encoding with this label, for `encode`, `decode` and their streaming forms. It accepts
 * WHATWG's labels, other names for the same encodings such as `'cp932'` and `'macroman'`, and `'cp437'`
 * and `'cp850'`. A built-in label keeps its meaning, so `'latin1'` is true ISO-8859-1.
 *
 * @example
 * T.decode(hex('8cea'), charset('Shift_JIS')); // => '語'
 */
export function charset(label: string): Charset {
  const builtInCharset = builtIn(checkString(label, 'charset'));
  if (builtInCharset) return builtInCharset;
  const name = nameOfLabel(label);
  if (name === undefined) {
    throw new ByteStringError(
      'UNSUPPORTED_ENCODING',
      `${describe(label)} is not a known encoding.`,
    );
  }
  if (isDosName(name)) return dosCodePage(name);

  const multiByte = MULTI_BYTE.includes(name);
  const encode = (multiByte ? createMultibyteEncoder : createSinglebyteEncoder)(name);
  const decoderWithHandler = multiByte ? multiByteDecoder : singleByteDecoder;
  const tryEncode = (text: string): ByteString | undefined => {
    try {
      return unsafeWrap(encode(text));
    } catch {
      return undefined;
    }
  };

  return {
    name,
    unicode: false,
    startDecoding: (onInvalid) =>
      onInvalid ? decoderWithHandler(name, onInvalid) : replacingDecoder(name),
    tryEncode,
    findUnencodable: unencodableFinder(tryEncode),
    ...(name === 'iso-2022-jp' && {
      startEncoding: startEncodingIso2022Jp,
      tryEncode: (text) => startEncodingIso2022Jp()(text, true),
    }),
  };
}
