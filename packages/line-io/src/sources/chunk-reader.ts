// Reads a source chunk by chunk. Unlike a `Reader`, it adds no code for lines or binary values to a bundle.
import type { ByteString } from '@bytestring/bytes-core';
import { closed } from '../reader/read-buffer.js';
import { SourceReader, SourceReaderSync } from './source-reader.js';
import type { Source, SourceSync } from './source.js';

/** An open source. Make one call of `read` at a time. */
export interface ChunkReader {
  /** Returns the next chunk, which has from 1 byte to 64 KiB, or `undefined` at the end of the input. */
  read(): Promise<ByteString | undefined>;
  /** Closes the source. A pending or later `read` throws `CLOSED`. */
  close(): Promise<void>;
}

/** The synchronous version of `ChunkReader`. */
export interface ChunkReaderSync {
  read(): ByteString | undefined;
  close(): void;
}

/**
 * Opens any source. Once `signal` is aborted, `read` throws its reason, and the source must still be closed.
 *
 * @example
 * const chunks = openChunks(new Blob(['ab']));
 * await chunks.read(); // => utf8('ab')
 * await chunks.close();
 */
export function openChunks(source: Source, signal?: AbortSignal): ChunkReader {
  const input = new SourceReader(source);
  return {
    async read() {
      await input.fill(signal);
      if (input.isClosed) throw closed('reader');
      return input.take();
    },
    close: () => input.close(),
  };
}

/**
 * The synchronous version of `openChunks`.
 *
 * @example
 * openChunksSync([utf8(''), utf8('ab')]).read(); // => utf8('ab')
 */
export function openChunksSync(source: SourceSync): ChunkReaderSync {
  const input = new SourceReaderSync(source);
  return {
    read() {
      if (input.isClosed) throw closed('reader');
      return input.next();
    },
    close: () => input.close(),
  };
}
