import { invalidArgument } from '../errors/arguments.js';
import { BLOCK_SIZE } from '../kernels/contract.js';
import { kernelsFor } from '../kernels/index.js';
import { borrow, type BytesLike, type ByteString, viewOf } from '../type/byte-string.js';
import { allocate } from '../type/memory.js';

/** Up to this length, a loop is faster than copying the bytes and the table for the kernel. */
const TRANSLATE_THRESHOLD = 256;

/**
 * Replaces each byte by the byte at that position in `table`, which must be 256 bytes long. O(n).
 *
 * @example
 * const inverted = unfoldr(255, (byte) => (byte < 0 ? undefined : [byte, byte - 1]));
 * translate(hex('000f'), inverted); // => hex('fff0')
 */
export function translate(bytes: BytesLike, table: BytesLike): ByteString {
  const source = borrow(bytes, 'translate');
  const entries = borrow(table, 'translate');
  if (entries.length !== 256)
    throw invalidArgument('translate', 'the length of the table to be 256', entries.length);
  const result = allocate(source.length);
  if (source.length <= TRANSLATE_THRESHOLD || !translateBlocks(source, entries, result))
    translateBytes(source, entries, result);
  return result;
}

function translateBytes(
  { data, start, length }: ByteString,
  table: ByteString,
  out: ByteString,
): void {
  const { data: entries, start: first } = table;
  const { data: target, start: to } = out;
  for (let i = 0; i < length; i++) target[to + i] = entries[first + data[start + i]!]!;
}

/** Returns `false` where there is no kernel. */
function translateBlocks(
  { data, start, length }: ByteString,
  table: ByteString,
  out: ByteString,
): boolean {
  const kernels = kernelsFor(length);
  if (!kernels.translate) return false;
  for (let from = 0; from < length; from += BLOCK_SIZE) {
    const to = Math.min(from + BLOCK_SIZE, length);
    kernels.translate(data, start + from, start + to, viewOf(table), viewOf(out).subarray(from));
  }
  return true;
}
