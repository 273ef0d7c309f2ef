// Adds one file or source to an aggregator, in the way that suits its size and kind.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { decompressed, type Source, type SourceSync } from '@bytestring/line-io';
import { compressionOf, openChunks, streamTraitsOf } from '@bytestring/line-io/extend';
import { file, type Path, pinFile, type PinnedFile, readFileSync } from '@bytestring/line-io/node';
import { statSync } from 'node:fs';
import { delimiterOfPlainTable } from '../detect/plain-table.js';
import { titleNotices } from '../detect/reasons.js';
import type { Dialect } from '../dialect.js';
import { type Notice, printable } from '../errors.js';
import { Blocks, BlocksSync } from '../read/blocks.js';
import { dialectFor, inInput, isRecordInput, type RecordInput } from '../read/inputs.js';
import { startOf } from '../read/sources.js';
import { FILE_START } from '../scan/format.js';
import { sniff, type Sniffed, sniffSync } from '../sniff/sniff.js';
import { addAndReport } from '../summary/aggregator.js';
import { addLargeFile, HEAD_BYTES } from './large-file.js';
import { addProgress } from './progress.js';
import type { Reading } from './reading.js';

/** What is read as one input of `summarizeFile`. */
export type FileInput = Path | PinnedFile | RecordInput;

/** An input, with what is known before it is read. */
export interface Entry {
  readonly input: FileInput;
  /** Only the inputs of a list have names. */
  readonly name: string | undefined;
  /** It is 0 for anything but a regular file. */
  readonly size: number;
}

/** Longer than the signature of any compressed format. */
const SIGNATURE_SIZE = 16;
const EMPTY: Notice = { message: 'The file is empty.' };

const isPinned = (input: FileInput): input is PinnedFile => 'fingerprint' in Object(input);
const isCompressed = (head: ByteString): boolean => (compressionOf(head) ?? 'none') !== 'none';

export function entryOf(input: FileInput, isListed: boolean): Entry {
  // A stream needs its listeners at once.
  if (isRecordInput(input))
    return { input: { ...input, source: decompressed(input.source) }, name: input.name, size: 0 };
  if (typeof input !== 'string') input = pinFile(input);
  const path = isPinned(input) ? input.path : input;
  const name = typeof path === 'string' ? path : B.toStringLossy(B.from(path));
  const size = isPinned(input) ? input.size : sizeOf(input);
  return { input, name: isListed ? name : undefined, size };
}

/** Closes the streams that a failure has left unread. */
export async function closeAll(entries: readonly Entry[]): Promise<void> {
  const sources = entries.map(({ input }) => input).filter(isRecordInput);
  await Promise.allSettled(sources.map(async ({ source }) => openChunks(source).close()));
}

function sizeOf(path: string): number {
  const stats = statSync(path);
  if (stats.isDirectory())
    throw new ByteStringError(
      'INVALID_ARGUMENT',
      `${printable(path)} is a directory. Specify a file.`,
    );
  return stats.isFile() ? stats.size : 0;
}

/** The reading of one input. Each `add` returns the number of lines. */
class InputReader {
  notices: Notice[] = [];
  private sniffed: Dialect | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly dialect: Dialect,
  ) {}

  addFile(path: string | PinnedFile, size: number): number | Promise<number> {
    if (size > 0 && size <= HEAD_BYTES && !isPinned(path)) {
      const bytes = readFileSync(path);
      return isCompressed(bytes) ? this.addStream(decompressed(bytes)) : this.addBytes(bytes);
    }
    const pinned = pinFile(path);
    const source = file(pinned, { end: pinned.size || Infinity });
    if (pinned.size === 0 || isCompressed(B.concat(file(pinned, { end: SIGNATURE_SIZE }))))
      return this.addStream(decompressed(source));
    if (pinned.size <= HEAD_BYTES) return this.addBytes(B.concat(source));
    this.begin(source);
    return addLargeFile(pinned, this.reading);
  }

  async addStream(whole: Source, sniffs = this.reading.sniffs): Promise<number> {
    const { aggregator, progressCounter, pacer, sequence } = this.reading;
    const source = sniffs ? this.adopt(await sniff(singlePass(whole), this.sniffOptions)) : whole;
    let read = { bytes: 0, lines: 0 };
    const onProgress: Dialect['onProgress'] = (progress) => {
      addProgress(progressCounter, progress.bytes - read.bytes, progress.lines - read.lines);
      read = progress;
      pacer.report();
    };
    aggregator.beginFile({ ...(this.sniffed ?? this.dialect), onProgress });
    const input = aggregator.input({ ...startOf(source), sequence });
    for await (const block of new Blocks(source, input.parser)) addAndReport(input, block);
    return input.parser.lines;
  }

  private addBytes(bytes: ByteString): number {
    const { aggregator, progressCounter, sequence } = this.reading;
    const { wantedNames: names } = aggregator;
    // `sniff` takes a first row that has the query's names for the header, just as the reader does.
    const isPlain = names.length > 0 && delimiterOfPlainTable(bytes, this.dialect, names);
    this.begin(isPlain ? undefined : bytes);
    const input = aggregator.input({ ...FILE_START, sequence });
    for (const block of new BlocksSync(bytes, input.parser)) addAndReport(input, block);
    addProgress(progressCounter, bytes.length, input.parser.lines);
    return input.parser.lines;
  }

  private get sniffOptions(): Parameters<typeof sniff>[1] {
    return { ...this.dialect, query: this.reading.aggregator.query, live: true };
  }

  private begin(unknown: SourceSync | undefined): void {
    if (unknown && this.reading.sniffs) this.adopt(sniffSync(unknown, this.sniffOptions));
    this.reading.aggregator.beginFile(this.sniffed ?? this.dialect);
  }

  private adopt<S>({ dialect, reasons, source }: Sniffed<S>): S {
    this.sniffed = dialect;
    this.notices = titleNotices(reasons);
    return source;
  }
}

/** Keeps `sniff` from reading the start of a source a second time. */
function singlePass(source: Source): Source {
  if (!(Symbol.asyncIterator in source)) return source;
  const iterate = (): AsyncIterator<ByteString> =>
    (source as AsyncIterable<ByteString>)[Symbol.asyncIterator]();
  return { [Symbol.asyncIterator]: iterate, ...streamTraitsOf(source) };
}

/** Adds an input as a file of its own, and returns its number of lines. An empty one in a list is no error. */
export async function addInput({ input, name, size }: Entry, reading: Reading): Promise<number> {
  const own = isRecordInput(input) ? input.dialect : undefined;
  if (own?.where && own.where !== reading.dialect.where)
    throw invalidArgument('where', 'an option of all the inputs, and not of one', own.where);
  const reader = new InputReader(reading, dialectFor(reading.dialect, { dialect: own, name }));
  let lines = 0;
  try {
    lines = await (isRecordInput(input)
      ? reader.addStream(input.source, reading.sniffs && !own)
      : reader.addFile(input as string | PinnedFile, size));
  } catch (error) {
    const lacksHeader = isByteStringError(error, 'EMPTY_INPUT') && error.line === 1;
    if (name === undefined || !lacksHeader) throw inInput(error, name);
  }
  reading.aggregator.endFile(name, lines === 0 && name !== undefined ? [EMPTY] : reader.notices);
  await reading.pacer.step();
  return lines;
}
