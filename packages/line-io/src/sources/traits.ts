// What a source can tell a reader apart from its bytes.
//
// The keys are registered symbols, so that one copy of this package understands the sources of another.
// Released versions of records also read them directly, so their names and meanings are fixed.
import type { ByteString } from '@bytestring/bytes-core';

export const ORIGIN = /* @__PURE__ */ Symbol.for('@bytestring/line-io/origin');
export const FILE = /* @__PURE__ */ Symbol.for('@bytestring/line-io/file');

export interface FileTraits {
  recycled(): Iterable<ByteString> & AsyncIterable<ByteString>;
  isRepeatable(): boolean;
}

const traitsOf = (source: unknown): { [ORIGIN]?: number; [FILE]?: FileTraits } =>
  Object(source) as object;

/**
 * The position in its file at which a source starts. It is 0 except for a range of a file, or a file that is
 * followed from some later point. Only position 0 can hold a byte order mark.
 *
 * @example
 * originOf(file('orders.csv', { start: 3 })); // => 3
 */
export function originOf(source: unknown): number {
  return traitsOf(source)[ORIGIN] ?? 0;
}

/**
 * Whether a source comes from `file`, and a second pass would give the same bytes. That is not so for a
 * named pipe, or for a file in `/proc`.
 *
 * @example
 * isRepeatableFile(file('orders.csv')); // => true
 */
export function isRepeatableFile(source: unknown): boolean {
  return traitsOf(source)[FILE]?.isRepeatable() ?? false;
}

/**
 * For a source from `file`, the same bytes as with `reuseMemory`: each chunk is valid only until the next is
 * asked for. For any other source it gives `undefined`.
 *
 * @example
 * withReusedMemory(utf8('a')); // => undefined
 */
export function withReusedMemory(
  source: unknown,
): (Iterable<ByteString> & AsyncIterable<ByteString>) | undefined {
  return traitsOf(source)[FILE]?.recycled();
}
