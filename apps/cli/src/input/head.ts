import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Reader } from '@bytestring/line-io';
import { HEAD_SIZE } from './detection.js';

const MAX_HEAD_SIZE = 64 * HEAD_SIZE;
const MIN_HEAD_LINES = 3;

/** Returns a copy of the start of the input. It includes a few whole lines, unless they are very long. */
export async function peekHead(reader: Reader): Promise<ByteString> {
  for (let size = HEAD_SIZE; ; size *= 4) {
    const head = await reader.peek(size);
    const hasLines = [0x0a, 0x0d].some((lineEnd) => B.count(head, lineEnd) >= MIN_HEAD_LINES);
    if (hasLines || head.length < size || size >= MAX_HEAD_SIZE) return B.copy(head);
  }
}
