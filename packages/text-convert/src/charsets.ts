/**
 * The other WHATWG encodings, such as Shift_JIS, GBK and windows-1251, through `@exodus/bytes`.
 *
 * @module
 */
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkString, describe } from '@bytestring/bytes-core/extend';
import { unsafeView, unsafeWrap } from '@bytestring/bytes-core/unsafe';
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import type { Charset, Repair, Step } from './encodings/charset.js';
import { builtIn } from './encodings/labels.js';

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

/** More than the longest character, with an escape sequence before it. */
const TAIL = 8;

function replacing(name: string): Step<string> {
  const decoder = new TextDecoder(name);
  return (bytes, last) => decoder.decode(unsafeView(bytes), { stream: !last });
}

/**
 * A WHATWG decoder does not say where a fault is. So a scout looks at each chunk first, and where
 * it sees U+FFFD the real decoder goes byte by byte. It does so at the end of every chunk too, to
 * know which bytes belong to an unfinished character.
 */
function repairing(name: string, repair: Repair): Step<string> {
  const [scout, step] = [replacing(name), replacing(name)];
  const genuine = name.startsWith('gb') ? B.hex('8431a437') : undefined;
  let pending = B.empty;
  let offset = 0;

  const settle = (text: string): string => {
    if (text === '') return text;
    const bytes = pending;
    const start = offset - bytes.length;
    pending = B.empty;
    if (!text.includes('\ufffd') || genuine?.equals(bytes)) return text;
    // A byte that was read again as a character of its own is no part of the fault.
    const invalid = B.dropEnd(bytes, text.replaceAll('\ufffd', '').length);
    return text.replaceAll('\ufffd', () => repair(invalid, start));
  };

  return (chunk, last) => {
    const [bulk, tail] = B.splitAt(
      chunk,
      scout(chunk, last).includes('\ufffd') ? 0 : chunk.length - TAIL,
    );
    let text = step(bulk, false);
    offset += bulk.length;
    if (bulk.length > 0) pending = B.empty;
    for (const byte of B.chunksOf(tail, 1)) {
      pending = B.append(pending, byte);
      offset++;
      text += settle(step(byte, false));
    }
    return last ? text + settle(step(B.empty, true)) : text;
  };
}

/**
 * ISO-2022-JP switches between modes, and the library's encoder starts and ends in ASCII. So it is
 * given whole lines, one by one, and the output is the same however the text was cut.
 */
const wholeLines = (text: string): number => text.lastIndexOf('\n') + 1;

/**
 * The encoding with this WHATWG label, for `encode`, `decode` and their streaming forms. A built-in
 * label keeps its meaning, so `'latin1'` is true ISO-8859-1.
 *
 * @example
 * T.decode(hex('8cea'), charset('Shift_JIS')); // => '語'
 */
export function charset(label: string): Charset {
  const own = builtIn(checkString(label, 'charset'));
  if (own) return own;
  const name = normalizeEncoding(label);
  if (name === null || name === 'replacement') {
    throw new ByteStringError(
      'UNSUPPORTED_ENCODING',
      `${describe(label)} is not a known encoding.`,
    );
  }

  const encode = (MULTI_BYTE.includes(name) ? createMultibyteEncoder : createSinglebyteEncoder)(
    name,
  );
  const modal = name === 'iso-2022-jp';
  const tryEncode = (text: string): ByteString | undefined => {
    try {
      return B.concat(
        (modal ? text.split(/(?<=\n)/) : [text]).map((piece) => unsafeWrap(encode(piece))),
      );
    } catch {
      return undefined;
    }
  };
  const encodable = new Map<string, boolean>();

  return {
    name,
    unicode: false,
    startDecoding: (repair) => (repair ? repairing(name, repair) : replacing(name)),
    tryEncode,
    findUnencodable(text, from) {
      for (const char of text.slice(from)) {
        if (!encodable.has(char)) encodable.set(char, tryEncode(char) !== undefined);
        if (!encodable.get(char)) return from;
        from += char.length;
      }
      return -1;
    },
    ...(modal && { settled: wholeLines }),
  };
}
