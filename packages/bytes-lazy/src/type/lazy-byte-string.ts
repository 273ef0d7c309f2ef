// The type, its evaluation, and the few operations that its methods are. Each of the three needs the
// others, so they are one module.
import * as B from '@bytestring/bytes-core';
import { type ByteString, isByteString, type Ordering } from '@bytestring/bytes-core';
import { checkCount, invalidArgument, preview } from '@bytestring/bytes-core/extend';
import { Gathered, type LimitOptions } from './gathered.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/LazyByteString');
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The longest string that V8 can make. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** A forced value that is not empty: its first chunk, and what follows. */
export interface Cell {
  readonly chunk: ByteString;
  readonly right: LazyByteString;
}

/** Says what a value is, given the first step of another. */
export type Resume = (cell: Cell | undefined) => LazyByteString;

/** A byte string of either flavour. */
export type Bytes = ByteString | LazyByteString;

/**
 * A persistent sequence of strict chunks, computed on demand and possibly infinite.
 *
 * Steps are not remembered: holding a value retains nothing that was read through it, and a second
 * pass computes again, so callbacks should be pure. `cache` remembers on request.
 */
export class LazyByteString implements Iterable<number> {
  // A value has one of four shapes. Other copies of this package read them, so they are fixed.
  //
  //   chunk, right    a non-empty chunk, then `right`
  //   left, right     `left`, then `right`
  //   left, resume    whatever `resume` makes of the first step of `left`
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
   * The length, where it is known without forcing anything.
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

  /** The byte at `index`, or `undefined`. A negative index counts from the end. */
  at(index: number): number | undefined {
    return at(this, index);
  }

  /** The bytes from `start` up to `end`. A negative position reads to the end. */
  slice(start?: number, end?: number): LazyByteString {
    return slice(this, start, end);
  }

  /** Whether both hold the same bytes, however they are chunked. */
  equals(other: Bytes): boolean {
    return equals(this, other);
  }

  /** A copy of all the bytes. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return toStrict(this).toUint8Array();
  }

  /** All the bytes as UTF-8, with U+FFFD for what is invalid. Throws past 512 MiB. */
  toString(...none: []): string {
    return toStrict(this, { limit: MAX_STRING_LENGTH }).toString(...none);
  }

  /** All the bytes as base64. Throws past 384 MiB. */
  toJSON(): string {
    return toStrict(this, { limit: (MAX_STRING_LENGTH / 4) * 3 }).toJSON();
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const chunk of walk(this)) yield* chunk;
  }

  get [Symbol.toStringTag](): 'LazyByteString' {
    return 'LazyByteString';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return inspected(this);
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is LazyByteString {
    return isLazyByteString(value);
  }
}

/** The lazy byte string of no bytes. */
export const empty: LazyByteString = /* @__PURE__ */ LazyByteString.of(
  undefined,
  undefined,
  undefined,
  undefined,
  0,
);

/** Whether `value` is a `LazyByteString`, from any copy of this package. */
export function isLazyByteString(value: unknown): value is LazyByteString {
  return (value as LazyByteString | undefined)?.[BRAND] === true;
}

export function checkLazy(value: LazyByteString, caller: string): LazyByteString {
  if ((value as LazyByteString | undefined)?.[BRAND] === true) return value;
  throw invalidArgument(caller, 'a LazyByteString (see fromStrict)', value);
}

/** Either flavour as a lazy value. */
export function lazyOf(value: Bytes, caller: string): LazyByteString {
  if (!isByteString(value)) return checkLazy(value, caller);
  return value.length === 0
    ? empty
    : LazyByteString.of(value, undefined, empty, undefined, value.length);
}

// Building and evaluating the four shapes. Evaluation keeps its own stack, so no depth of nesting can
// overflow the engine's.

const plus = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? undefined : a + b;

/** `chunk`, which may be empty, then `rest`. */
export function link(chunk: ByteString, rest: LazyByteString): LazyByteString {
  if (chunk.length === 0) return rest;
  return LazyByteString.of(chunk, undefined, rest, undefined, plus(chunk.length, rest.size));
}

/** `left`, then `right`. */
export function pair(left: LazyByteString, right: LazyByteString): LazyByteString {
  if (left.size === 0) return right;
  if (right.size === 0) return left;
  return LazyByteString.of(undefined, left, right, undefined, plus(left.size, right.size));
}

/** What `resume` makes of the first step of `source`, each time it is forced. */
export function after(source: LazyByteString, resume: Resume, size?: number): LazyByteString {
  return LazyByteString.of(undefined, source, undefined, resume, size);
}

/**
 * Once forced, turns into the first step of `source` and lets go of how it got there. This is what
 * keeps a loop of `drop`s linear. `more` may wrap the rest.
 */
export function remember(
  source: LazyByteString,
  more?: (rest: LazyByteString) => LazyByteString,
): LazyByteString {
  if (!source.left && !more) return source;
  const node = after(
    source,
    (cell) => {
      node.chunk = cell?.chunk;
      node.right = cell && (more ? more(cell.right) : cell.right);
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

/** The first step of `lazy`, or `undefined` if it is empty. */
export function force(lazy: LazyByteString): Cell | undefined {
  let node = lazy;
  let pending = empty; // what follows `node`
  let frame: Frame | undefined;
  for (;;) {
    if (node.resume) {
      frame = { resume: node.resume, pending, outer: frame };
      pending = empty;
      node = node.left!;
    } else if (node.left) {
      pending = pair(node.right!, pending);
      node = node.left;
    } else if (!node.chunk && pending !== empty) {
      node = pending;
      pending = empty;
    } else {
      if (pending !== empty) node = link(node.chunk!, pair(node.right!, pending));
      const cell = node.chunk && (node as Cell);
      if (!frame) return cell;
      node = frame.resume(cell);
      ({ pending, outer: frame } = frame);
    }
  }
}

/** One pass over the chunks. Unlike a generator, it lets go of the value that it started from. */
class Walk implements IterableIterator<ByteString, undefined> {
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

export function walk(lazy: LazyByteString): IterableIterator<ByteString, undefined> {
  return new Walk(lazy);
}

// The operations that are methods too.

/** The number of bytes. O(1) for a value made only of strict pieces; otherwise one pass. */
export function length(lazy: LazyByteString): number {
  const { size } = checkLazy(lazy, 'length');
  if (size !== undefined) return size;
  let total = 0;
  for (const chunk of walk(lazy)) total += chunk.length;
  return total;
}

/** The byte at `index`, or `undefined`. A negative index counts from the end. */
export function at(lazy: LazyByteString, index: number): number | undefined {
  const from = checkCount(index, 'at') < 0 ? length(lazy) + index : index;
  return from < 0 ? undefined : force(drop(lazy, from))?.chunk.at(0);
}

/** Orders by unsigned bytes, with a prefix first. */
export function compare(a: Bytes, b: Bytes): Ordering {
  let x = force(lazyOf(a, 'compare'));
  let y = force(lazyOf(b, 'compare'));
  while (x && y) {
    const shared = Math.min(x.chunk.length, y.chunk.length);
    const order = B.compare(B.take(x.chunk, shared), B.take(y.chunk, shared));
    if (order !== 0) return order;
    x = force(link(B.drop(x.chunk, shared), x.right));
    y = force(link(B.drop(y.chunk, shared), y.right));
  }
  return x ? 1 : y ? -1 : 0;
}

/** Whether both hold the same bytes, however they are chunked. */
export function equals(a: Bytes, b: Bytes): boolean {
  return compare(a, b) === 0;
}

/**
 * The first `count` bytes. Reading them forces no chunk beyond.
 *
 * @example
 * toStrict(take(repeat(0x61), 3)); // => utf8('aaa')
 */
export function take(lazy: LazyByteString, count: number): LazyByteString {
  const { size, chunk } = checkLazy(lazy, 'take');
  if (checkCount(count, 'take') <= 0) return empty;
  if (size !== undefined && size <= count) return lazy;
  if (chunk && chunk.length >= count) return link(B.take(chunk, count), empty);
  return after(
    lazy,
    (cell) =>
      cell ? link(B.take(cell.chunk, count), take(cell.right, count - cell.chunk.length)) : empty,
    size === undefined ? undefined : count,
  );
}

function skip(lazy: LazyByteString, count: number): LazyByteString {
  // Parts of known size are passed over without being forced.
  let pending = empty;
  while (count > 0) {
    const { chunk, left, right } = lazy;
    const first = chunk?.length ?? (right && left?.size);
    if (first === undefined) break;
    if (first <= count) {
      count -= first;
      lazy = right!;
    } else if (chunk) {
      return link(B.drop(chunk, count), pair(right!, pending));
    } else {
      pending = pair(right!, pending);
      lazy = left!;
    }
  }
  const rest = pair(lazy, pending);
  if (count <= 0) return rest;
  if (rest.size !== undefined && rest.size <= count) return empty;
  return after(
    rest,
    (cell) => (cell ? skip(link(cell.chunk, cell.right), count) : empty),
    rest.size === undefined ? undefined : rest.size - count,
  );
}

/** All but the first `count` bytes. Once read, the result keeps its first chunk. */
export function drop(lazy: LazyByteString, count: number): LazyByteString {
  checkLazy(lazy, 'drop');
  if (checkCount(count, 'drop') <= 0) return lazy;
  const rest = skip(lazy, count);
  return rest.resume ? remember(rest) : rest;
}

/** The bytes from `start` up to `end`. A negative position counts from the end, and reads to it now. */
export function slice(lazy: LazyByteString, start = 0, end = Infinity): LazyByteString {
  const total =
    Math.min(checkCount(start, 'slice'), checkCount(end, 'slice')) < 0 ? length(lazy) : 0;
  const from = start < 0 ? Math.max(total + start, 0) : start;
  const to = end < 0 ? total + end : end;
  return take(drop(lazy, from), to > from ? to - from : 0);
}

/**
 * All the bytes in one strict value. A single chunk is not copied. O(n).
 *
 * @example
 * toStrict(fromChunks([utf8('a'), utf8('b')])); // => utf8('ab')
 */
export function toStrict(lazy: LazyByteString, options: LimitOptions = {}): ByteString {
  const gathered = new Gathered(options);
  for (let cell = force(checkLazy(lazy, 'toStrict')); cell; cell = force(cell.right)) {
    gathered.add(cell.chunk);
  }
  return B.concat(gathered.chunks);
}

/** What `console.log` prints: only a chunk that is already there, since any step may never end. */
function inspected(lazy: LazyByteString): string {
  let node = lazy;
  while (node.left && !node.resume) node = node.left;
  const known = node.chunk ?? B.empty;
  const more = known.length === lazy.size ? '' : ' <more>';
  return `LazyByteString(${lazy.size ?? '?'}) ${preview(known)}${more}`;
}
