// Node and web streams as chunks.
import { StreamWatch, type Watchable } from '../async/stream-watch.js';
import { onAbort } from '../async/abort.js';
import { type Chunk, DONE } from './source.js';

/** A stream that is being read. Both ways to stop end a pending `next`, and leave nothing attached. */
export interface Tap extends AsyncIterator<Chunk, unknown> {
  /** Stops, and closes the stream. */
  return(): Promise<typeof DONE>;
  /** Stops, and leaves the stream to others. */
  letGo(): void;
}

/** The part of Node's `Readable` that is used here. */
export interface NodeReadable extends Watchable {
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

/** Destroying a request would take its response along. */
const isRequest = (stream: object): boolean =>
  ('method' in stream && typeof stream.method === 'string' && 'headers' in stream) ||
  'respondWithFD' in stream;

/** Asking for more than there is could end the stream, after which it takes nothing back. */
function sizeShortOfEnd(stream: NodeReadable): number | undefined {
  const most = stream.readableObjectMode ? 1 : Math.max(stream.readableHighWaterMark, 1);
  return Math.min(stream.readableLength, most) || undefined;
}

/** Unlike the stream's own iterator, this gives all that was produced before an error. */
export function tapNodeStream(stream: NodeReadable, mayGiveBack: boolean): Tap {
  const watch = StreamWatch.of(stream);
  let isAttached = true;
  let resolveWait: (() => void) | undefined;
  const wake = (): void => resolveWait?.();
  // Listening at once keeps Node from draining a child's output before the first read.
  stream.on('readable', wake);
  stream.on('end', wake);
  const forgetWatch = onAbort(watch.over, wake);

  const detach = (): void => {
    isAttached = false;
    stream.off?.('readable', wake);
    stream.off?.('end', wake);
    forgetWatch();
    wake();
  };
  return {
    async next() {
      while (isAttached) {
        const value = stream.read(mayGiveBack ? sizeShortOfEnd(stream) : undefined);
        if (value !== null) return { done: false, value: value as Chunk };
        // A socket whose input has ended stays open for the answer.
        if (stream.readableEnded) detach();
        else if (watch.over.aborted) throw watch.over.reason;
        else await new Promise<void>((resolve) => (resolveWait = resolve));
      }
      return DONE;
    },
    return() {
      detach();
      // A client may not look for the answer until it has sent everything.
      if (isRequest(stream)) stream.resume();
      else stream.destroy();
      return Promise.resolve(DONE);
    },
    letGo() {
      detach();
      watch.release();
    },
  };
}

/** Unlike the stream's own iterator, this exists in every browser and can end a pending read. */
export function tapWebStream(stream: ReadableStream<Uint8Array>): Tap {
  const reader = stream.getReader();
  let isLocked = true;
  const letGo = (): void => {
    isLocked = false;
    reader.releaseLock();
  };
  return {
    async next() {
      try {
        const next = await reader.read();
        if (next.done) letGo();
        return next;
      } catch (error) {
        if (!isLocked) return DONE;
        letGo();
        throw error;
      }
    },
    async return() {
      const cancelled = isLocked ? reader.cancel() : undefined;
      letGo();
      await cancelled;
      return DONE;
    },
    letGo,
  };
}
