// Pulls chunks from a source, and sees to it that a failure never looks like the end.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { abortable } from '../async/abort.js';
import { type Chunks, GIVE_BACK, isLender, type Leftover, NOTHING_LEFT } from './leftover.js';
import { open, openSync } from './open.js';
import { type Chunk, type Source, type SourceSync, toBytes } from './source.js';

/** A larger chunk is handed on in pieces, which bounds a batch and the time between abort checks. */
const LARGEST_PIECE = 65_536;

/** Says what a reading has not used. It is asked only if the source can take that back. */
export type Unused = () => Leftover;

/** Makes bytes of what a source gives, and is told of its end too. */
export type Convert = (chunk: unknown, isEnd: boolean) => ByteString;

const bytesOnly: Convert = (chunk, isEnd) => (isEnd ? B.empty : toBytes(chunk));

const nothingUnused: Unused = () => NOTHING_LEFT;

abstract class Pieces<C extends Chunks> {
  isClosed = false;
  protected failure: { error: unknown } | undefined;
  private rest = B.empty;
  private ended = false;

  constructor(
    protected readonly chunks: C,
    private readonly convert: Convert,
  ) {}

  get failed(): boolean {
    return this.failure !== undefined;
  }

  /** Some of the bytes that have arrived, or `undefined` if there are none. A chunk that fits is given itself. */
  take(most = LARGEST_PIECE): ByteString | undefined {
    const [piece, rest] =
      this.rest.length > most ? B.splitAt(this.rest, most) : [this.rest, B.empty];
    this.rest = rest;
    return piece.length > 0 ? piece : undefined;
  }

  /** Undoes a `take`. */
  putBack(piece: ByteString): void {
    this.rest = B.append(piece, this.rest);
  }

  /** Whether the source must be asked before there is anything to say. */
  protected get starved(): boolean {
    if (this.failure) throw this.failure.error;
    return this.rest.length === 0 && !this.ended && !this.isClosed;
  }

  /** An iterator that has ended has closed itself, but a lender is waiting to be let go. */
  protected get needsReturn(): boolean {
    return !this.ended || isLender(this.chunks);
  }

  protected accept(next: IteratorResult<Chunk, unknown>): void {
    this.ended = next.done === true;
    this.rest = this.convert(next.value, this.ended);
  }

  /** A source that has failed has already said why it cannot close. */
  protected unlessExplained(error: unknown): void {
    if (!this.failure) throw error;
  }

  protected giveBack(unused: Unused): void {
    const { chunks } = this;
    if (!isLender(chunks)) return;
    const leftover = unused();
    chunks[GIVE_BACK]({ ...leftover, bytes: B.append(leftover.bytes, this.rest) });
    this.rest = B.empty;
  }
}

export class FeedSync extends Pieces<Iterator<Chunk, unknown>> {
  constructor(source: SourceSync, keepOpen = false, convert = bytesOnly) {
    super(openSync(source, keepOpen), convert);
  }

  /** Some bytes, or `undefined` at the end. */
  next(most?: number): ByteString | undefined {
    try {
      while (this.starved) this.accept(this.chunks.next());
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    return this.take(most);
  }

  close(unused = nothingUnused): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.giveBack(unused);
    try {
      if (this.needsReturn) this.chunks.return?.();
    } catch (error) {
      this.unlessExplained(error);
    }
  }

  /** Closes after a failure, which says more than any failure to close. */
  abandon(unused?: Unused): void {
    try {
      this.close(unused);
    } catch {
      // The caller throws the first one.
    }
  }
}

export class Feed extends Pieces<Chunks> {
  /** The one read of the source in flight. It outlives an aborted call, and never rejects. */
  private pending: Promise<void> | undefined;
  private wake: (() => void) | undefined;

  constructor(source: Source, keepOpen = false, convert = bytesOnly) {
    super(open(source, keepOpen), convert);
  }

  /** Waits until `take` has bytes, the source has ended, or the feed is closed. */
  async fill(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    while (this.starved) await abortable((this.pending ??= this.pull()), signal);
  }

  /** Some bytes, or `undefined` at the end. */
  async next(signal?: AbortSignal, most?: number): Promise<ByteString | undefined> {
    await this.fill(signal);
    return this.take(most);
  }

  async close(unused = nothingUnused): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    const { chunks, pending } = this;
    if (!pending) this.giveBack(unused);
    if (!this.needsReturn) return;
    const closing = (async (): Promise<unknown> => chunks.return?.())();
    if (!pending) {
      await closing.catch((error: unknown) => this.unlessExplained(error));
    } else if (isLender(chunks)) {
      await Promise.all([closing, pending]);
      this.giveBack(unused);
    } else {
      // A generator closes only after its pending read, which may never finish.
      closing.catch(() => undefined);
      this.wake?.();
    }
  }

  /** Closes after a failure, which says more than any failure to close. */
  abandon(unused?: Unused): Promise<void> {
    return this.close(unused).catch(() => undefined);
  }

  private async pull(): Promise<void> {
    try {
      const next = await new Promise<IteratorResult<Chunk, unknown> | undefined>(
        (resolve, reject) => {
          this.wake = () => resolve(undefined);
          Promise.resolve(this.chunks.next()).then(resolve, reject);
        },
      );
      if (next) this.accept(next);
    } catch (error) {
      if (!this.isClosed) this.failure = { error };
    }
    this.pending = undefined;
  }
}
