// Metadata that a source can offer to a reader, besides its bytes.
//
// The keys are registered symbols, so that one copy of this package understands the sources of another.
import type { ByteString } from '@bytestring/bytes-core';

export const ORIGIN = /* @__PURE__ */ Symbol.for('@bytestring/line-io/origin');
export const FILE = /* @__PURE__ */ Symbol.for('@bytestring/line-io/file');
export const HEAD = /* @__PURE__ */ Symbol.for('@bytestring/line-io/head');
export const REQUIRES_END = /* @__PURE__ */ Symbol.for('@bytestring/line-io/requires-end');
export const REPEATABLE = /* @__PURE__ */ Symbol.for('@bytestring/line-io/repeatable');
export const COMPRESSED = /* @__PURE__ */ Symbol.for('@bytestring/line-io/compressed');
const LINE_MAP = /* @__PURE__ */ Symbol.for('@bytestring/line-io/line-map');
export const WHOLE_LINES = /* @__PURE__ */ Symbol.for('@bytestring/line-io/whole-lines');

export interface FileTraits {
  recycled(): Iterable<ByteString> & AsyncIterable<ByteString>;
}

interface Traits {
  readonly [ORIGIN]?: number;
  readonly [FILE]?: FileTraits;
  readonly [HEAD]?: Iterable<ByteString>;
  readonly [REQUIRES_END]?: boolean;
  readonly [REPEATABLE]?: () => boolean;
  /** Returns how many compressed bytes the latest pass has read, or `undefined` if they are not compressed. */
  readonly [COMPRESSED]?: (() => number | undefined) | undefined;
  readonly [LINE_MAP]?: ((line: number) => number) | undefined;
  /** The same source, but it throws at a line that it would otherwise have to end itself. */
  readonly [WHOLE_LINES]?: AsyncIterable<ByteString>;
}

export const traitsOf = (source: unknown): Traits => Object(source) as object;

/** The part of Node's `net.Socket` that tells a network connection from a pipe. */
interface SocketLike {
  readonly encrypted?: boolean;
  readonly remotePort?: number;
  readonly pending?: boolean;
  readonly destroyed?: boolean;
  readonly _handle?: object | null;
}

function isNetworkSocket(source: object): boolean {
  if (!('remotePort' in source)) return false;
  const { encrypted, remotePort, pending, destroyed, _handle } = source as SocketLike;
  if (encrypted === true || remotePort !== undefined) return true;
  // Until a socket has connected, only its handle shows its kind.
  return pending === true && !destroyed && _handle?.constructor.name !== 'Pipe';
}

/**
 * Returns whether a last line without its line end is an error by default. It is on a TCP or TLS socket,
 * where nothing else shows that the peer was cut off, and on a reader that was given `requireEnd`.
 *
 * @example
 * requiresEnd(new Reader(utf8('a'), { requireEnd: true })); // => true
 */
export function requiresEnd(source: unknown): boolean {
  return traitsOf(source)[REQUIRES_END] ?? isNetworkSocket(Object(source) as object);
}

/**
 * For a file that is followed from some later point, returns the bytes before that point, which hold any
 * header.
 *
 * @example
 * headOf(file('orders.csv')); // => undefined
 */
export function headOf(source: unknown): Iterable<ByteString> | undefined {
  return traitsOf(source)[HEAD];
}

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
 * Returns the traits that a wrapper of `source` takes over, if it delivers the same bytes once.
 *
 * @example
 * requiresEnd(streamTraitsOf(new Reader(utf8('a'), { requireEnd: true }))); // => true
 */
export function streamTraitsOf(source: unknown): object {
  return {
    [REQUIRES_END]: requiresEnd(source),
    [COMPRESSED]: compressedCounterOf(source),
    [LINE_MAP]: lineMapOf(source),
  };
}

/**
 * Returns the traits of a source that is extracted from a file. Its functions describe the latest pass: how many bytes of
 * the file it has read, and on which line of the file one of its own lines starts.
 *
 * @example
 * lineMapOf(extractTraits(false, () => 0, (line) => line + 1))?.(1); // => 2
 */
export function extractTraits(
  isRepeatable: boolean,
  bytesRead: () => number,
  lineInFile: (line: number) => number,
): object {
  return { [REPEATABLE]: () => isRepeatable, [COMPRESSED]: bytesRead, [LINE_MAP]: lineInFile };
}

/**
 * Returns the `lineInFile` of a source that has `extractTraits`.
 *
 * @example
 * lineMapOf(utf8('a')); // => undefined
 */
export function lineMapOf(source: unknown): ((line: number) => number) | undefined {
  return traitsOf(source)[LINE_MAP];
}

/**
 * For a source from `decompressed`, returns a function that gives the number of compressed bytes read so far.
 * Progress counts those, since only they can be compared with the size of a file.
 *
 * @example
 * compressedCounterOf(file('orders.csv')); // => undefined
 */
export function compressedCounterOf(source: unknown): (() => number | undefined) | undefined {
  return traitsOf(source)[COMPRESSED];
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
