/**
 * The other WHATWG encodings, such as Shift_JIS, GBK and windows-1251, through `@exodus/bytes`,
 * and the DOS code pages 437 and 850.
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
  repairingMultiBytes,
  repairingSingleBytes,
  replacing,
} from './encodings/legacy/whatwg-decoding.js';

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

const CODE_POINTS = 0x110000;
const [ENCODABLE, UNENCODABLE] = [1, 2];

/** The library's encoders do not say where they failed, so each code point is tried alone, once. */
function unencodableFinder(tryEncode: Charset['tryEncode']): Charset['findUnencodable'] {
  let verdicts: Uint8Array | undefined;
  return (text, from) => {
    verdicts ??= new Uint8Array(CODE_POINTS);
    for (let at = from; at < text.length; at++) {
      const code = text.codePointAt(at)!;
      verdicts[code] ||= tryEncode(String.fromCodePoint(code)) ? ENCODABLE : UNENCODABLE;
      if (verdicts[code] === UNENCODABLE) return at;
      if (code > 0xffff) at++;
    }
    return -1;
  };
}

/**
 * The encoding with this label, for `encode`, `decode` and their streaming forms. It knows WHATWG's
 * labels, other names for the same tables such as `'cp932'` and `'macroman'`, and `'cp437'` and
 * `'cp850'`. A built-in label keeps its meaning, so `'latin1'` is true ISO-8859-1.
 *
 * @example
 * T.decode(hex('8cea'), charset('Shift_JIS')); // => '語'
 */
export function charset(label: string): Charset {
  const own = builtIn(checkString(label, 'charset'));
  if (own) return own;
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
  const repairing = multiByte ? repairingMultiBytes : repairingSingleBytes;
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
    startDecoding: (repair) => (repair ? repairing(name, repair) : replacing(name)),
    tryEncode,
    findUnencodable: unencodableFinder(tryEncode),
    ...(name === 'iso-2022-jp' && {
      startEncoding: startEncodingIso2022Jp,
      tryEncode: (text) => startEncodingIso2022Jp()(text, true),
    }),
  };
}
