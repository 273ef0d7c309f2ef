/** Lets overlapping calls go one at a time, in the order in which they were made. */
export class CallQueue {
  private waiting = 0;
  private latest: Promise<unknown> = Promise.resolve();

  /** Whether a call made now would be first. */
  get idle(): boolean {
    return this.waiting === 0;
  }

  /** Runs `action` when all earlier ones have settled. */
  enqueue<T>(action: () => Promise<T>): Promise<T> {
    this.waiting++;
    const result = this.latest.then(action).finally(() => this.waiting--);
    this.latest = result.catch(() => undefined);
    // A promise of its own, so that a failure nobody awaits is still reported.
    return result.then();
  }
}
