import { isByteString } from '@bytestring/bytes-core';
import { createHash } from 'node:crypto';

/** One contender's result in one round. */
export interface Sample {
  readonly milliseconds: number;
  readonly answer: string;
  readonly peakBytes?: number | undefined;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** The same for equal results, whichever library's types they come in. */
export function digest(result: unknown): string {
  if (Array.isArray(result)) return digest(result.map(digest).join());
  if (typeof result === 'number' || typeof result === 'boolean') return String(result);
  const content = isByteString(result)
    ? result.toUint8Array()
    : result instanceof Uint8Array
      ? result
      : JSON.stringify(result);
  return createHash('sha1').update(content).digest('hex');
}
