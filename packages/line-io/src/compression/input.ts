import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import type { SourceReader } from '../sources/source-reader.js';
import { type Compression, compressionOf } from './formats.js';

/** Large enough to hide a round trip through the thread pool. */
export const BLOCK_SIZE = 1_048_576;

/** The input of a decompressor. It counts the bytes that were taken, so that an error can name its place. */
export class CompressedInput {
  offset = 0;
  /** Whether the source has failed, in which case its error is the one to report. */
  private hasFailed = false;
  private hasEnded = false;

  constructor(
    private readonly source: SourceReader,
    readonly signal: AbortSignal | undefined,
  ) {}

  async next(): Promise<ByteString | undefined> {
    try {
      const chunk = await this.source.next(this.signal, BLOCK_SIZE);
      this.offset += chunk?.length ?? 0;
      this.hasEnded = !chunk;
      return chunk;
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  unread(bytes: ByteString): void {
    this.source.pushBack(bytes);
    this.offset -= bytes.length;
    this.hasEnded = false;
  }

  /** Returns the format of what comes next. It waits for another byte only if that could decide it. */
  async format(): Promise<Compression | 'none'> {
    let head = B.empty;
    let format;
    for (let chunk; !format && (chunk = await this.next());)
      format = compressionOf((head = B.append(head, chunk)));
    this.unread(head);
    return format ?? 'none';
  }

  /**
   * Returns the error to throw after a decoder has failed with `cause`. A failure at the end of the input
   * means that the input was cut short.
   */
  errorFor(format: Compression, cause: unknown): unknown {
    if (this.hasFailed) return cause;
    const { offset } = this;
    const [code, problem] = this.hasEnded
      ? (['UNEXPECTED_END', `cut short at offset ${offset}`] as const)
      : (['INVALID_ENCODING', `damaged before offset ${offset}: ${reasonOf(cause)}`] as const);
    return new ByteStringError(code, `The ${format} data is ${problem}.`, { offset, cause });
  }
}

const reasonOf = (cause: unknown): string => (cause as Error).message.replace(/\.$/, '');
