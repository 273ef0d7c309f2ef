import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import type * as Zlib from 'node:zlib';
import { throwIfAborted } from '../async/abort.js';
import { checkReadOptions, type ReadOptions } from '../options.js';
import { SourceReader } from '../sources/source-reader.js';
import { DONE, isRepeatable, isRestartable, type Source } from '../sources/source.js';
import { COMPRESSED, compressedCounterOf, REPEATABLE, streamTraitsOf } from '../sources/traits.js';
import { CompressedInput } from './input.js';
import { decodeWithWebStream } from './web.js';
import { decodeWithZlib } from './zlib.js';

interface Host {
  process?: { getBuiltinModule?: (id: 'node:zlib') => typeof Zlib | undefined };
}

/** `onCompressed` is called once the input turns out to be compressed. */
async function* contentOf(
  input: CompressedInput,
  onCompressed: (input: CompressedInput) => void,
): AsyncGenerator<ByteString> {
  const format = await input.format();
  if (format === 'none') {
    for (let chunk; (chunk = await input.next());) yield chunk;
    return;
  }
  onCompressed(input);
  const zlib = (globalThis as Host).process?.getBuiltinModule?.('node:zlib');
  const content = zlib ? decodeWithZlib(zlib, input, format) : decodeWithWebStream(input, format);
  if (!content) {
    const message = `The input is ${format} data, which cannot be read in this runtime. Unpack it first.`;
    throw new ByteStringError('UNSUPPORTED_ENCODING', message, { offset: 0 });
  }
  for await (const chunk of content) {
    throwIfAborted(input.signal);
    yield chunk;
  }
}

function openDecompressed(
  source: Source,
  signal: AbortSignal | undefined,
  onCompressed: (input: CompressedInput) => void,
): AsyncIterableIterator<ByteString> {
  const reader = new SourceReader(source);
  const content = contentOf(new CompressedInput(reader, signal), onCompressed);
  let isStopped = false;
  const chunks: AsyncIterableIterator<ByteString> = {
    async next() {
      try {
        const next = await content.next();
        if (next.done) await reader.close();
        return next;
      } catch (error) {
        if (isStopped) return DONE;
        await reader.closeAfterError();
        throw error;
      }
    },
    async return() {
      isStopped = true;
      // Close the source first, because that ends a pending read.
      await Promise.all([reader.close(), content.return(undefined)]);
      return DONE;
    },
    [Symbol.asyncIterator]: () => chunks,
  };
  return chunks;
}

/**
 * Decompresses a source whose first bytes show that it is gzip, or zstd where the runtime has it. Other
 * compressed formats throw `UNSUPPORTED_ENCODING`, and any other input passes through unchanged. Truncated
 * data throws `UNEXPECTED_END`, and damaged data throws `INVALID_ENCODING`. The `onProgress` of a reader counts the
 * compressed bytes.
 *
 * @example
 * const packed = new Response('hi').body!.pipeThrough(new CompressionStream('gzip'));
 * await new Reader(decompressed(packed)).readAll(); // => utf8('hi')
 */
export function decompressed(source: Source, options?: ReadOptions): AsyncIterable<ByteString> {
  const signal = checkReadOptions(options, 'decompressed')?.signal;
  let latest: CompressedInput | undefined;
  const open = (): AsyncIterableIterator<ByteString> =>
    openDecompressed(source, signal, (input) => (latest = input));
  // A stream needs its listeners attached immediately, whereas a file is opened again for each pass.
  const content =
    typeof source === 'object' && isRestartable(source)
      ? { [Symbol.asyncIterator]: open, [REPEATABLE]: () => isRepeatable(source) }
      : open();
  return Object.assign(content, streamTraitsOf(source), {
    [COMPRESSED]: () => latest?.offset ?? compressedCounterOf(source)?.(),
  });
}
