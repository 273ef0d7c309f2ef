import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeAllocate, unsafeView } from '@bytestring/bytes-core/unsafe';
import { fstatSync } from 'node:fs';
import { readSome, readSomeSync } from '../system.js';
import { ChangeDetector, OVERLAP } from './change-detector.js';

/** Small enough to be scanned while it is still in the cache. */
export const CHUNK_SIZE = 65_536;
/** Large enough to hide a round trip through the thread pool. */
const MAX_CHUNK_SIZE = 1_048_576;
/** A chunk that is in use for much longer than this leaves the young generation, and is freed late. */
const TARGET_CHUNK_LIFETIME_MS = 2;

/** Reads a descriptor into fresh memory, so that chunks stay valid. Short reads share a buffer. */
export class DescriptorReader {
  private space = B.empty;
  private delivered = 0;

  constructor(
    private readonly fd: number,
    private bufferSize: number,
    /** Where to read next, or `null` for the descriptor's current position. */
    private position: number | null = null,
    private remaining = Infinity,
    private readonly detector?: ChangeDetector,
  ) {}

  nextSync(): ByteString | undefined {
    if (this.remaining <= 0) return undefined;
    const target = this.target();
    return this.finishRead(readSomeSync(this.fd, target, this.readPosition), target.length);
  }

  async next(): Promise<ByteString | undefined> {
    if (this.remaining <= 0) return undefined;
    const target = this.target();
    return this.finishRead(await readSome(this.fd, target, this.readPosition), target.length);
  }

  *[Symbol.iterator](): Generator<ByteString> {
    for (let chunk; (chunk = this.nextSync());) yield chunk;
  }

  /** With `readAhead`, the next read runs while this chunk is in use. Use that only for a regular file. */
  async *chunks(readAhead: boolean): AsyncGenerator<ByteString> {
    let prefetched: Promise<ByteString | undefined> | undefined;
    try {
      for (let chunk; (chunk = await (prefetched ?? this.next()));) {
        prefetched = readAhead ? this.next() : undefined;
        prefetched?.catch(() => undefined);
        const before = performance.now();
        yield chunk;
        if (readAhead) this.adjustBufferSize(chunk.length, performance.now() - before);
      }
    } finally {
      // The descriptor must not be closed during a read.
      await prefetched?.catch(() => undefined);
    }
  }

  protected allocate(size: number): ByteString {
    return unsafeAllocate(size);
  }

  /** Reads more at a time for a quick consumer, and less for a slow one. */
  private adjustBufferSize(length: number, milliseconds: number): void {
    const idealSize = Math.min(
      (length * TARGET_CHUNK_LIFETIME_MS) / milliseconds,
      2 * length,
      MAX_CHUNK_SIZE,
    );
    this.bufferSize = Math.max(2 ** Math.floor(Math.log2(idealSize)), CHUNK_SIZE);
  }

  private get repeated(): number {
    return this.detector?.repeated ?? 0;
  }

  private get readPosition(): number | null {
    return this.position === null ? null : this.position - this.repeated;
  }

  private target(): Uint8Array {
    const overlap = this.detector?.hasSize && this.position !== null ? OVERLAP : 0;
    if (this.space.length <= 2 * overlap)
      this.space = this.allocate(Math.min(this.bufferSize, this.remaining) + overlap);
    return unsafeView(B.take(this.space, this.repeated + this.remaining));
  }

  private finishRead(count: number, requested: number): ByteString | undefined {
    const { detector, position } = this;
    const [bytes, space] = B.splitAt(this.space, count);
    this.space = space;
    const continues = count === requested && count < this.repeated + this.remaining;
    const fresh =
      detector?.hasSize && position !== null ? detector.accept(bytes, position, continues) : bytes;
    // A descriptor's own position is unknown, but it is no less than the number of bytes delivered.
    const chunk = detector?.withoutGrowth(fresh, position ?? this.delivered) ?? fresh;
    if (chunk.length === 0) {
      detector?.checkSize();
      return undefined;
    }
    this.delivered += chunk.length;
    this.remaining = chunk.length < fresh.length ? 0 : this.remaining - chunk.length;
    if (position !== null) this.position = position + chunk.length;
    return chunk;
  }
}

/** Reads from a descriptor's current position. Reading throws if a regular file is truncated. */
export function descriptorReader(fd: number): DescriptorReader {
  let detector: ChangeDetector | undefined;
  try {
    detector = ChangeDetector.of(fd, fstatSync(fd, { bigint: true }));
  } catch {
    // The first read reports a bad descriptor.
  }
  return new DescriptorReader(fd, CHUNK_SIZE, null, Infinity, detector);
}

/**
 * A reader for a consumer that finishes with each chunk before it requests the next. Reusing memory halves
 * the cost of reading, and makes larger chunks worthwhile.
 */
export class RecyclingReader extends DescriptorReader {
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

  override chunks(readAhead: boolean): AsyncGenerator<ByteString> {
    // One buffer is filled while the other is in use.
    if (readAhead) this.buffers.push(B.empty);
    return super.chunks(readAhead);
  }

  protected override allocate(size: number): ByteString {
    const { buffers } = this;
    if (buffers.reverse()[0]!.length < size) buffers[0] = unsafeAllocate(size);
    return B.take(buffers[0]!, size);
  }
}
