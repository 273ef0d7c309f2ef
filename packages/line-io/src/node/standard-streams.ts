// `process` is the global on purpose: importing `node:process` makes stdin non-blocking.
import type { ByteString } from '@bytestring/bytes-core';
import { runtimeGlobal } from '@bytestring/bytes-core/extend';
import { fromChunks, type LazyByteString } from '@bytestring/bytes-lazy';
import { fstatSync } from 'node:fs';
import type { SourceReaderSync } from '../sources/source-reader.js';
import { PushbackBuffer } from '../sources/leftover.js';
import { resumeNodeStream } from '../sources/open.js';
import type { Chunk } from '../sources/source.js';
import { beforeExit, isClosedPipe } from '../writer/exit.js';
import { openOutputSync, type OutputSync, prepareOutput } from '../writer/output.js';
import type { SinkSync } from '../writer/sink.js';
import { WriterSync } from '../writer/writer-sync.js';
import { descriptorReader } from './reading/descriptor-reader.js';
import type { ByteSource } from './reading/file.js';
import { mayBlockTrait, writeSomeSync } from './system.js';

const pushback = /* @__PURE__ */ new PushbackBuffer();
/** `process.stdin`, once this module has used it. From then on it may have buffered some of the input. */
let stream: NodeJS.ReadStream | undefined;

/** Until it is paused, `process.stdin` keeps the process alive. */
function pauseIfUnused(): void {
  runtimeGlobal('setImmediate')(() => {
    if (stream && !stream.readableFlowing && stream.listenerCount('readable') === 0)
      stream.resume().pause();
  });
}

function* remainingInput(): Generator<Chunk> {
  while (stream?.readableLength) {
    pauseIfUnused();
    yield stream.read() as Chunk;
  }
  yield* descriptorReader(0);
}

/**
 * Returns standard input as a source. It is never closed: if reading stops early, the next read continues
 * with the first byte that was not delivered. A synchronous read blocks until input arrives.
 *
 * @example
 * const open = (path: string) => (path === '-' ? stdin() : file(path));
 * forEachLineSync(open('orders.csv'), () => undefined); // => 5
 */
export function stdin(): ByteSource {
  return {
    ...mayBlockTrait(0),
    [Symbol.iterator]: () => pushback.resumeSync(remainingInput()),
    [Symbol.asyncIterator](): AsyncIterator<ByteString> {
      const stats = fstatSync(0);
      if (stats.isFile() || stats.isDirectory())
        return pushback.resume(descriptorReader(0).chunks(false));
      // A read of a pipe or terminal on the thread pool could never be cancelled.
      return resumeNodeStream((stream = process.stdin), pushback, pauseIfUnused);
    },
  };
}

/**
 * Returns standard output as a sink for `Writer` or `WriterSync`. Each write to the sink is complete when
 * it returns, and a writer's buffered output is flushed when the process exits. A closed pipe is an `EPIPE`
 * error.
 *
 * @example
 * const output = new WriterSync(stdout());
 * output.writeLine('Done.');
 * output.flush();
 */
export function stdout(): SinkSync {
  return { writeSync: (bytes) => writeSomeSync(1, bytes), beforeExit };
}

/**
 * Returns standard error as a sink that behaves like `stdout`.
 *
 * @example
 * new WriterSync(stderr(), { bufferSize: 0 }).writeLine('No warnings.');
 */
export function stderr(): SinkSync {
  return { writeSync: (bytes) => writeSomeSync(2, bytes), beforeExit };
}

/**
 * Passes standard input through `transform` to standard output. Output is flushed before each wait for
 * input, and a closed pipe stops it without an error. Memory use is constant if `transform` returns lazy
 * bytes.
 */
export function interact(transform: (input: LazyByteString) => OutputSync): void {
  const writer = new WriterSync(stdout());
  function* input(): Generator<ByteString> {
    for (const chunk of stdin()) {
      yield chunk;
      writer.flush();
    }
  }
  // This is a separate function so that no stack frame keeps the start of the input alive.
  const start = (): SourceReaderSync =>
    openOutputSync(prepareOutput(transform(fromChunks(input())), 'interact'));
  try {
    const output = start();
    for (let chunk; (chunk = output.next());) writer.write(chunk);
    writer.close();
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}
