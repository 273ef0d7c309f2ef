// Adapts every kind of writer target to the `Sink` interface.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { StreamWatcher, type Watchable } from '../async/stream-watcher.js';
import { abortable, onAbort } from '../async/abort.js';
import { type Backlog, beforeExit, onExit, reportFailure, reportLoss } from './exit.js';
import type { NodeWritable, Sink, SinkSync, Target } from './sink.js';

export interface TargetAdapter {
  readonly sink: Sink;
  /** Aborts when the target can accept no more output. */
  readonly closeSignal?: AbortSignal | undefined;
  /** The sink whose `beforeExit` and `beforeFlush` apply to the writer. */
  readonly hooks?: Partial<SinkSync> | undefined;
}

type NodeStream = NodeWritable &
  Watchable & {
    readonly fd?: unknown;
    readonly destroyed?: boolean;
    readonly writableEnded?: boolean;
    readonly writableLength?: number;
    readonly writableFinished?: boolean;
    destroy?(error?: unknown): unknown;
  };

type Callback = (error?: unknown) => void;

const CLOSE_POLL_MS = 10;

/**
 * Calls `start` and waits for its callback. A destroyed stream may never call back, so the wait also ends
 * then. It ends after a timer tick, because an error that is passed to the callback is more informative.
 */
function waitForCallback(
  watcher: StreamWatcher,
  start: (callback: Callback) => unknown,
): Promise<void> {
  const { closeSignal } = watcher;
  return new Promise((resolve, reject) => {
    const finish: Callback = (error) => {
      unsubscribe();
      if (error) reject(watcher.failure ? (watcher.failure.error as Error) : (error as Error));
      else resolve();
    };
    const giveUp = (): void => void setTimeout(finish, 0, closeSignal.reason);
    const unsubscribe = onAbort(closeSignal, giveUp);
    if (closeSignal.aborted) giveUp();
    start(finish);
  });
}

async function writeTo(
  stream: NodeStream,
  watcher: StreamWatcher,
  bytes: Uint8Array,
): Promise<number> {
  await waitForCallback(watcher, (finish) =>
    stream.write(bytes.slice(), (error) =>
      // A socket reports success for a write that was interrupted when the socket was destroyed.
      finish(error ?? (stream.destroyed && !stream.writableFinished && watcher.closeReason())),
    ),
  );
  return bytes.length;
}

/**
 * Waits until a destroyed stream has closed. A stream that is still being read is not destroyed yet, so it
 * is not waited for. This polls, because a stream with `emitClose: false` emits no event when it closes.
 */
async function untilClosed(stream: NodeStream, watcher: StreamWatcher): Promise<void> {
  while (stream.destroyed && stream.closed === false && !watcher.closeSignal.aborted) {
    const pause = new Promise((resolve) => setTimeout(resolve, CLOSE_POLL_MS));
    await abortable(pause, watcher.closeSignal).catch(() => undefined);
  }
}

function destroy(stream: NodeStream, watcher: StreamWatcher, reason: unknown): Promise<void> {
  stream.destroy?.(reason);
  return untilClosed(stream, watcher);
}

async function end(stream: NodeStream, watcher: StreamWatcher): Promise<void> {
  try {
    // A socket ends by itself when its peer has.
    if (!stream.writableFinished) await waitForCallback(watcher, (finish) => stream.end(finish));
    // A file stream syncs and closes its file only after it has finished.
    await untilClosed(stream, watcher);
    if (watcher.failure) throw watcher.failure.error;
  } catch (error) {
    stream.destroy?.();
    throw error;
  }
}

/** Standard output and error are shared, so they are never ended, and are watched only during a write. */
function sharedSink(stream: NodeStream): Sink {
  return {
    async write(bytes) {
      const watcher = StreamWatcher.of(stream);
      const count = await writeTo(stream, watcher, bytes);
      // This is skipped after a failed write, because the stream has yet to emit its error.
      watcher.release();
      return count;
    },
  };
}

/** Starts a write as the process ends. The stream may have no time left to finish it. */
function exitSinkFor(stream: NodeStream, sink: Sink): SinkSync {
  return {
    writeSync(bytes) {
      const cancelCheck = onExit(() => {
        if (stream.writableLength) reportLoss('the process ended while a stream was writing');
      });
      void sink.write(bytes).catch(reportFailure).finally(cancelCheck);
      return bytes.length;
    },
    beforeExit,
  };
}

function fromNodeStream(stream: NodeStream, backlog: Backlog): TargetAdapter {
  const watcher = stream.fd === 1 || stream.fd === 2 ? undefined : StreamWatcher.of(stream);
  const sink: Sink = watcher
    ? {
        write: (bytes) => writeTo(stream, watcher, bytes),
        close: () => end(stream, watcher),
        abort: (reason) => destroy(stream, watcher, reason),
      }
    : sharedSink(stream);
  // A stream that was ended took all that it was given, so whatever the writer still holds is missing.
  if (watcher) onAbort(watcher.closeSignal, () => stream.writableEnded || backlog.dismiss());
  // Only a stream with a descriptor is flushed at exit. A server may abandon any number of other streams,
  // and their writers must not be kept alive.
  return {
    sink,
    closeSignal: watcher?.closeSignal,
    hooks: 'fd' in stream ? exitSinkFor(stream, sink) : undefined,
  };
}

function fromWebStream(stream: WritableStream<Uint8Array>, backlog: Backlog): TargetAdapter {
  const writer = stream.getWriter();
  const controller = new AbortController();
  const closeSignal = controller.signal;
  const fail = (error: unknown): void => controller.abort(error);
  writer.closed.catch(fail);
  onAbort(closeSignal, () => backlog.dismiss());
  let isBusy = false;
  const sink: Sink = {
    async write(bytes) {
      isBusy = true;
      const written = writer.write(bytes.slice());
      // If the stream fails during a stalled write, `ready` is the only promise that settles.
      writer.ready.catch(fail);
      await abortable(written, closeSignal);
      isBusy = false;
      return bytes.length;
    },
    async close() {
      isBusy = true;
      try {
        await abortable(writer.close(), closeSignal);
      } finally {
        writer.releaseLock();
      }
    },
    async abort(reason) {
      fail(reason);
      const aborted = writer.abort(reason).catch(() => undefined);
      writer.releaseLock();
      // A stream finishes the call in progress before it aborts, and that call may never finish.
      if (!isBusy) await aborted;
    },
  };
  return { sink, closeSignal };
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

export function adaptTarget(target: Target, backlog: Backlog): TargetAdapter {
  const object = Object(target) as object;
  if ('getWriter' in object) return fromWebStream(target as WritableStream<Uint8Array>, backlog);
  if ('end' in object && 'on' in object) return fromNodeStream(target as NodeStream, backlog);
  const hooks = target as Partial<SinkSync>;
  // A `FileHandle` also has a `write` method, but is not a `Sink`.
  if ('write' in object && !('fd' in object)) return { sink: target as Sink, hooks };
  if ('writeSync' in object) return { sink: fromSync(target as SinkSync), hooks };
  throw invalidArgument(
    'Writer',
    'a stream or a sink (for a file, see fileSink and descriptor)',
    target,
  );
}
