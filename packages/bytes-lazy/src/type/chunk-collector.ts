import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkOptions, checkSize, type OptionNames } from '@bytestring/bytes-core/extend';

/** A limit on how many bytes are collected in memory. */
export interface LimitOptions {
  /** The maximum number of bytes to accept. Longer input throws `LIMIT_EXCEEDED`. The default is 4 GiB. */
  readonly limit?: number | undefined;
}

const OPTIONS: OptionNames<LimitOptions> = { limit: true };

/** Collects chunks, and throws if their total length exceeds a limit. */
export class ChunkCollector {
  readonly chunks: ByteString[] = [];
  private total = 0;
  private readonly limit: number;

  constructor(options: LimitOptions, caller: string) {
    const { limit = 2 ** 32 } = checkOptions(options, OPTIONS, caller);
    this.limit = checkSize(limit, 0, 'limit');
  }

  add(chunk: ByteString): void {
    const { limit } = this;
    if ((this.total += chunk.length) > limit) {
      const message = `The input is longer than the limit of ${limit} bytes. Raise the limit, or work a chunk at a time.`;
      throw new ByteStringError('LIMIT_EXCEEDED', message, { offset: limit });
    }
    this.chunks.push(chunk);
  }
}
