// Distinguishes a file that was truncated or rewritten while being read from one that ended or grew,
// and leaves out what it grew by.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';
import { type BigIntStats, fstatSync } from 'node:fs';

/** How many bytes consecutive reads have in common. */
export const OVERLAP = 64;

/** `name` is the file's path, if it is known. */
export function fileChanged(
  name: string | Buffer | undefined,
  change: 'truncated' | 'rewritten' | 'replaced' | 'moved or deleted',
  offset?: number,
): ByteStringError {
  const subject = name === undefined ? 'The file' : describe(String(name));
  const place = offset === undefined ? '' : `, at offset ${offset}`;
  const message = `${subject} was ${change} while it was being read${place}. Read it again, or read a copy.`;
  return new ByteStringError('FILE_CHANGED', message, { offset });
}

/** Throws if the file has shrunk below `size` bytes. The size that a pseudo-file reports never shrinks. */
export function checkNotTruncated(fd: number, size: number, name?: string | Buffer): void {
  const now = fstatSync(fd).size;
  if (now < size) throw fileChanged(name, 'truncated', now);
}

/**
 * Checks the reads of one regular file. At the end of the file, it compares the size with the original.
 * Reads by position also overlap, which detects a file that was truncated and has grown again, without an
 * extra system call.
 */
export class ChangeDetector {
  /** How many already delivered bytes the next read must start with. */
  repeated = 0;
  /** The last bytes of the previous read. */
  private expected = B.empty;

  private constructor(
    private readonly fd: number,
    private readonly size: number,
    private readonly name: string | Buffer | undefined,
  ) {}

  /** Returns `undefined` for a pipe or a device. */
  static of(fd: number, stats: BigIntStats, name?: string | Buffer): ChangeDetector | undefined {
    return stats.isFile() ? new ChangeDetector(fd, Number(stats.size), name) : undefined;
  }

  /** A file without a size, as in `/proc`, may differ at each read, so its reads must not overlap. */
  get hasSize(): boolean {
    return this.size > 0;
  }

  /**
   * Returns the part of `bytes`, read at `position`, that the file had when it was opened. A pseudo-file has
   * more bytes than it reports, but its size does not grow.
   */
  withoutGrowth(bytes: ByteString, position: number): ByteString {
    const left = this.size - position;
    return bytes.length > left && fstatSync(this.fd).size > this.size ? B.take(bytes, left) : bytes;
  }

  checkSize(): void {
    checkNotTruncated(this.fd, this.size, this.name);
  }

  /**
   * Checks a read that began `repeated` bytes before `position`, and returns the bytes to deliver. If
   * `continues` is set, the overlap is left for the next read to deliver, so that a program may overwrite
   * the part of the file that it has received.
   */
  accept(bytes: ByteString, position: number, continues: boolean): ByteString {
    const { expected, repeated } = this;
    const fresh = B.drop(bytes, repeated);
    if (bytes.length < expected.length) {
      this.checkSize();
      throw fileChanged(this.name, 'truncated', position);
    }
    if (fresh.length > 0 && !B.startsWith(bytes, expected))
      throw fileChanged(this.name, 'rewritten', position);

    // A file in `/sys` is shorter than its reported size, and may differ each time that it is read.
    const isStable = continues || position + fresh.length >= this.size;
    this.expected = isStable ? B.copy(B.takeEnd(bytes, OVERLAP)) : B.empty;
    this.repeated = continues ? 0 : this.expected.length;
    return continues ? B.dropEnd(fresh, OVERLAP) : fresh;
  }
}
