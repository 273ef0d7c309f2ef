// Iterators over the items of a pipeline. A generator would be simpler, but costs several times as much
// for each item.
import { Opaque } from '@bytestring/bytes-core/extend';
import type { Source, SourceSync } from '@bytestring/line-io';
import { Blocks, BlocksSync } from './blocks.js';
import type { Pipeline, Run } from './runs.js';

const DONE = { done: true, value: undefined } as const;

/** A position in the current run. */
class RunCursor<T> extends Opaque {
  protected readonly signal: AbortSignal | undefined;
  private run: Run<T> | undefined;
  private row = 0;
  private end = 0;

  constructor({ parser }: Pipeline<T>) {
    super();
    this.signal = parser.dialect.signal;
  }

  protected get isReady(): boolean {
    return this.row < this.end && !this.signal?.aborted;
  }

  protected refill(run: Run<T> | undefined): void {
    this.run = run;
    this.row = run?.from ?? 0;
    this.end = run?.to ?? 0;
  }

  protected shift(): IteratorYieldResult<T> {
    return { done: false, value: this.run!.at(this.row++) };
  }
}

export class ItemsSync<T> extends RunCursor<T> implements IterableIterator<T> {
  private readonly blocks: BlocksSync;
  private readonly runs: Generator<Run<T>, undefined>;

  constructor(source: SourceSync, pipeline: Pipeline<T>) {
    super(pipeline);
    const blocks = (this.blocks = new BlocksSync(source, pipeline.parser));
    this.runs = (function* (): Generator<Run<T>, undefined> {
      for (const block of blocks) yield* pipeline.runsOf(block);
    })();
  }

  next(): IteratorResult<T, undefined> {
    if (this.isReady) return this.shift();
    if (this.signal?.aborted) {
      this.return();
      throw this.signal.reason;
    }
    const { value } = this.runs.next();
    this.refill(value);
    return value ? this.shift() : DONE;
  }

  return(): IteratorReturnResult<undefined> {
    this.refill(undefined);
    this.runs.return(undefined);
    this.blocks.close();
    return DONE;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** The asynchronous iterator. Overlapping calls to `next` are served in order. */
export class Items<T> extends RunCursor<T> implements AsyncIterableIterator<T> {
  private readonly blocks: Blocks;
  private readonly runs: AsyncGenerator<Run<T>, undefined>;
  /** Settles when all queued calls have settled. */
  private queue: Promise<unknown> | undefined;
  private isClosed = false;

  constructor(source: Source, pipeline: Pipeline<T>) {
    super(pipeline);
    const blocks = (this.blocks = new Blocks(source, pipeline.parser));
    this.runs = (async function* (): AsyncGenerator<Run<T>, undefined> {
      for await (const block of blocks) for (const run of pipeline.runsOf(block)) yield run;
    })();
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return !this.queue && this.isReady ? Promise.resolve(this.shift()) : this.enqueue();
  }

  async return(): Promise<IteratorReturnResult<undefined>> {
    this.isClosed = true;
    this.refill(undefined);
    // The source is closed first, because that ends a pending read.
    await this.blocks.close();
    await this.runs.return(undefined);
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private enqueue(): Promise<IteratorResult<T, undefined>> {
    const result = Promise.resolve(this.queue).then(() => this.advance());
    const leave = (): void => {
      if (this.queue === queue) this.queue = undefined;
    };
    const queue = (this.queue = result.then(leave, leave));
    return result.then();
  }

  private async advance(): Promise<IteratorResult<T, undefined>> {
    if (this.isReady) return this.shift();
    if (this.signal?.aborted) {
      await this.return();
      throw this.signal.reason;
    }
    const { value } = await this.runs.next().catch((error: unknown) => {
      if (this.isClosed) return DONE;
      throw error;
    });
    if (!value || this.isClosed) return DONE;
    this.refill(value);
    return this.shift();
  }
}
