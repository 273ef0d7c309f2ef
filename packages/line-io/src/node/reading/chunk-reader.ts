import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeAllocate, unsafeView } from '@bytestring/bytes-core/unsafe';
import { readSome, readSomeSync } from '../system.js';

/** Small enough to be scanned while it is still in the cache. */
export const CHUNK_SIZE = 65_536;
/** Large enough to hide a round trip through the thread pool. */
const LARGEST_CHUNK = 1_048_576;
/** A chunk that is in use for much longer outlives the young generation, and is freed late. */
const CHUNK_LIFE_MS = 2;

/** Reads a descriptor into fresh memory, so that chunks stay valid. Short reads share a buffer. */
export class ChunkReader {
  private room = B.empty;

  constructor(
    private readonly fd: number,
    private bufferSize: number,
    /** Where to read next, or `null` for the descriptor's own position. */
    private position: number | null = null,
    private remaining = Infinity,
  ) {}

  nextSync(): ByteString | undefined {
    return this.remaining > 0
      ? this.claim(readSomeSync(this.fd, this.target(), this.position))
      : undefined;
  }

  async next(): Promise<ByteString | undefined> {
    return this.remaining > 0
      ? this.claim(await readSome(this.fd, this.target(), this.position))
      : undefined;
  }

  *[Symbol.iterator](): Generator<ByteString> {
    for (let chunk; (chunk = this.nextSync());) yield chunk;
  }

  /** With `ahead`, the next read overlaps the use of this chunk. That suits only a regular file. */
  async *chunks(ahead: boolean): AsyncGenerator<ByteString> {
    let early: Promise<ByteString | undefined> | undefined;
    try {
      for (let chunk; (chunk = await (early ?? this.next()));) {
        early = ahead ? this.next() : undefined;
        early?.catch(() => undefined);
        const before = performance.now();
        yield chunk;
        if (ahead) this.pace(chunk.length, performance.now() - before);
      }
    } finally {
      // The descriptor must not be closed under a read.
      await early?.catch(() => undefined);
    }
  }

  protected allocate(size: number): ByteString {
    return unsafeAllocate(size);
  }

  /** Reads more at a time for a quick consumer, and less for a slow one. */
  private pace(length: number, milliseconds: number): void {
    const fitting = Math.min((length * CHUNK_LIFE_MS) / milliseconds, 2 * length, LARGEST_CHUNK);
    this.bufferSize = Math.max(2 ** Math.floor(Math.log2(fitting)), CHUNK_SIZE);
  }

  private target(): Uint8Array {
    if (this.room.length === 0)
      this.room = this.allocate(Math.min(this.bufferSize, this.remaining));
    return unsafeView(B.take(this.room, this.remaining));
  }

  private claim(count: number): ByteString | undefined {
    const [chunk, room] = B.splitAt(this.room, count);
    this.room = room;
    this.remaining -= count;
    if (this.position !== null) this.position += count;
    return count > 0 ? chunk : undefined;
  }
}

/**
 * For a consumer that is done with each chunk before it asks for the next. Using the same memory again
 * halves the cost of reading, and makes a longer chunk worth while.
 */
export class RecyclingReader extends ChunkReader {
  private readonly buffers = [B.empty];

  constructor(fd: number, bufferSize: number, position?: number | null, remaining?: number) {
    super(fd, 2 * bufferSize, position, remaining);
  }

  override chunks(ahead: boolean): AsyncGenerator<ByteString> {
    // One is filled while the other is in use.
    if (ahead) this.buffers.push(B.empty);
    return super.chunks(ahead);
  }

  protected override allocate(size: number): ByteString {
    const { buffers } = this;
    if (buffers.reverse()[0]!.length < size) buffers[0] = unsafeAllocate(size);
    return B.take(buffers[0]!, size);
  }
}
