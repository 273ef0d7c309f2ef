import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { allColumns, type Columns, type RecordOf } from '../../columns.js';
import type { Dialect } from '../../dialect.js';
import { forEachSync } from '../reading/for-each.js';
import { readingOf } from '../reading/records.js';
import { delimiterOfHeader } from './header-delimiter.js';
import { RecentReading } from './recent-reading.js';

const EVERY_COLUMN = /* @__PURE__ */ allColumns();

const SCRATCH_SIZE = 49_152;
/** The first byte of U+FFFD in UTF-8. */
const REPLACEMENT_LEAD = 0xef;

/** Where a short string is encoded, which saves measuring it. It is `undefined` while in use. */
let spare: Uint8Array | undefined;
let recent: RecentReading<unknown> | undefined;
let encoder: TextEncoder | undefined;

function bytesOf(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  scratch: Uint8Array,
): ByteString {
  if (typeof input === 'string') {
    if (3 * input.length > SCRATCH_SIZE) return B.utf8(input);
    const { written } = (encoder ??= new TextEncoder()).encodeInto(input, scratch);
    const bytes = unsafeFromParts(scratch, 0, written);
    // A lone surrogate has become U+FFFD, and must be refused instead.
    return B.includes(bytes, REPLACEMENT_LEAD) ? B.utf8(input) : bytes;
  }
  if (B.isByteString(input)) return input;
  if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) return B.from(input);
  throw invalidArgument(
    'parseCsv',
    'a string or bytes (for a file or a stream, use records)',
    input,
  );
}

function readAll(bytes: ByteString, columns: Columns, dialect: Dialect): unknown[] {
  const earlier = columns === EVERY_COLUMN ? recent : undefined;
  // A reading that throws is not used again.
  recent = undefined;
  const rows = earlier?.reopen(bytes, dialect);
  const reading = rows ? earlier!.reading : readingOf(bytes, columns, dialect);
  const all: unknown[] = [];
  forEachSync(rows ?? bytes, reading, (record) => all.push(record));
  recent = rows ? earlier : columns === EVERY_COLUMN ? RecentReading.of(reading, bytes) : undefined;
  return all;
}

/**
 * The records of a table in memory, as objects of strings keyed by the header. Without a `delimiter`, it
 * takes the one of comma, semicolon, tab and pipe that the header uses, and the comma if several are there.
 * Rows of empty fields are skipped. A bad row throws, unless `onInvalid` takes it.
 *
 * @example
 * parseCsv('name;born\nAnn;1990\n'); // => [{ name: 'Ann', born: '1990' }]
 * parseCsv('name,born\nAnn,1990\n', { columns: { born: int() } }); // => [{ born: 1990 }]
 */
export function parseCsv<C extends Columns>(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options: Dialect & { readonly columns: C },
): RecordOf<C>[];
export function parseCsv(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options?: Dialect,
): Record<string, string>[];
export function parseCsv(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  options: Dialect & { readonly columns?: Columns } = {},
): unknown[] {
  if (Object(options) !== options) throw invalidArgument('options', 'an object', options);
  const scratch = spare ?? new Uint8Array(SCRATCH_SIZE);
  spare = undefined;
  const bytes = bytesOf(input, scratch);
  // A string has already been decoded.
  const encoding = typeof input === 'string' ? undefined : options.encoding;
  const {
    columns = EVERY_COLUMN,
    skipEmptyRows = true,
    delimiter = delimiterOfHeader(bytes, options, encoding),
  } = options;
  const dialect = Object.assign({}, options, { delimiter, skipEmptyRows, encoding });
  const all = readAll(bytes, columns, dialect);
  spare = scratch;
  return all;
}
