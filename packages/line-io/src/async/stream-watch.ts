// Learns how a Node stream ends, with one pair of listeners for all of its readers and writers.

/** The part of a Node stream that is watched. */
export interface Watchable {
  readonly errored?: unknown;
  readonly closed?: boolean;
  on(event: string, listener: (error?: unknown) => void): unknown;
  off?(event: string, listener: (error?: unknown) => void): unknown;
}

const watches = /* @__PURE__ */ new WeakMap<Watchable, StreamWatch>();

/** As Node has it, for a stream that was destroyed without an error. */
function prematureClose(): Error {
  return Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

export class StreamWatch {
  private emitted: { error: unknown } | undefined;
  private readonly controller = new AbortController();
  private users = 0;

  private constructor(private readonly stream: Watchable) {
    stream.on('error', this.onError);
    stream.on('close', this.onClose);
  }

  /** An error does not crash the process until the stream closes, or each caller has called `release`. */
  static of(stream: Watchable): StreamWatch {
    const watch = watches.get(stream) ?? new StreamWatch(stream);
    watches.set(stream, watch);
    watch.users++;
    // It may have closed and have yet to emit its error, so the listeners stay.
    if (stream.closed) watch.end();
    return watch;
  }

  /** Aborts when the stream fails or closes. Its reason explains a call that was not done by then. */
  get over(): AbortSignal {
    return this.controller.signal;
  }

  /** The stream's own error, which says more than the "destroyed" that a later call is told. */
  get failure(): { error: unknown } | undefined {
    const error = this.stream.errored;
    return this.emitted ?? (error ? { error } : undefined);
  }

  explanation(): unknown {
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
    this.controller.abort(this.explanation());
  }

  private detach(): void {
    this.stream.off?.('error', this.onError);
    this.stream.off?.('close', this.onClose);
    if (watches.get(this.stream) === this) watches.delete(this.stream);
  }
}
