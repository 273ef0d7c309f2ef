// Adapts Node and web streams to iterators of chunks.
import { StreamWatcher, type Watchable } from '../async/stream-watcher.js';
import { onAbort } from '../async/abort.js';
import { type Chunk, DONE } from './source.js';

/** An iterator over a stream. Both `return` and `release` end a pending `next` and detach from the stream. */
export interface StreamIterator extends AsyncIterator<Chunk, unknown> {
  /** Stops reading and closes the stream. */
  return(): Promise<typeof DONE>;
  /** Stops reading and leaves the stream open for other readers. */
  release(): void;
}

/** The part of Node's `Readable` that is used here. */
export interface NodeReadable extends Watchable {
  readonly readableDidRead?: boolean;
  readonly readableEnded: boolean;
  readonly readableLength: number;
  readonly readableHighWaterMark: number;
  readonly readableObjectMode: boolean;
  readonly destroyed: boolean;
  read(size?: number): unknown;
  unshift(chunk: Uint8Array): void;
  resume(): unknown;
  destroy(): unknown;
}

export const isNodeReadable = (source: object): source is NodeReadable =>
  'iterator' in source && 'destroy' in source;

export const isWebReadable = (source: object): source is ReadableStream<Uint8Array> =>
  'getReader' in source;

/** Recognises an HTTP request, which must not be destroyed because that would destroy its response too. */
const isRequest = (stream: object): boolean =>
  ('method' in stream && typeof stream.method === 'string' && 'headers' in stream) ||
  'respondWithFD' in stream;

/**
 * Returns a size for `read` that does not exceed what is buffered. Asking for more could end the stream,
 * and bytes cannot be pushed back into a stream that has ended.
 */
function safeReadSize(stream: NodeReadable): number | undefined {
  const max = stream.readableObjectMode ? 1 : Math.max(stream.readableHighWaterMark, 1);
  return Math.min(stream.readableLength, max) || undefined;
}

/** Unlike the stream's own iterator, this one yields everything that was produced before an error. */
export function iterateNodeStream(stream: NodeReadable, mayPushBack: boolean): StreamIterator {
  const watcher = StreamWatcher.of(stream);
  let isAttached = true;
  let resolveWait: (() => void) | undefined;
  const wake = (): void => resolveWait?.();
  // Listening immediately stops Node from discarding a child process's output before the first read.
  stream.on('readable', wake);
  stream.on('end', wake);
  const unsubscribe = onAbort(watcher.closeSignal, wake);

  const detach = (): void => {
    isAttached = false;
    stream.off?.('readable', wake);
    stream.off?.('end', wake);
    unsubscribe();
    wake();
  };
  return {
    async next() {
      while (isAttached) {
        const value = stream.read(mayPushBack ? safeReadSize(stream) : undefined);
        if (value !== null) return { done: false, value: value as Chunk };
        // A socket whose input has ended stays open, so that a response can be written.
        if (stream.readableEnded) detach();
        else if (watcher.closeSignal.aborted) throw watcher.closeSignal.reason;
        else await new Promise<void>((resolve) => (resolveWait = resolve));
      }
      return DONE;
    },
    return() {
      detach();
      // Drain a request, because the client may not read the response until it has sent everything.
      if (isRequest(stream)) stream.resume();
      else stream.destroy();
      return Promise.resolve(DONE);
    },
    release() {
      detach();
      watcher.release();
    },
  };
}

/** Unlike the stream's own iterator, this one works in every browser and can end a pending read. */
export function iterateWebStream(stream: ReadableStream<Uint8Array>): StreamIterator {
  const reader = stream.getReader();
  let isLocked = true;
  const release = (): void => {
    isLocked = false;
    reader.releaseLock();
  };
  return {
    async next() {
      try {
        const next = await reader.read();
        if (next.done) release();
        return next;
      } catch (error) {
        if (!isLocked) return DONE;
        release();
        throw error;
      }
    },
    async return() {
      const cancelled = isLocked ? reader.cancel() : undefined;
      release();
      await cancelled;
      return DONE;
    },
    release,
  };
}
