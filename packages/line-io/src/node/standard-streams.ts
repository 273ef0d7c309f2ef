// `process` is the global on purpose: importing `node:process` makes stdin non-blocking.
import type { ByteString } from '@bytestring/bytes-core';
import { fromChunks, type LazyByteString } from '@bytestring/bytes-lazy';
import { fstatSync } from 'node:fs';
import type { FeedSync } from '../sources/feed.js';
import { Bookmark } from '../sources/leftover.js';
import { borrow } from '../sources/open.js';
import type { Chunk } from '../sources/source.js';
import { beforeExit, isClosedPipe } from '../writer/exit.js';
import { feedOfSync, type OutputSync, prepared } from '../writer/output.js';
import type { SinkSync } from '../writer/sink.js';
import { WriterSync } from '../writer/writer-sync.js';
import { descriptorReader } from './reading/chunk-reader.js';
import type { ByteSource } from './reading/file.js';
import { blockingOf, writeSomeSync } from './system.js';

const bookmark = /* @__PURE__ */ new Bookmark();
/** `process.stdin`, once it has been used here and so may hold some of the input. */
let stream: NodeJS.ReadStream | undefined;

/** Until it is paused, `process.stdin` keeps the process alive. */
function pauseIfUnused(): void {
  setImmediate(() => {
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
 * Standard input as a source. It is never closed: after an early stop, the next reading goes on with
 * what that one had not delivered. A synchronous read waits for a slow writer.
 *
 * @example
 * const open = (path: string) => (path === '-' ? stdin() : file(path));
 * forEachLineSync(open('orders.csv'), () => undefined); // => 5
 */
export function stdin(): ByteSource {
  return {
    ...blockingOf(0),
    [Symbol.iterator]: () => bookmark.resumeSync(remainingInput()),
    [Symbol.asyncIterator](): AsyncIterator<ByteString> {
      const stats = fstatSync(0);
      if (stats.isFile() || stats.isDirectory())
        return bookmark.resume(descriptorReader(0).chunks(false));
      // A read of a pipe or terminal on the thread pool could never be cancelled.
      return borrow((stream = process.stdin), bookmark, pauseIfUnused);
    },
  };
}

/**
 * Standard output as a sink for either writer. A write is finished when it returns, and what a
 * writer still holds is sent when the process exits. A closed pipe is an `EPIPE` error.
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
 * Standard error, as `stdout` is standard output.
 *
 * @example
 * new WriterSync(stderr(), { bufferSize: 0 }).writeLine('No warnings.');
 */
export function stderr(): SinkSync {
  return { writeSync: (bytes) => writeSomeSync(2, bytes), beforeExit };
}

/**
 * Passes standard input through `transform` to standard output. Output is sent before each wait
 * for input, and a closed pipe is a quiet stop. Memory stays flat when the result is lazy bytes.
 */
export function interact(transform: (input: LazyByteString) => OutputSync): void {
  const writer = new WriterSync(stdout());
  function* input(): Generator<ByteString> {
    for (const chunk of stdin()) {
      yield chunk;
      writer.flush();
    }
  }
  // In a function of its own, so that no frame keeps the start of the input alive.
  const start = (): FeedSync => feedOfSync(prepared(transform(fromChunks(input())), 'interact'));
  try {
    const output = start();
    for (let chunk; (chunk = output.next());) writer.write(chunk);
    writer.close();
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}
