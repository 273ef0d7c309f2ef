// Metadata that a source can offer to a reader, besides its bytes.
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
 * Returns the file position at which a source starts. It is 0 except for a range of a file, or a file that
 * is followed from some later point. Only position 0 can hold a byte order mark.
 *
 * @example
 * originOf(file('orders.csv', { start: 3 })); // => 3
 */
export function originOf(source: unknown): number {
  return traitsOf(source)[ORIGIN] ?? 0;
}

/**
 * Returns whether a source comes from `file` and a second pass would read the same bytes. That is not true
 * of a named pipe, or of a file in `/proc`.
 *
 * @example
 * isRepeatableFile(file('orders.csv')); // => true
 */
export function isRepeatableFile(source: unknown): boolean {
  return traitsOf(source)[FILE]?.isRepeatable() ?? false;
}

/**
 * For a source from `file`, returns a source that behaves as if `reuseMemory` were set: each chunk is valid
 * only until the next is requested. For any other source, returns `undefined`.
 *
 * @example
 * withReusedMemory(utf8('a')); // => undefined
 */
export function withReusedMemory(
  source: unknown,
): (Iterable<ByteString> & AsyncIterable<ByteString>) | undefined {
  return traitsOf(source)[FILE]?.recycled();
}
