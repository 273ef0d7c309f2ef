// The code pages of DOS and the Windows console, which WHATWG leaves out.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeView } from '@bytestring/bytes-core/unsafe';
import type { Charset } from '../charset.js';
import { stateless } from '../built-in/stateless.js';
import { stringOfUnits } from '../built-in/utf16.js';

/** The characters for the bytes 0x80 to 0xFF. The lower bytes are ASCII. */
const HIGH_HALVES = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ' +
    'áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀' +
    'αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ' +
    'áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀' +
    'ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
};

type DosName = keyof typeof HIGH_HALVES;

export const isDosName = (name: string): name is DosName => Object.hasOwn(HIGH_HALVES, name);

function decode(bytes: ByteString, high: string): string {
  if (B.isAscii(bytes)) return latin1String(bytes);
  const units = unsafeAllocate(2 * bytes.length);
  const [source, target] = [unsafeView(bytes), unsafeView(units)];
  for (let i = 0; i < source.length; i++) {
    const byte = source[i]!;
    const unit = byte < 0x80 ? byte : high.charCodeAt(byte - 0x80);
    target[2 * i] = unit;
    target[2 * i + 1] = unit >> 8;
  }
  return stringOfUnits(units);
}

function encode(text: string, bytesByUnit: Uint8Array): ByteString | undefined {
  const result = unsafeAllocate(text.length);
  const view = unsafeView(result);
  for (let i = 0; i < view.length; i++) {
    const unit = text.charCodeAt(i);
    const byte = unit < 0x80 ? unit : bytesByUnit[unit]!;
    if (byte === 0 && unit !== 0) return undefined;
    view[i] = byte;
  }
  return result;
}

function inverse(high: string): Uint8Array {
  const bytesByUnit = new Uint8Array(0x10000);
  for (let i = 0; i < high.length; i++) bytesByUnit[high.charCodeAt(i)] = 0x80 + i;
  return bytesByUnit;
}

export function dosCodePage(name: DosName): Charset {
  const high = HIGH_HALVES[name];
  let bytesByUnit: Uint8Array | undefined;
  return stateless({
    name,
    unicode: false,
    unencodablePattern: new RegExp(`[^\\0-\\x7f${high}]`, 'g'),
    tryDecode: (bytes) => decode(bytes, high),
    sequenceLength: () => 1,
    wholeLength: B.length,
    tryEncode: (text) => encode(text, (bytesByUnit ??= inverse(high))),
  });
}
