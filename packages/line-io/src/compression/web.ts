// Decompresses with the web's `DecompressionStream`.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { SourceReader } from '../sources/source-reader.js';
import type { Compression } from './formats.js';
import type { CompressedInput } from './input.js';

/** A browser decodes a whole chunk at once, so a small one bounds the memory and the time that it takes. */
const MAX_WRITE_SIZE = 16_384;

async function feed(input: CompressedInput, writer: WritableStreamDefaultWriter): Promise<void> {
  for (let chunk; (chunk = await input.next());)
    for (const piece of B.chunksOf(chunk, MAX_WRITE_SIZE)) await writer.write(piece.toUint8Array());
  await writer.close();
}

async function* outputOf(
  stream: DecompressionStream,
  input: CompressedInput,
  format: Compression,
): AsyncGenerator<ByteString> {
  const output = new SourceReader(stream.readable);
  const writer = stream.writable.getWriter();
  feed(input, writer).catch((error: unknown) => writer.abort(error).catch(() => undefined));
  try {
    for (let chunk; (chunk = await output.next());) yield chunk;
  } catch (error) {
    throw input.errorFor(format, error);
  } finally {
    await output.closeAfterError();
  }
}

/** Yields the content of `input`. Returns `undefined` if this runtime cannot read the format. */
export function decodeWithWebStream(
  input: CompressedInput,
  format: Compression,
): AsyncGenerator<ByteString> | undefined {
  try {
    return outputOf(new DecompressionStream(format as CompressionFormat), input, format);
  } catch {
    return undefined;
  }
}
