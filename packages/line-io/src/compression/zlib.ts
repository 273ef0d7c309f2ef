// Decompresses with `node:zlib`. Its streams end without an error at bytes that they do not expect, and on
// Node 22 also inside a zstd frame, so this module checks how each one has ended.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView, unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type * as Zlib from 'node:zlib';
import { iterateNodeStream } from '../sources/streams.js';
import type { Compression } from './formats.js';
import { BLOCK_SIZE, type CompressedInput } from './input.js';

/** A zstd frame that holds `PROBE_CONTENT`. It decodes only if the frame before it is complete. */
const PROBE = '28b52ffd200109000021';
const PROBE_CONTENT = '!';

/** Writes the input to a stream of zlib, while the stream's output is being read. */
class Feeder {
  /** The length of the output before that of the probe, once the probe has been written. */
  contentLength = Infinity;
  /** How much output has been read from the stream. */
  delivered = 0;
  private last = B.empty;
  private written = 0;

  constructor(
    private readonly input: CompressedInput,
    private readonly stream: Zlib.Gunzip,
  ) {}

  /** The bytes at which the stream has stopped. */
  get unused(): ByteString {
    return B.takeEnd(this.last, this.written - this.stream.bytesWritten);
  }

  async feed(format: Compression): Promise<void> {
    const { input, stream } = this;
    for (let chunk; (chunk = await input.next());) {
      this.written += (this.last = chunk).length;
      await new Promise((resolve) => stream.write(unsafeView(this.last), resolve));
      if (stream.destroyed || this.unused.length > 0) return;
    }
    if (format === 'zstd') {
      this.contentLength = this.delivered + stream.readableLength;
      stream.write(unsafeView(B.hex(PROBE)));
    }
    stream.end();
  }
}

/** Yields the output of one stream, and leaves the bytes at which it stops in `input`. */
async function* outputOf(
  stream: Zlib.Gunzip,
  input: CompressedInput,
  format: Compression,
): AsyncGenerator<ByteString> {
  const output = iterateNodeStream(stream, false);
  const feeder = new Feeder(input, stream);
  // An error of the source reaches the reader after the output that precedes it.
  feeder.feed(format).catch((error: unknown) => stream.destroy(error as Error));
  let probed = B.empty;
  // This counts in the same tick as the read, so that no byte is both read and uncounted.
  stream.on('data', ({ length }: Uint8Array) => (feeder.delivered += length));
  try {
    for (let next, start = 0; !(next = await output.next()).done; start += next.value.length) {
      const bytes = unsafeWrap(next.value as Uint8Array);
      const [content, extra] = B.splitAt(bytes, feeder.contentLength - start);
      probed = B.append(probed, extra);
      if (content.length > 0) yield content;
    }
    if (feeder.contentLength === Infinity) input.unread(feeder.unused);
    else if (!probed.equals(B.ascii(PROBE_CONTENT))) throw new Error('The last frame has no end.');
  } finally {
    await output.return();
  }
}

/** Only zero bytes may follow the data. A tape or `dd` pads a file with those. */
async function checkPadding(input: CompressedInput): Promise<void> {
  for (let chunk; (chunk = await input.next());)
    if (B.count(chunk, 0) < chunk.length) throw new Error('other data follows its end');
}

/** Yields the content of `input`. Returns `undefined` if `zlib` cannot read the format. */
export function decodeWithZlib(
  zlib: typeof Zlib,
  input: CompressedInput,
  format: Compression,
): AsyncGenerator<ByteString> | undefined {
  const { createGunzip, createZstdDecompress } = zlib as typeof Zlib & {
    createZstdDecompress?: typeof createGunzip;
  };
  const create = { gzip: createGunzip, zstd: createZstdDecompress }[format as string];
  async function* content(): AsyncGenerator<ByteString> {
    try {
      do yield* outputOf(create!({ chunkSize: BLOCK_SIZE }), input, format);
      while ((await input.format()) === format);
      await checkPadding(input);
    } catch (error) {
      throw input.errorFor(format, error);
    }
  }
  return create && content();
}
