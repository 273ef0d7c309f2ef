import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { Reader, ReaderSync, type Source, type SourceSync } from '@bytestring/line-io';
import { isRepeatableFile } from '@bytestring/line-io/extend';
import type { Dialect } from '../../dialect.js';
import { checkQuery, type Query } from '../../consumers/summary/query.js';
import { checkDialect } from '../../formats/choice.js';
import { detect, type Detected } from './detect.js';
import type { EncodingDetector } from './encoding.js';

/** What is known already. `sniff` keeps these options, and works out the others. */
export interface SniffOptions extends Dialect {
  /**
   * What the file is wanted for. Its names find the header, and its value column is the best evidence
   * for the delimiter. With `infer`, what a summary can settle is left unset.
   */
  readonly query?: Query | undefined;
  /**
   * Tells the encoding of text that is not Unicode, which is otherwise taken for windows-1252. Pass
   * `detectEncoding` of `@bytestring/text-convert/detect`.
   */
  readonly detectEncoding?: EncodingDetector | undefined;
}

/** A dialect, why it was chosen, and the input from its start. */
export interface Sniffed<S> extends Detected {
  /** Read this instead of a stream that was sniffed. For a file or bytes, it is the same source. */
  readonly source: S;
}

/** How much is looked at, and how much at most if that holds hardly a line. */
const FIRST_SAMPLE = 262_144;
const LARGEST_SAMPLE = 64 * FIRST_SAMPLE;

const DONE = { done: true, value: undefined } as const;

/** Asks for ever longer starts of the input, until one shows enough. */
function* detection({
  query = {},
  detectEncoding: detector,
  ...dialect
}: SniffOptions): Generator<number, Detected, ByteString> {
  checkDialect(dialect);
  const given = { dialect, query: checkQuery(query), detector };
  for (let size = FIRST_SAMPLE; ; size *= 4) {
    const head = yield size;
    const extent = { isWhole: head.length < size, isFinal: size >= LARGEST_SAMPLE };
    const detected = detect(head, extent, given);
    if (detected) return detected;
  }
}

const isRepeatable = (source: Source): boolean =>
  B.isByteString(source) ||
  ArrayBuffer.isView(source) ||
  Array.isArray(source) ||
  isRepeatableFile(source);

/**
 * Works out a file's dialect from its first 100 rows: the encoding, the format, the delimiter, a
 * title and a header, comments, padding, and how numbers are written. If two delimiters fit as well, it throws
 * `AMBIGUOUS_VALUE`, and for an archive or a workbook `INVALID_ENCODING`. It waits for 256 KiB or the end of the input.
 *
 * @example
 * const { dialect, source } = sniffSync(utf8('Sales\ncity;amount\nOslo;1,5\n'));
 * dialect; // => { delimiter: ';', skipLines: 1, header: true, decimal: ',' }
 * [...recordsSync(source, { amount: double() }, dialect)]; // => [{ amount: 1.5 }]
 */
export function sniffSync(source: SourceSync, options: SniffOptions = {}): Sniffed<SourceSync> {
  const reader = new ReaderSync(source, { signal: options.signal });
  let isHandedOn = false;
  try {
    const steps = detection(options);
    let step = steps.next();
    while (!step.done) step = steps.next(reader.peek(step.value));
    if (isRepeatable(source)) return { ...step.value, source };
    isHandedOn = true;
    const rest: IterableIterator<ByteString> = {
      next: () => (reader.isEOF() ? DONE : { value: reader.readSome() }),
      return: () => (reader.close(), DONE),
      [Symbol.iterator]: () => rest,
    };
    return { ...step.value, source: rest };
  } finally {
    if (!isHandedOn) reader.close();
  }
}

/**
 * As `sniffSync`, for any source.
 *
 * @example
 * const { names } = await sniff(new Blob(['city;amount\nOslo;1,5\n']));
 * names; // => ['city', 'amount']
 */
export async function sniff(source: Source, options: SniffOptions = {}): Promise<Sniffed<Source>> {
  const reader = new Reader(source, { signal: options.signal });
  let isHandedOn = false;
  try {
    const steps = detection(options);
    let step = steps.next();
    while (!step.done) step = steps.next(await reader.peek(step.value));
    if (isRepeatable(source)) return { ...step.value, source };
    isHandedOn = true;
    const rest: AsyncIterableIterator<ByteString> = {
      next: () => reader.readSome().then((value) => (value.length > 0 ? { value } : DONE)),
      return: () => reader.close().then(() => DONE),
      [Symbol.asyncIterator]: () => rest,
    };
    return { ...step.value, source: rest };
  } finally {
    if (!isHandedOn) await reader.close();
  }
}
