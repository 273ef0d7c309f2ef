import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeAllocate, unsafeView } from '@bytestring/bytes-core/unsafe';
import { fstatSync } from 'node:fs';
import { readSome, readSomeSync } from '../system.js';
import { ChangeDetector, OVERLAP } from './change-detector.js';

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
    private readonly detector?: ChangeDetector,
  ) {}

  nextSync(): ByteString | undefined {
    if (this.remaining <= 0) return undefined;
    const target = this.target();
    return this.claim(readSomeSync(this.fd, target, this.readPosition), target.length);
  }

  async next(): Promise<ByteString | undefined> {
    if (this.remaining <= 0) return undefined;
    const target = this.target();
    return this.claim(await readSome(this.fd, target, this.readPosition), target.length);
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

  private get repeated(): number {
    return this.detector?.repeated ?? 0;
  }

  private get readPosition(): number | null {
    return this.position === null ? null : this.position - this.repeated;
  }

  private target(): Uint8Array {
    const overlap = this.detector && this.position !== null ? OVERLAP : 0;
    if (this.room.length <= 2 * overlap)
      this.room = this.allocate(Math.min(this.bufferSize, this.remaining) + overlap);
    return unsafeView(B.take(this.room, this.repeated + this.remaining));
  }

  private claim(count: number, requested: number): ByteString | undefined {
    const { detector, position } = this;
    const [bytes, room] = B.splitAt(this.room, count);
    this.room = room;
    const continues = count === requested && count < this.repeated + this.remaining;
    const chunk =
      detector && position !== null ? detector.accept(bytes, position, continues) : bytes;
    if (chunk.length === 0) {
      detector?.checkSize();
      return undefined;
    }
    this.remaining -= chunk.length;
    if (position !== null) this.position = position + chunk.length;
    return chunk;
  }
}

/** Reads from a descriptor's own position. If it is a regular file, a truncation throws. */
export function descriptorReader(fd: number): ChunkReader {
  let detector: ChangeDetector | undefined;
  try {
    detector = ChangeDetector.of(fd, fstatSync(fd, { bigint: true }));
  } catch {
    // The first read reports a bad descriptor.
  }
  return new ChunkReader(fd, CHUNK_SIZE, null, Infinity, detector);
}

/**
 * For a consumer that is done with each chunk before it asks for the next. Using the same memory again
 * halves the cost of reading, and makes a longer chunk worth while.
 */
export class RecyclingReader extends ChunkReader {
  private readonly buffers = [B.empty];

  constructor(
    fd: number,
    bufferSize: number,
    position?: number | null,
    remaining?: number,
    detector?: ChangeDetector,
  ) {
    super(fd, 2 * bufferSize, position, remaining, detector);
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
