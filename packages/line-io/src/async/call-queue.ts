/** Runs overlapping calls one at a time, in the order in which they were made. */
export class CallQueue {
  private waiting = 0;
  private latest: Promise<unknown> = Promise.resolve();

  /** Whether no call is running or waiting. */
  get idle(): boolean {
    return this.waiting === 0;
  }

  /** Runs `action` when all earlier ones have settled. */
  enqueue<T>(action: () => Promise<T>): Promise<T> {
    this.waiting++;
    const result = this.latest.then(action).finally(() => this.waiting--);
    this.latest = result.catch(() => undefined);
    // Return a separate promise, so that a rejection that nobody awaits is still reported as unhandled.
    return result.then();
  }
}
