import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { allColumns, type Columns, type RecordOf } from '../../columns.js';
import type { Dialect } from '../../dialect.js';
import { forEachSync } from '../reading/for-each.js';
import { recordPipeline } from '../reading/records.js';
import { delimiterOfHeader } from './header-delimiter.js';
import { CachedPipeline } from './cached-pipeline.js';

const EVERY_COLUMN = /* @__PURE__ */ allColumns();

const SCRATCH_SIZE = 49_152;
/** The first byte of U+FFFD in UTF-8. */
const REPLACEMENT_LEAD = 0xef;

/** A buffer for encoding a short string without measuring it first. It is `undefined` while in use. */
let idleScratch: Uint8Array | undefined;
let cached: CachedPipeline<unknown> | undefined;
let encoder: TextEncoder | undefined;

function bytesOf(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  scratch: Uint8Array,
): ByteString {
  if (typeof input === 'string') {
    if (3 * input.length > SCRATCH_SIZE || typeof TextEncoder === 'undefined') return B.utf8(input);
    const { written } = (encoder ??= new TextEncoder()).encodeInto(input, scratch);
    const bytes = unsafeFromParts(scratch, 0, written);
    // `encodeInto` turns a lone surrogate into U+FFFD, but it must throw, as it does in `B.utf8`.
    return B.includes(bytes, REPLACEMENT_LEAD) ? B.utf8(input) : bytes;
  }
  if (B.isByteString(input)) return input;
  if (ArrayBuffer.isView(input) || describe(input) === 'ArrayBuffer') return B.from(input);
  throw invalidArgument(
    'parseCsv',
    'a string or bytes (for a file or a stream, use records)',
    input,
  );
}

function readAll(bytes: ByteString, columns: Columns, dialect: Dialect): unknown[] {
  const earlier = columns === EVERY_COLUMN ? cached : undefined;
  // The cache is cleared first, so that a pipeline that throws is not reused.
  cached = undefined;
  const rows = earlier?.reopen(bytes, dialect);
  const pipeline = rows ? earlier!.pipeline : recordPipeline(bytes, columns, dialect);
  const all: unknown[] = [];
  forEachSync(rows ?? bytes, pipeline, (record) => all.push(record));
  cached = rows
    ? earlier
    : columns === EVERY_COLUMN
      ? CachedPipeline.of(pipeline, bytes)
      : undefined;
  return all;
}

/**
 * Parses a table in memory into objects of strings, keyed by the header. Without a `delimiter`, it uses
 * the comma, semicolon, tab or pipe that the header has, or the comma if the header has several of them.
 * Rows of empty fields are skipped. A bad row throws, unless `onInvalid` is set.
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
  const scratch = idleScratch ?? new Uint8Array(SCRATCH_SIZE);
  idleScratch = undefined;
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
  idleScratch = scratch;
  return all;
}
