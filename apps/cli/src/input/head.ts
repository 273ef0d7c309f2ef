import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Reader } from '@bytestring/line-io';
import { HEAD_SIZE } from './detection.js';

const LARGEST_HEAD = 64 * HEAD_SIZE;
const ENOUGH_LINES = 3;

/** A copy of the input's start, which has a few whole lines unless they are very long. */
export async function peekHead(reader: Reader): Promise<ByteString> {
  for (let size = HEAD_SIZE; ; size *= 4) {
    const head = await reader.peek(size);
    const hasLines = [0x0a, 0x0d].some((lineEnd) => B.count(head, lineEnd) >= ENOUGH_LINES);
    if (hasLines || head.length < size || size >= LARGEST_HEAD) return B.copy(head);
  }
}
