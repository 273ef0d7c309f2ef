// The `LazyByteString` class, its evaluator, and the operations behind its methods. These three parts
// depend on each other, so they are in one module. To force a value is to compute its first chunk.
import * as B from '@bytestring/bytes-core';
import type { BytesLike, ByteString, Ordering } from '@bytestring/bytes-core';
import { checkCount, invalidArgument, owned, preview } from '@bytestring/bytes-core/extend';
import { ChunkCollector, type LimitOptions } from './chunk-collector.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/LazyByteString');
/** `@bytestring/line-io` calls the method with this key, so its name and meaning are fixed. */
const CHUNKS = /* @__PURE__ */ Symbol.for('@bytestring/LazyByteString/chunks');
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The longest string that V8 can make. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** The result of forcing a non-empty value: its first chunk, and the rest. */
export interface Cell {
  readonly chunk: ByteString;
  readonly right: LazyByteString;
}

/**
 * Computes a value from the result of forcing another value, which is `undefined` if that value is
 * empty.
 */
export type Resume = (cell: Cell | undefined) => LazyByteString;

/** A strict or lazy byte string, or an array, which is copied. */
export type Bytes = BytesLike | LazyByteString;

/**
 * An immutable sequence of strict chunks, which is computed on demand and may be infinite.
 *
 * Chunks are not cached. Holding a value does not retain the chunks that were read from it, and a
 * second pass computes them again, so callbacks should be pure. Use `cache` to keep the chunks.
 */
export class LazyByteString implements Iterable<number> {
  // A value has one of four shapes, depending on which fields are set. Other copies of this package read
  // these fields, so they must not change.
  //
  //   chunk, right    a non-empty chunk, then `right`
  //   left, right     `left`, then `right`
  //   left, resume    the result of `resume(force(left))`
  //   none            empty
  /** @internal */
  declare chunk: ByteString | undefined;
  /** @internal */
  declare left: LazyByteString | undefined;
  /** @internal */
  declare right: LazyByteString | undefined;
  /** @internal */
  declare resume: Resume | undefined;
  /**
   * The length, if it is known without forcing anything.
   * @internal
   */
  declare size: number | undefined;

  private constructor(
    chunk: ByteString | undefined,
    left: LazyByteString | undefined,
    right: LazyByteString | undefined,
    resume: ((cell: never) => LazyByteString) | undefined,
    size: number | undefined,
  ) {
    this.chunk = chunk;
    this.left = left;
    this.right = right;
    this.resume = resume as Resume | undefined;
    this.size = size;
  }

  /** @internal */
  static of(
    chunk: ByteString | undefined,
    left: LazyByteString | undefined,
    right: LazyByteString | undefined,
    resume: Resume | undefined,
    size: number | undefined,
  ): LazyByteString {
    return new LazyByteString(chunk, left, right, resume, size);
  }

  /** Returns the byte at `index`, or `undefined`. A negative index counts from the end. */
  at(index: number): number | undefined {
    return at(this, index);
  }

  /**
   * Returns the bytes from `start` up to `end`. A negative position counts from the end, so the whole
   * value is read immediately unless its length is already known.
   */
  slice(start?: number, end?: number): LazyByteString {
    return slice(this, start, end);
  }

  /** Returns whether both hold the same bytes, however they are chunked. */
  equals(other: Bytes): boolean {
    return equals(this, other);
  }

  /** Returns a copy of all the bytes. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return toStrict(this).toUint8Array();
  }

  /** Decodes all the bytes as UTF-8. Throws if they are not valid, or are more than 512 MiB. */
  toString(...none: []): string {
    return toStrict(this, { limit: MAX_STRING_LENGTH }).toString(...none);
  }

  /** Returns all the bytes as base64. Throws for more than 384 MiB. */
  toJSON(): string {
    return toStrict(this, { limit: (MAX_STRING_LENGTH / 4) * 3 }).toJSON();
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const chunk of iterateChunks(this)) yield* chunk;
  }

  get [Symbol.toStringTag](): 'LazyByteString' {
    return 'LazyByteString';
  }

  /** @internal */
  [CHUNKS](): Iterator<ByteString> {
    return iterateChunks(this);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return inspectText(this);
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is LazyByteString {
    return isLazyByteString(value);
  }
}

/** The empty lazy byte string. */
export const empty: LazyByteString = /* @__PURE__ */ LazyByteString.of(
  undefined,
  undefined,
  undefined,
  undefined,
  0,
);

/** Returns whether `value` is a `LazyByteString`, from any copy of this package. */
export function isLazyByteString(value: unknown): value is LazyByteString {
  return (value as LazyByteString | undefined)?.[BRAND] === true;
}

export function checkLazy(value: LazyByteString, caller: string): LazyByteString {
  if ((value as LazyByteString | undefined)?.[BRAND] === true) return value;
  throw invalidArgument(caller, 'a LazyByteString (see fromStrict)', value);
}

/** Converts a strict or lazy byte string to a lazy value. */
export function lazyOf(value: Bytes, caller: string): LazyByteString {
  return isLazyByteString(value) ? value : leaf(owned(value, caller));
}

/** Returns a value that is one strict chunk and nothing more, which is called a leaf. */
export function leaf(bytes: ByteString): LazyByteString {
  return bytes.length === 0
    ? empty
    : LazyByteString.of(bytes, undefined, empty, undefined, bytes.length);
}

/** Work on a longer leaf stays deferred, because the program may never need its result. */
const MAX_LEAF_LENGTH = 1024;

/**
 * Returns the bytes of a short leaf, such as a line, or `undefined` for any other value. Calling the strict
 * function on them at once costs less than deferring the call.
 */
export function leafBytes(lazy: LazyByteString, caller: string): ByteString | undefined {
  const { chunk, size } = checkLazy(lazy, caller);
  return chunk !== undefined && chunk.length === size && size <= MAX_LEAF_LENGTH
    ? chunk
    : undefined;
}

// The functions that build and evaluate the four shapes. Evaluation keeps its own stack, so deep nesting
// cannot overflow the call stack.

const addSizes = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? undefined : a + b;

/** Returns `chunk`, which may be empty, followed by `rest`. */
export function prependChunk(chunk: ByteString, rest: LazyByteString): LazyByteString {
  if (chunk.length === 0) return rest;
  return LazyByteString.of(chunk, undefined, rest, undefined, addSizes(chunk.length, rest.size));
}

/** Returns `left` followed by `right`. */
export function concatTwo(left: LazyByteString, right: LazyByteString): LazyByteString {
  if (left.size === 0) return right;
  if (right.size === 0) return left;
  return LazyByteString.of(undefined, left, right, undefined, addSizes(left.size, right.size));
}

/** Returns a value that, each time it is forced, forces `source` and passes the result to `resume`. */
export function andThen(source: LazyByteString, resume: Resume, size?: number): LazyByteString {
  return LazyByteString.of(undefined, source, undefined, resume, size);
}

/**
 * Returns a value that, when first forced, overwrites itself with the first chunk and the rest of
 * `source`, and releases the computation that produced them. This keeps a loop of `drop` calls linear.
 * If `wrapRest` is given, it is applied to the rest.
 */
export function memoize(
  source: LazyByteString,
  wrapRest?: (rest: LazyByteString) => LazyByteString,
): LazyByteString {
  if (!source.left && !wrapRest) return source;
  const node = andThen(
    source,
    (cell) => {
      node.chunk = cell?.chunk;
      node.right = cell && (wrapRest ? wrapRest(cell.right) : cell.right);
      node.left = node.resume = undefined;
      return node;
    },
    source.size,
  );
  return node;
}

interface Frame {
  readonly resume: Resume;
  readonly pending: LazyByteString;
  readonly outer: Frame | undefined;
}

/** Computes the first chunk of `lazy` and the rest, or returns `undefined` if `lazy` is empty. */
export function force(lazy: LazyByteString): Cell | undefined {
  return lazy.chunk ? (lazy as Cell) : evaluate(lazy);
}

function evaluate(lazy: LazyByteString): Cell | undefined {
  let node = lazy;
  let pending = empty; // what follows `node`
  let frame: Frame | undefined;
  for (;;) {
    if (node.resume) {
      frame = { resume: node.resume, pending, outer: frame };
      pending = empty;
      node = node.left!;
    } else if (node.left) {
      pending = concatTwo(node.right!, pending);
      node = node.left;
    } else if (!node.chunk && pending !== empty) {
      node = pending;
      pending = empty;
    } else {
      if (pending !== empty) node = prependChunk(node.chunk!, concatTwo(node.right!, pending));
      const cell = node.chunk && (node as Cell);
      if (!frame) return cell;
      node = frame.resume(cell);
      ({ pending, outer: frame } = frame);
    }
  }
}

/**
 * An iterator over the chunks. Unlike a generator, it keeps no reference to the value that it started
 * from.
 */
class ChunkIterator implements IterableIterator<ByteString, undefined> {
  constructor(private rest: LazyByteString) {}

  next(): IteratorResult<ByteString, undefined> {
    const cell = force(this.rest);
    this.rest = cell?.right ?? empty;
    return cell ? { done: false, value: cell.chunk } : { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function iterateChunks(lazy: LazyByteString): IterableIterator<ByteString, undefined> {
  return new ChunkIterator(lazy);
}

// The operations that the methods use.

/**
 * Returns the number of bytes. This is O(1) for a value made only of strict pieces, and otherwise takes
 * one pass.
 */
export function length(lazy: LazyByteString): number {
  const { size } = checkLazy(lazy, 'length');
  if (size !== undefined) return size;
  let total = 0;
  for (const chunk of iterateChunks(lazy)) total += chunk.length;
  return total;
}

/** Returns the byte at `index`, or `undefined`. A negative index counts from the end. */
export function at(lazy: LazyByteString, index: number): number | undefined {
  const from = checkCount(index, 'at') < 0 ? length(lazy) + index : index;
  return from < 0 ? undefined : force(drop(lazy, from))?.chunk.at(0);
}

/** Compares lexicographically by unsigned bytes, so a prefix sorts before the longer value. */
export function compare(a: Bytes, b: Bytes): Ordering {
  let x = force(lazyOf(a, 'compare'));
  let y = force(lazyOf(b, 'compare'));
  while (x && y) {
    const shared = Math.min(x.chunk.length, y.chunk.length);
    const order = B.compare(B.take(x.chunk, shared), B.take(y.chunk, shared));
    if (order !== 0) return order;
    x = force(prependChunk(B.drop(x.chunk, shared), x.right));
    y = force(prependChunk(B.drop(y.chunk, shared), y.right));
  }
  return x ? 1 : y ? -1 : 0;
}

/** Returns whether both hold the same bytes, however they are chunked. */
export function equals(a: Bytes, b: Bytes): boolean {
  return compare(a, b) === 0;
}

/**
 * Returns the first `count` bytes. Reading them computes no later chunk.
 *
 * @example
 * toStrict(take(repeat(0x61), 3)); // => utf8('aaa')
 */
export function take(lazy: LazyByteString, count: number): LazyByteString {
  const { size, chunk } = checkLazy(lazy, 'take');
  if (checkCount(count, 'take') <= 0) return empty;
  if (size !== undefined && size <= count) return lazy;
  if (chunk && chunk.length >= count) return prependChunk(B.take(chunk, count), empty);
  return andThen(
    lazy,
    (cell) =>
      cell
        ? prependChunk(B.take(cell.chunk, count), take(cell.right, count - cell.chunk.length))
        : empty,
    size === undefined ? undefined : count,
  );
}

function skip(lazy: LazyByteString, count: number): LazyByteString {
  // Parts of known size are skipped without being forced.
  let pending = empty;
  while (count > 0) {
    const { chunk, left, right } = lazy;
    const first = chunk?.length ?? (right && left?.size);
    if (first === undefined) break;
    if (first <= count) {
      count -= first;
      lazy = right!;
    } else if (chunk) {
      return prependChunk(B.drop(chunk, count), concatTwo(right!, pending));
    } else {
      pending = concatTwo(right!, pending);
      lazy = left!;
    }
  }
  const rest = concatTwo(lazy, pending);
  if (count <= 0) return rest;
  if (rest.size !== undefined && rest.size <= count) return empty;
  return andThen(
    rest,
    (cell) => (cell ? skip(prependChunk(cell.chunk, cell.right), count) : empty),
    rest.size === undefined ? undefined : rest.size - count,
  );
}

/**
 * Returns all but the first `count` bytes. Once the result has been read, it keeps its first chunk in
 * memory.
 */
export function drop(lazy: LazyByteString, count: number): LazyByteString {
  checkLazy(lazy, 'drop');
  if (checkCount(count, 'drop') <= 0) return lazy;
  const rest = skip(lazy, count);
  return rest.resume ? memoize(rest) : rest;
}

/**
 * Returns the bytes from `start` up to `end`. A negative position counts from the end, so the whole
 * value is read immediately unless its length is already known.
 */
export function slice(lazy: LazyByteString, start = 0, end = Infinity): LazyByteString {
  const total =
    Math.min(checkCount(start, 'slice'), checkCount(end, 'slice')) < 0 ? length(lazy) : 0;
  const from = start < 0 ? Math.max(total + start, 0) : start;
  const to = end < 0 ? total + end : end;
  return take(drop(lazy, from), to > from ? to - from : 0);
}

/**
 * Returns all the bytes in one strict value. A single chunk is not copied. O(n).
 *
 * @example
 * toStrict(fromChunks([utf8('a'), utf8('b')])); // => utf8('ab')
 */
export function toStrict(lazy: LazyByteString, options: LimitOptions = {}): ByteString {
  const collector = new ChunkCollector(options, 'toStrict');
  for (let cell = force(checkLazy(lazy, 'toStrict')); cell; cell = force(cell.right)) {
    collector.add(cell.chunk);
  }
  return B.concat(collector.chunks);
}

/**
 * Returns the text that `console.log` prints. It shows only a chunk that is already computed, because
 * computing another might never finish.
 */
function inspectText(lazy: LazyByteString): string {
  let node = lazy;
  while (node.left && !node.resume) node = node.left;
  const known = node.chunk ?? B.empty;
  const more = known.length === lazy.size ? '' : ' <more>';
  return `LazyByteString(${lazy.size ?? '?'}) ${preview(known)}${more}`;
}
