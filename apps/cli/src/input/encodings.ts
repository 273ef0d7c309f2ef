import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import type { Encoding, EncodingName } from '@bytestring/text-convert';
import { UsageError } from '../errors.js';
import { quoted } from '../output/wording.js';

export interface NamedEncoding {
  readonly name: string;
  readonly encoding: Encoding;
}

const COMMON: readonly string[] = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'latin1',
  'ascii',
  'windows-1252',
] satisfies EncodingName[];

/**
 * Looks up an encoding by its label. The charset tables are loaded only if the label is not in `COMMON`.
 */
export async function resolveEncoding(label: string, flag: string): Promise<NamedEncoding> {
  if (COMMON.includes(label.toLowerCase())) return { name: label.toLowerCase(), encoding: label };
  const { charset } = await import('@bytestring/text-convert/charsets');
  try {
    const encoding = charset(label);
    return { name: encoding.name, encoding };
  } catch (error) {
    if (!isByteStringError(error, 'UNSUPPORTED_ENCODING')) throw error;
    throw new UsageError(
      `${flag} ${quoted(label)} is not a known encoding. Try utf-8, utf-16le, cp850, windows-1252 or another WHATWG label.`,
    );
  }
}

export const isUnicode = ({ name }: Pick<NamedEncoding, 'name'>): boolean =>
  name.startsWith('utf-');

/** Returns whether the encoding is UTF-16 or UTF-32, in which a line end takes more than one byte. */
export function isWide({ name }: Pick<NamedEncoding, 'name'>): boolean {
  return /^utf-(16|32)/.test(name);
}

export function hexBytes(bytes: ByteString): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}
