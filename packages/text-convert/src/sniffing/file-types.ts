import { latin1String } from '@bytestring/bytes-core/extend';
import { type BytesLike, leadingBytes } from '../coding/flavours.js';

/** A kind of file that is not plain text. */
export interface FileType {
  /** A short name in lower case, such as `'gzip'`, `'xlsx'` or `'png'`. Later releases may add more. */
  readonly name: string;
  /** A phrase for messages, such as "a PNG image" in "The file is a PNG image". */
  readonly description: string;
}

/**
 * A zip archive has each member's name before its content. The names that identify a workbook occur
 * within this many bytes.
 */
const SEARCHED_BYTES = 65_536;

/* eslint-disable no-control-regex */
/** Each signature is specific enough that text is unlikely to start with it. The first match is used. */
const SIGNATURES: readonly (readonly [RegExp, name: string, description: string])[] = [
  [/^\x1f\x8b/, 'gzip', 'gzip data'],
  [/^BZh[1-9]1AY&SY/, 'bzip2', 'bzip2 data'],
  [/^\xfd7zXZ\0/, 'xz', 'xz data'],
  [/^\x28\xb5\x2f\xfd/, 'zstd', 'Zstandard data'],
  [/^7z\xbc\xaf\x27\x1c/, '7z', 'a 7z archive'],
  [/^(?=PK\x03\x04)[^]*PK\x03\x04[^]{26}xl\//, 'xlsx', 'an Excel workbook (xlsx)'],
  [/^PK\x03\x04[^]{26}mimetype[\w/.]+\.spreadsheet/, 'ods', 'an OpenDocument spreadsheet (ods)'],
  [/^PK(\x03\x04|\x05\x06)/, 'zip', 'a zip archive'],
  [/^[^]{257}ustar(\0| {2}\0)/, 'tar', 'a tar archive'],
  [/^\xd0\xcf\x11\xe0\xa1\xb1/, 'cfb', 'an old Office file, such as an Excel workbook (xls)'],
  [/^PAR1\x15/, 'parquet', 'a Parquet file'],
  [/^SQLite format 3\0/, 'sqlite', 'an SQLite database'],
  [/^%PDF-\d\.\d/, 'pdf', 'a PDF document'],
  [/^\x89PNG\r\n\x1a\n/, 'png', 'a PNG image'],
  [/^\xff\xd8\xff[\xc0-\xfe]/, 'jpeg', 'a JPEG image'],
  [/^GIF8[79]a[^]{0,6}\0/, 'gif', 'a GIF image'],
];
/* eslint-enable no-control-regex */

/**
 * Identifies an archive, spreadsheet, image or other binary format by the signature in `head`, the start
 * of a file. Returns `undefined` for text and for unknown formats. It reads at most 64 KiB.
 *
 * @example
 * sniffFileType(hex('1f8b0800'))?.name; // => 'gzip'
 */
export function sniffFileType(head: BytesLike): FileType | undefined {
  const start = latin1String(leadingBytes(head, SEARCHED_BYTES, 'sniffFileType'));
  const found = SIGNATURES.find(([signature]) => signature.test(start));
  return found && { name: found[1], description: found[2] };
}
