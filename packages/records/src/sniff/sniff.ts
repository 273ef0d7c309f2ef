import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
import type { Source, SourceSync } from '@bytestring/line-io';
import {
  isRepeatable,
  openChunks,
  openChunksSync,
  streamTraitsOf,
  throwIfAborted,
} from '@bytestring/line-io/extend';
import { isLineEnd } from '../scan/bytes.js';
import { DIALECT_OPTIONS } from '../scan/options.js';
import type { Dialect } from '../dialect.js';
import { checkQuery, type Query } from '../summary/query.js';
import { checkDialect } from '../formats/choice.js';
import { attempt, EAGER_ATTEMPTS, SAMPLE_SIZE } from '../detect/sample.js';
import { describe, type Detected } from './describe.js';
import type { EncodingDetector } from './encoding.js';
import { Head } from './head.js';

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
  /**
   * Returns as soon as the first lines show the format, for a source that stays open. The dialect then leaves the
   * rest to the reader's own detection, and `names` and `columns` describe only the first row.
   */
  readonly live?: boolean | undefined;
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
const resultOf = (value: ByteString | undefined): IteratorResult<ByteString> =>
  value ? { value } : DONE;

/** Yields increasing sample sizes and receives at least that much of the input, until a sample is long enough. */
function* detection(options: SniffOptions): Generator<number, Detected, ByteString> {
  const names: OptionNames<SniffOptions> = {
    ...DIALECT_OPTIONS,
    query: true,
    detectEncoding: true,
    live: true,
  };
  const { query, detectEncoding, live = false, ...dialect } = checkOptions(options, names, 'sniff');
  checkDialect(dialect);
  const isLive = checkChoice(live, [true, false], 'live');
  const given = { dialect, query: query && checkQuery(query), detector: detectEncoding, isLive };

  // An encoding is guessed from the whole sample.
  for (let size = 1, attempts = 0; isLive && !detectEncoding && size < SAMPLE_SIZE;) {
    const head = yield size;
    if (head.length < size || head.length >= SAMPLE_SIZE) break;
    const isNew = B.some(head.slice(size - 1), isLineEnd);
    const extent = { state: 'growing', isFinal: false } as const;
    const detected = isNew ? attempt(() => describe(head, extent, given))?.value : undefined;
    if (detected) return detected;
    size = (isNew && ++attempts > EAGER_ATTEMPTS ? Math.ceil(1.1 * head.length) : head.length) + 1;
  }
  for (let size = SAMPLE_SIZE; ; size *= 4) {
    const head = (yield size).slice(0, size);
    const state = head.length < size ? 'whole' : 'full';
    const detected = describe(head, { state, isFinal: size >= MAX_SAMPLE_SIZE }, given);
    if (detected) return detected;
  }
}

/**
 * Returns the dialect that a reader detects. It also recognizes the log formats, columns that are separated by
 * whitespace, and a file without a header. Without `live`, it waits for 256 KiB or the end of the input.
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
  const reader = openChunksSync(source);
  const head = new Head();
  let keepsReaderOpen = false;
  try {
    const steps = detection(options);
    let step = steps.next();
    for (; !step.done; step = steps.next(head.bytes)) {
      while (head.lacks(step.value)) head.add((throwIfAborted(options.signal), reader.read()));
    }
    if (isRepeatable(source)) return { ...step.value, source };
    keepsReaderOpen = true;
    const rest: IterableIterator<ByteString> = {
      next: () => resultOf(head.take() ?? reader.read()),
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
  const reader = openChunks(source, options.signal);
  const head = new Head();
  let keepsReaderOpen = false;
  try {
    const steps = detection(options);
    let step = steps.next();
    for (; !step.done; step = steps.next(head.bytes)) {
      while (head.lacks(step.value)) head.add(await reader.read());
    }
    if (isRepeatable(source)) return { ...step.value, source };
    keepsReaderOpen = true;
    const rest: AsyncIterableIterator<ByteString> = {
      next: async () => resultOf(head.take() ?? (await reader.read())),
      return: () => reader.close().then(() => DONE),
      [Symbol.asyncIterator]: () => rest,
    };
    return { ...step.value, source: Object.assign(rest, streamTraitsOf(source)) };
  } finally {
    if (!keepsReaderOpen) await reader.close();
  }
}
