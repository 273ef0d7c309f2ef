import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
import { Reader, ReaderSync, type Source, type SourceSync } from '@bytestring/line-io';
import { isRepeatableFile, REQUIRES_END, requiresEnd } from '@bytestring/line-io/extend';
import { DIALECT_OPTIONS } from '../scan/options.js';
import type { Dialect } from '../dialect.js';
import { checkQuery, type Query } from '../summary/query.js';
import { checkDialect } from '../formats/choice.js';
import { SAMPLE_SIZE } from '../detect/sample.js';
import { describe, type Detected } from './describe.js';
import type { EncodingDetector } from './encoding.js';

/** The options that are already known. `sniff` keeps these, and detects the others. */
export interface SniffOptions extends Dialect {
  /**
   * The query that will be run on the file. Its column names identify the header. With a query, a first row that
   * could be a header or a row is an error.
   */
  readonly query?: Query | undefined;
  /**
   * Guesses the encoding of text that is not UTF-8 and has no byte order mark. Pass `detectEncoding` of
   * `@bytestring/text-convert/detect`.
   */
  readonly detectEncoding?: EncodingDetector | undefined;
}

/** A dialect, why it was chosen, and the input from its start. */
export interface Sniffed<S> extends Detected {
  /**
   * The source to read from. Use it instead of a stream that was sniffed, whose start has been consumed.
   * For a file or bytes, it is the original source.
   */
  readonly source: S;
}

/** A sample grows up to this size if it has too few lines to show a format. */
const MAX_SAMPLE_SIZE = 64 * SAMPLE_SIZE;

const DONE = { done: true, value: undefined } as const;

/** Yields increasing sample sizes and receives that much of the input, until a sample is long enough. */
function* detection(options: SniffOptions): Generator<number, Detected, ByteString> {
  const names: OptionNames<SniffOptions> = {
    ...DIALECT_OPTIONS,
    query: true,
    detectEncoding: true,
  };
  const { query, detectEncoding: detector, ...dialect } = checkOptions(options, names, 'sniff');
  checkDialect(dialect);
  const given = { dialect, query: query && checkQuery(query), detector };
  for (let size = SAMPLE_SIZE; ; size *= 4) {
    const head = yield size;
    const extent = { isWhole: head.length < size, isFinal: size >= MAX_SAMPLE_SIZE };
    const detected = describe(head, extent, given);
    if (detected) return detected;
  }
}

const isRepeatable = (source: Source): boolean =>
  B.isByteString(source) ||
  ArrayBuffer.isView(source) ||
  Array.isArray(source) ||
  isRepeatableFile(source);

/**
 * Returns the dialect that a reader detects. It also recognizes the log formats, columns that are separated by
 * whitespace, and a file without a header. It waits for 256 KiB or the end of the input.
 *
 * Throws `AMBIGUOUS_VALUE` if two delimiters fit equally well, and `INVALID_ENCODING` for an archive or a
 * workbook.
 *
 * @example
 * const { dialect, source } = sniffSync(utf8('Sales\ncity;amount\nOslo;1,5\n'));
 * dialect; // => { delimiter: ';', skipLines: 1, header: true, decimal: ',' }
 * [...recordsSync(source, { amount: double() }, dialect)]; // => [{ amount: 1.5 }]
 */
export function sniffSync(source: SourceSync, options: SniffOptions = {}): Sniffed<SourceSync> {
  const reader = new ReaderSync(source, { signal: options.signal });
  let keepsReaderOpen = false;
  try {
    const steps = detection(options);
    let step = steps.next();
    while (!step.done) step = steps.next(reader.peek(step.value));
    if (isRepeatable(source)) return { ...step.value, source };
    keepsReaderOpen = true;
    const rest: IterableIterator<ByteString> = {
      next: () => (reader.isEOF() ? DONE : { value: reader.readSome() }),
      return: () => (reader.close(), DONE),
      [Symbol.iterator]: () => rest,
    };
    return { ...step.value, source: rest };
  } finally {
    if (!keepsReaderOpen) reader.close();
  }
}

/**
 * Like `sniffSync`, but accepts any source.
 *
 * @example
 * const { names } = await sniff(new Blob(['city;amount\nOslo;1,5\n']));
 * names; // => ['city', 'amount']
 */
export async function sniff(source: Source, options: SniffOptions = {}): Promise<Sniffed<Source>> {
  const reader = new Reader(source, { signal: options.signal });
  let keepsReaderOpen = false;
  try {
    const steps = detection(options);
    let step = steps.next();
    while (!step.done) step = steps.next(await reader.peek(step.value));
    if (isRepeatable(source)) return { ...step.value, source };
    keepsReaderOpen = true;
    const rest: AsyncIterableIterator<ByteString> = {
      next: () => reader.readSome().then((value) => (value.length > 0 ? { value } : DONE)),
      return: () => reader.close().then(() => DONE),
      [Symbol.asyncIterator]: () => rest,
    };
    return { ...step.value, source: Object.assign(rest, { [REQUIRES_END]: requiresEnd(reader) }) };
  } finally {
    if (!keepsReaderOpen) await reader.close();
  }
}
