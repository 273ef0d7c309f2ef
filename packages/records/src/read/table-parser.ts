import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  checkOptions,
  describe,
  findLoneSurrogate,
  invalidArgument,
  type OptionNames,
  runtimeGlobal,
} from '@bytestring/bytes-core/extend';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { allColumns, type Columns } from '../column.js';
import { DIALECT_OPTIONS } from '../scan/options.js';
import type { Dialect } from '../dialect.js';
import { forEachSync } from './for-each.js';
import { type Engine, recordPipeline } from './record-pipeline.js';
import { CachedPipeline } from './cached-pipeline.js';

type TableOptions = Dialect & { readonly columns?: Columns };

const EVERY_COLUMN = /* @__PURE__ */ allColumns();

const SCRATCH_SIZE = 49_152;

/** A buffer for encoding a short string without measuring it first. It is `undefined` while in use. */
let idleScratch: Uint8Array | undefined;
let encoder: TextEncoder | undefined;

function bytesOf(
  input: string | ByteString | Uint8Array | ArrayBuffer,
  scratch: Uint8Array,
): ByteString {
  if (typeof input === 'string') {
    // `encodeInto` would turn a lone surrogate into U+FFFD, but it must throw, as it does in `B.utf8`.
    if (3 * input.length > SCRATCH_SIZE || findLoneSurrogate(input) >= 0) return B.utf8(input);
    const { written } = (encoder ??= new (runtimeGlobal('TextEncoder'))()).encodeInto(
      input,
      scratch,
    );
    return unsafeFromParts(scratch, 0, written);
  }
  if (B.isByteString(input)) return input;
  if (ArrayBuffer.isView(input) || describe(input) === 'ArrayBuffer') return B.from(input);
  throw invalidArgument(
    'parseCsv',
    'a string or bytes (for a file or a stream, use records)',
    input,
  );
}

/** Parses whole tables in memory, for `parseCsv`. */
export class TableParser {
  private cached: CachedPipeline<unknown> | undefined;

  private readonly names: OptionNames<TableOptions> = { ...DIALECT_OPTIONS, columns: true };

  constructor(private readonly engine: Engine) {}

  parse(input: string | ByteString | Uint8Array | ArrayBuffer, given: TableOptions): unknown[] {
    const { columns = EVERY_COLUMN, ...options } = checkOptions(given, this.names, 'parseCsv');
    const scratch = idleScratch ?? new Uint8Array(SCRATCH_SIZE);
    idleScratch = undefined;
    const bytes = bytesOf(input, scratch);
    // A string has already been decoded.
    const dialect =
      typeof input === 'string' && options.encoding ? { ...options, encoding: undefined } : options;
    const all = this.readAll(bytes, columns, dialect);
    idleScratch = scratch;
    return all;
  }

  private readAll(bytes: ByteString, columns: Columns, dialect: Dialect): unknown[] {
    const earlier = columns === EVERY_COLUMN ? this.cached : undefined;
    // The cache is cleared first, so that a pipeline that throws is not reused.
    this.cached = undefined;
    const rows = earlier?.reopen(bytes, dialect);
    const pipeline = rows
      ? earlier!.pipeline
      : recordPipeline(this.engine, bytes, columns, dialect);
    const all: unknown[] = [];
    forEachSync(rows ?? bytes, pipeline, (record) => all.push(record));
    this.cached = rows
      ? earlier
      : columns === EVERY_COLUMN
        ? CachedPipeline.of(pipeline, bytes, dialect)
        : undefined;
    return all;
  }
}
