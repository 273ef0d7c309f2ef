import type { ByteString } from '@bytestring/bytes-core';
import { checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
import type { Source, SourceSync } from '@bytestring/line-io';
import {
  type ChunkReader,
  compressedCounterOf,
  extractTraits,
  isRepeatable,
  openChunks,
  openChunksSync,
} from '@bytestring/line-io/extend';
import type { RecordError } from '../dialect.js';
import { Unwrapper } from './unwrapper.js';

/** The options of `containerOutput`. */
export interface ContainerOptions {
  /** Receives each line that is in neither format, and the reading continues. By default, such a line throws. */
  readonly onInvalid?: ((error: RecordError) => void) | undefined;
}

const OPTIONS: OptionNames<ContainerOptions> = { onInvalid: true };

function* unwrapSync(source: SourceSync, unwrapper: Unwrapper): Generator<ByteString> {
  const reader = openChunksSync(source);
  try {
    for (let chunk; (chunk = reader.read());) yield* unwrapper.push(chunk);
    yield* unwrapper.push(undefined);
  } finally {
    reader.close();
  }
}

function unwrap(reader: ChunkReader, unwrapper: Unwrapper): AsyncIterator<ByteString> {
  const chunks = (async function* () {
    try {
      for (let chunk; (chunk = await reader.read());) yield* unwrapper.push(chunk);
      yield* unwrapper.push(undefined);
    } finally {
      await reader.close();
    }
  })();
  return {
    next: () => chunks.next(),
    // Closing the source first ends a pending read.
    return: () => reader.close().then(() => chunks.return(undefined)),
  };
}

/**
 * Returns the bytes that a container wrote to its standard output and error, given Docker's json-file log or the CRI log
 * of Kubernetes. The pieces of a long line are joined. A reader of records gives each row its line in the log file.
 *
 * @example
 * const log = utf8('2026-03-01T10:00:00Z stdout P {"ms"\n2026-03-01T10:00:00Z stdout F :7}\n');
 * [...recordsSync(containerOutput(log), { ms: int() }, jsonLines)]; // => [{ ms: 7 }]
 */
export function containerOutput(
  source: SourceSync,
  options?: ContainerOptions,
): Iterable<ByteString> & AsyncIterable<ByteString>;
export function containerOutput(
  source: Source,
  options?: ContainerOptions,
): AsyncIterable<ByteString>;
export function containerOutput(
  source: Source,
  options: ContainerOptions = {},
): AsyncIterable<ByteString> {
  let latest = new Unwrapper(checkOptions(options, OPTIONS, 'containerOutput'));
  const begin = (): Unwrapper => (latest = new Unwrapper(options));
  const isRestarted = isRepeatable(source);
  // A stream needs its listeners at once, whereas a file is opened again for each pass.
  const stream =
    isRestarted || Symbol.iterator in source ? undefined : unwrap(openChunks(source), latest);
  const isSync = Symbol.iterator in source || 'byteLength' in source;
  const syncOutput: object = { [Symbol.iterator]: () => unwrapSync(source as SourceSync, begin()) };
  return {
    [Symbol.asyncIterator]: () => stream ?? unwrap(openChunks(source), begin()),
    ...(isSync ? syncOutput : {}),
    ...extractTraits(
      isRestarted,
      () => compressedCounterOf(source)?.() ?? latest.bytesRead,
      (line) => latest.lines.lineInFile(line),
    ),
  };
}
