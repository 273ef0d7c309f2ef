// Every kind of target as a sink.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { StreamWatch, type Watchable } from '../async/stream-watch.js';
import { abortable, onAbort } from '../async/abort.js';
import { beforeExit, isClosedPipe } from './exit.js';
import type { NodeWritable, Sink, SinkSync, Target } from './sink.js';

export interface Outlet {
  readonly sink: Sink;
  /** Aborts when the target can take no more. */
  readonly over?: AbortSignal | undefined;
  /** Takes what is still held when the process ends, if it has `beforeExit`. */
  readonly lastResort?: Partial<SinkSync> | undefined;
}

type NodeStream = NodeWritable &
  Watchable & {
    readonly fd?: unknown;
    readonly destroyed?: boolean;
    readonly writableFinished?: boolean;
    destroy?(error?: unknown): unknown;
  };

type Callback = (error?: unknown) => void;

const CLOSE_POLL_MS = 10;

/** A stream that is destroyed may never call back. If it does so at once, that error says more. */
function calledBack(watch: StreamWatch, start: (callback: Callback) => unknown): Promise<void> {
  const { over } = watch;
  return new Promise((resolve, reject) => {
    const finish: Callback = (error) => {
      forget();
      if (error) reject(watch.failure ? (watch.failure.error as Error) : (error as Error));
      else resolve();
    };
    const giveUp = (): void => void setTimeout(finish, 0, over.reason);
    const forget = onAbort(over, giveUp);
    if (over.aborted) giveUp();
    start(finish);
  });
}

async function writeTo(stream: NodeStream, watch: StreamWatch, bytes: Uint8Array): Promise<number> {
  await calledBack(watch, (finish) =>
    stream.write(bytes.slice(), (error) =>
      // A socket reports success for a write that its destruction cut short.
      finish(error ?? (stream.destroyed && !stream.writableFinished && watch.explanation())),
    ),
  );
  return bytes.length;
}

/** A stream that is still being read is not destroyed yet, and one with `emitClose: false` never says when it is done. */
async function untilClosed(stream: NodeStream, watch: StreamWatch): Promise<void> {
  while (stream.destroyed && stream.closed === false && !watch.over.aborted) {
    const pause = new Promise((resolve) => setTimeout(resolve, CLOSE_POLL_MS));
    await abortable(pause, watch.over).catch(() => undefined);
  }
}

function destroy(stream: NodeStream, watch: StreamWatch, reason: unknown): Promise<void> {
  stream.destroy?.(reason);
  return untilClosed(stream, watch);
}

async function end(stream: NodeStream, watch: StreamWatch): Promise<void> {
  try {
    // A socket ends by itself when its peer has.
    if (!stream.writableFinished) await calledBack(watch, (finish) => stream.end(finish));
    // A file is synced and closed only now.
    await untilClosed(stream, watch);
    if (watch.failure) throw watch.failure.error;
  } catch (error) {
    stream.destroy?.();
    throw error;
  }
}

/** Standard output is everyone's, so it is never ended, and watched only during a write. */
function sharedSink(stream: NodeStream): Sink {
  return {
    async write(bytes) {
      const watch = StreamWatch.of(stream);
      const count = await writeTo(stream, watch, bytes);
      // After a failure, the error is still to be emitted.
      watch.release();
      return count;
    },
  };
}

function fromNodeStream(stream: NodeStream): Outlet {
  const watch = stream.fd === 1 || stream.fd === 2 ? undefined : StreamWatch.of(stream);
  const sink: Sink = watch
    ? {
        write: (bytes) => writeTo(stream, watch, bytes),
        close: () => end(stream, watch),
        abort: (reason) => destroy(stream, watch, reason),
      }
    : sharedSink(stream);
  const lastResort: SinkSync = {
    writeSync(bytes) {
      void sink.write(bytes).catch((error: unknown) => {
        if (!isClosedPipe(error)) throw error;
      });
      return bytes.length;
    },
    beforeExit,
  };
  // A server may abandon any number of other streams, whose writers must not be kept alive.
  return { sink, over: watch?.over, lastResort: 'fd' in stream ? lastResort : undefined };
}

function fromWebStream(stream: WritableStream<Uint8Array>): Outlet {
  const writer = stream.getWriter();
  const controller = new AbortController();
  const over = controller.signal;
  const fail = (error: unknown): void => controller.abort(error);
  writer.closed.catch(fail);
  let isBusy = false;
  const sink: Sink = {
    async write(bytes) {
      isBusy = true;
      const written = writer.write(bytes.slice());
      // Of a stream that fails under a stalled write, nothing else settles.
      writer.ready.catch(fail);
      await abortable(written, over);
      isBusy = false;
      return bytes.length;
    },
    async close() {
      isBusy = true;
      try {
        await abortable(writer.close(), over);
      } finally {
        writer.releaseLock();
      }
    },
    async abort(reason) {
      fail(reason);
      const aborted = writer.abort(reason).catch(() => undefined);
      writer.releaseLock();
      // A stream finishes the call that is under way first, which may take for ever.
      if (!isBusy) await aborted;
    },
  };
  return { sink, over };
}

function fromSync(sink: SinkSync): Sink {
  return {
    write: (bytes) => new Promise((resolve) => resolve(sink.writeSync(bytes))),
    close: () => new Promise((resolve) => resolve(sink.closeSync?.())),
    ...(sink.abortSync && {
      abort: (reason) => new Promise((resolve) => resolve(sink.abortSync?.(reason))),
    }),
  };
}

export function outletOf(target: Target): Outlet {
  const object = Object(target) as object;
  if ('getWriter' in object) return fromWebStream(target as WritableStream<Uint8Array>);
  if ('end' in object && 'on' in object) return fromNodeStream(target as NodeStream);
  const lastResort = target as Partial<SinkSync>;
  // A `FileHandle` has a `write` of another kind.
  if ('write' in object && !('fd' in object)) return { sink: target as Sink, lastResort };
  if ('writeSync' in object) return { sink: fromSync(target as SinkSync), lastResort };
  throw invalidArgument(
    'Writer',
    'a stream or a sink (for a file, see fileSink and descriptor)',
    target,
  );
}
