import type { ByteString } from '../type/byte-string.js';
import { latin1String } from './literals.js';
import { allocate } from '../type/memory.js';
import { nativeText } from './native-text.js';

/**
 * The characters that windows-1252 has at 0x80 to 0x9F. Its other characters are those of Latin-1. Node
 * 20's `TextDecoder` decodes this range wrongly, so it cannot be used instead.
 */
export const WINDOWS_1252_HIGH: string = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const IN_HIGH_RANGE = /[\x80-\x9f]/g;
const characterFor = (code: number): number =>
  code >> 5 === 4 ? WINDOWS_1252_HIGH.charCodeAt(code - 0x80) : code;

function hasHighRangeByte({ data, start, length }: ByteString): boolean {
  for (let i = start; i < start + length; i++) if (data[i]! >> 5 === 4) return true;
  return false;
}

let units: Uint16Array | undefined;

/** Decodes the bytes as windows-1252, in which every byte is a valid character. */
export function windows1252String(bytes: ByteString): string {
  if (!nativeText)
    return latin1String(bytes).replace(IN_HIGH_RANGE, (char) =>
      String.fromCharCode(characterFor(char.charCodeAt(0))),
    );
  if (!hasHighRangeByte(bytes)) return latin1String(bytes);

  const table = (units ??= Uint16Array.from({ length: 256 }, (_, code) => characterFor(code)));
  const { data, start, length } = bytes;
  const wide = allocate(2 * length);
  const target = wide.data;
  for (let i = 0, to = wide.start; i < length; i++, to += 2) {
    const unit = table[data[start + i]!]!;
    target[to] = unit;
    target[to + 1] = unit >> 8;
  }
  return nativeText.read(wide, 'utf16le');
}
