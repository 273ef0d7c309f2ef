// Opens an input for `stats` or `select`, and detects its dialect.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Source } from '@bytestring/line-io';
import { isRepeatable } from '@bytestring/line-io/extend';
import { sniff, type Sniffed, type SniffOptions, sniffSync } from '@bytestring/records';
import { statSync } from 'node:fs';
import { isUserFacing } from '../errors.js';
import { withName } from '../output/wording.js';
import { isRecordError, translateError } from './advice.js';
import { unwrapped } from './container.js';
import { contentOf } from './content.js';
import { ENCODING_SAMPLE_SIZE, isEmpty, likelyEncoding } from './detection.js';
import { type Input, openInput, readerOf } from './open.js';
import type { ReadingOptions } from './options.js';

export interface Table extends Sniffed<Source> {
  readonly input: Input;
  /** What messages call the file. Only one of several has a name. */
  readonly name: string | undefined;
  /** Returns the start of the content. */
  readonly head: () => Promise<ByteString>;
}

async function headOf(input: Input): Promise<ByteString> {
  const reader = readerOf((await contentOf(input)).source);
  return reader
    .peek(ENCODING_SAMPLE_SIZE)
    .then(B.copy)
    .finally(() => reader.close());
}

/** Passes a stream on, and keeps its start. */
function tapped(stream: AsyncIterable<ByteString>): Pick<Table, 'source' | 'head'> {
  const chunks = stream[Symbol.asyncIterator]();
  const kept: ByteString[] = [];
  let length = 0;
  const iterator: AsyncIterator<ByteString> = {
    ...chunks,
    async next() {
      const next = await chunks.next();
      if (!next.done && length < ENCODING_SAMPLE_SIZE)
        length += (kept[kept.length] = next.value).length;
      return next;
    },
  };
  return {
    source: { [Symbol.asyncIterator]: () => iterator },
    head: () => Promise.resolve(B.concat(kept)),
  };
}

/** Returns the start of the file that an error is in, if that can still be had. */
async function headFor(file: string | undefined, tables: readonly Known[]): Promise<ByteString> {
  const table = tables.find(({ name }) => name === file);
  if (table) return table.head();
  return file !== undefined && file !== '-' && statSync(file).isFile()
    ? headOf(openInput(file))
    : B.empty;
}

type Known = Pick<Table, 'name' | 'head' | 'dialect'>;

/** Rewords an error of the library in terms of the flags, and adds the likely encoding to one that asks for it. */
export async function explained(error: unknown, tables: readonly Known[]): Promise<unknown> {
  const cause = isRecordError(error) ? error : (error as Error).cause;
  if (!isRecordError(cause)) return error;
  const { dialect = {} } = tables.find(({ name }) => name === cause.file) ?? tables[0] ?? {};
  const result = cause === error ? translateError(cause, dialect) : (error as Error);
  const likely =
    cause.option === 'encoding'
      ? await likelyEncoding(await headFor(cause.file, tables), false)
      : undefined;
  const guess =
    likely && !/^(ascii|utf-8)$/.test(likely.name) ? ` The file may be in ${likely.name}.` : '';
  result.message = withName(result.message + guess, cause.file);
  return result;
}

/** Returns `undefined` for an empty input. */
export async function openTable(
  input: Input,
  name: string | undefined,
  options: SniffOptions,
  flags: ReadingOptions,
): Promise<Table | undefined> {
  const content = await contentOf(input, options.live);
  const { source, head } = isRepeatable(content.source)
    ? { source: content.source, head: () => headOf(input) }
    : tapped(content.source as AsyncIterable<ByteString>);
  const text = unwrapped(source, name, flags);
  try {
    const sniffed = content.regular
      ? sniffSync(text as Iterable<ByteString>, options)
      : await sniff(text, options);
    if (sniffed.width > 0 || !isEmpty(await head())) return { ...sniffed, input, name, head };
    return undefined;
  } catch (error) {
    const result = await explained(error, [{ name: undefined, head, dialect: options }]);
    if (isUserFacing(result) && !result.message.startsWith(withName('', name)))
      result.message = withName(result.message, name);
    throw result;
  }
}

/** Returns the counts of the lines that detection has left out. */
export const titleNotices = ({ reasons, name }: Table): string[] =>
  reasons.filter(({ doubtful }) => doubtful).map(({ message }) => withName(message, name));
