// Tracks how a Node stream ends, using one pair of listeners for all of its readers and writers.

/** The part of a Node stream that is watched. */
export interface Watchable {
  readonly errored?: unknown;
  readonly closed?: boolean;
  on(event: string, listener: (error?: unknown) => void): unknown;
  off?(event: string, listener: (error?: unknown) => void): unknown;
}

const watchers = /* @__PURE__ */ new WeakMap<Watchable, StreamWatcher>();

/** Creates the error that Node uses for a stream that was destroyed without an error. */
function prematureClose(): Error {
  return Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

export class StreamWatcher {
  private emitted: { error: unknown } | undefined;
  private readonly controller = new AbortController();
  private users = 0;

  private constructor(private readonly stream: Watchable) {
    stream.on('error', this.onError);
    stream.on('close', this.onClose);
  }

  /**
   * Returns the shared watcher of `stream`. Until the stream closes or every caller has called `release`,
   * an `'error'` event does not crash the process.
   */
  static of(stream: Watchable): StreamWatcher {
    const watcher = watchers.get(stream) ?? new StreamWatcher(stream);
    watchers.set(stream, watcher);
    watcher.users++;
    // A closed stream may not have emitted its error yet, so the listeners stay attached.
    if (stream.closed) watcher.end();
    return watcher;
  }

  /** Aborts when the stream fails or closes. The reason is the error for any call that is unfinished then. */
  get closeSignal(): AbortSignal {
    return this.controller.signal;
  }

  /** The stream's original error, which is more useful than the "destroyed" error that later calls get. */
  get failure(): { error: unknown } | undefined {
    const error = this.stream.errored;
    return this.emitted ?? (error ? { error } : undefined);
  }

  closeReason(): unknown {
    return this.failure ? this.failure.error : prematureClose();
  }

  release(): void {
    if (--this.users === 0) this.detach();
  }

  private readonly onError = (error: unknown): void => {
    this.emitted ??= { error };
    this.end();
  };

  private readonly onClose = (): void => {
    this.end();
    this.detach();
  };

  private end(): void {
    this.controller.abort(this.closeReason());
  }

  private detach(): void {
    this.stream.off?.('error', this.onError);
    this.stream.off?.('close', this.onClose);
    if (watchers.get(this.stream) === this) watchers.delete(this.stream);
  }
}
