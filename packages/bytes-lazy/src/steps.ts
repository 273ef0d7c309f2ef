// Building and evaluating the four shapes of a lazy value. Evaluation keeps its own stack, so no
// depth of nesting can overflow the engine's.
import type { ByteString } from '@bytestring/bytes-core';
import { type Cell, empty, LazyByteString, type Resume } from './lazy-byte-string.js';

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

/** What `compute` gives, each time it is forced. */
export function defer(compute: () => LazyByteString): LazyByteString {
  return after(empty, compute);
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

/** Rewrites `lazy` chunk by chunk, carrying a state that `step` must not change in place. */
export function rewrite<S>(
  lazy: LazyByteString,
  state: S,
  step: (state: S, chunk: ByteString) => readonly [S, LazyByteString],
  finish: (state: S) => LazyByteString = () => empty,
): LazyByteString {
  return after(lazy, (cell) => {
    if (!cell) return finish(state);
    const [next, output] = step(state, cell.chunk);
    return pair(output, rewrite(cell.right, next, step, finish));
  });
}

/** What `step` has made of all the chunks, computed when it is forced. */
export function gather(
  lazy: LazyByteString,
  step: (sofar: LazyByteString, chunk: ByteString) => LazyByteString,
): LazyByteString {
  return rewrite(
    lazy,
    empty,
    (sofar, chunk) => [step(sofar, chunk), empty],
    (all) => all,
  );
}

/** Applies `fn` to each chunk. */
export function mapChunks(
  lazy: LazyByteString,
  fn: (chunk: ByteString) => ByteString,
): LazyByteString {
  return after(lazy, (cell) => (cell ? link(fn(cell.chunk), mapChunks(cell.right, fn)) : empty));
}

/** An iterable that starts afresh each time, as the values it comes from do. */
export function repeatable<T>(start: () => Iterator<T>): Iterable<T> {
  return { [Symbol.iterator]: start };
}
