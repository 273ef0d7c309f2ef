// Opens an input for `stats` or `select`, and detects its dialect.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Source } from '@bytestring/line-io';
import { file } from '@bytestring/line-io/node';
import { type Dialect, type Query, sniff, type Sniffed, sniffSync } from '@bytestring/records';
import { isRecordError, translateError } from './advice.js';
import { type Content, contentOf } from './content.js';
import { ENCODING_SAMPLE_SIZE, isEmpty, likelyEncoding } from './detection.js';
import { type Input, readerOf } from './open.js';

export interface Table extends Sniffed<Source> {
  readonly content: Content;
}

/** Adds the likely encoding to an error that asks for one. */
async function withEncodingGuess(error: unknown, head: ByteString): Promise<unknown> {
  const { cause } = error as Error;
  const likely =
    isRecordError(cause) && cause.option === 'encoding'
      ? await likelyEncoding(head, false)
      : undefined;
  if (likely && !/^(ascii|utf-8)$/.test(likely.name))
    (error as Error).message += ` The file may be in ${likely.name}.`;
  return error;
}

/** Runs `work` on the input, and rewords the library's errors. Returns `undefined` for an empty input. */
export async function withTable<T>(
  input: Input,
  given: Dialect,
  query: Query | undefined,
  work: (table: Table) => Promise<T>,
): Promise<T | undefined> {
  const content = contentOf(input);
  // A regular file can be read twice, so it needs no reader to keep its start.
  const reader = content.regular ? undefined : readerOf(content.source);
  let head = B.empty;
  try {
    head = reader
      ? B.copy(await reader.peek(ENCODING_SAMPLE_SIZE))
      : B.concat(file(content.regular!, { end: ENCODING_SAMPLE_SIZE }));
    if (isEmpty(head)) return undefined;
    const options = { ...given, query };
    const sniffed = reader
      ? await sniff(reader, options)
      : sniffSync(content.source as Iterable<ByteString>, options);
    return await work({ ...sniffed, content });
  } catch (error) {
    throw await withEncodingGuess(
      isRecordError(error) ? translateError(error, given) : error,
      head,
    );
  } finally {
    await reader?.close();
  }
}

/** Returns the counts of the lines that detection has left out. */
export const titleNotices = ({ reasons }: Table): string[] =>
  reasons.filter(({ doubtful }) => doubtful).map(({ message }) => message);
