// `process` is the global on purpose: importing `node:process` makes stdin non-blocking.
import type { ByteString } from '@bytestring/bytes-core';
import { fromChunks, type LazyByteString } from '@bytestring/bytes-lazy';
import { fstatSync } from 'node:fs';
import { Feed, FeedSync } from '../feed.js';
import type { SourceSync } from '../source.js';
import type { SinkSync } from '../writer/sink.js';
import { WriterSync } from '../writer/writer-sync.js';
import { descriptor } from './descriptors.js';
import type { ByteSource } from './file.js';
import { errorCode, writeSomeSync } from './system.js';

/** Standard input as a source. A synchronous read waits for a slow writer. */
export function stdin(): ByteSource {
  const plain = descriptor(0);
  return {
    [Symbol.iterator]: () => plain[Symbol.iterator](),
    [Symbol.asyncIterator](): AsyncIterator<ByteString> {
      const stats = fstatSync(0);
      if (stats.isFile() || stats.isDirectory()) return plain[Symbol.asyncIterator]();
      // A read of a pipe or terminal on the thread pool could never be cancelled.
      const feed = new Feed(process.stdin);
      return {
        next: () => feed.next().then((value) => (value ? { value } : { done: true, value })),
        return: () => feed.close().then(() => ({ done: true, value: undefined })),
      };
    },
  };
}

/** Runs `action`, and stops quietly if the reader of the output has gone. */
function untilPipeCloses(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (errorCode(error) !== 'EPIPE') throw error;
  }
}

let unflushed: Set<() => void> | undefined;

function beforeExit(flush: () => void): () => void {
  if (!unflushed) {
    const flushes = (unflushed = new Set());
    process.on('exit', () => flushes.forEach(untilPipeCloses));
  }
  unflushed.add(flush);
  return () => unflushed?.delete(flush);
}

/**
 * Standard output as a sink for either writer. A write is finished when it returns, and what a
 * writer still holds is sent when the process exits. A closed pipe is an `EPIPE` error.
 */
export function stdout(): SinkSync {
  return { writeSync: (bytes) => writeSomeSync(1, bytes), beforeExit };
}

/** Standard error, as `stdout` is standard output. */
export function stderr(): SinkSync {
  return { writeSync: (bytes) => writeSomeSync(2, bytes), beforeExit };
}

/**
 * Passes standard input through `transform` to standard output. Output is sent before each wait
 * for input, and a closed pipe is a quiet stop. Memory stays flat when the result is lazy bytes.
 */
export function interact(transform: (input: LazyByteString) => SourceSync): void {
  const writer = new WriterSync(stdout());
  function* input(): Generator<ByteString> {
    for (const chunk of stdin()) {
      yield chunk;
      writer.flush();
    }
  }
  // In a function of its own, so that no frame keeps the start of the input alive.
  const start = (): FeedSync => new FeedSync(transform(fromChunks(input())));
  untilPipeCloses(() => {
    const output = start();
    for (let chunk; (chunk = output.next());) writer.write(chunk);
    writer.close();
  });
}
