import { ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Sequence } from '@bytestring/bytes-lazy';
import { Builder } from '../builder.js';
import { checkBuilder, EACH, FLUSH, PARTS } from '../instruction.js';

/** Writes nothing. */
export const empty: Builder = /* @__PURE__ */ Builder.of(PARTS, undefined, []);

/** Ends the current chunk, so that a reader of the output gets what has been written. */
export const flush: Builder = /* @__PURE__ */ Builder.of(FLUSH, undefined, undefined);

/** `a`, then `b`. O(1). */
export function append(a: Builder, b: Builder): Builder {
  return Builder.of(PARTS, undefined, [checkBuilder(a, 'append'), checkBuilder(b, 'append')]);
}

/** The builders in order. An array is copied; any other sequence is read as `foldMap` reads it. */
export function concat(builders: Sequence<Builder>): Builder {
  if (!Array.isArray(builders)) return foldMap(builders, (builder) => builder);
  const parts = new Array<Builder>(builders.length);
  for (let i = 0; i < parts.length; i++) parts[i] = checkBuilder(builders[i] as Builder, 'concat');
  return Builder.of(PARTS, undefined, parts);
}

/**
 * The builders, with `separator` between neighbours.
 *
 * @example
 * toByteString(join([1, 2].map(intDec), char7(','))); // => utf8('1,2')
 */
export function join(builders: Sequence<Builder>, separator: Builder): Builder {
  checkBuilder(separator, 'join');
  function* separated(items: Iterable<Builder>): Generator<Builder> {
    let first = true;
    for (const item of items) {
      if (!first) yield separator;
      yield item;
      first = false;
    }
  }
  if (Array.isArray(builders)) return concat([...separated(builders)]);
  const start = starterOf(builders);
  return concat(() => separated({ [Symbol.iterator]: start }));
}

/**
 * The output of `build` for each item. The items are read while the builder runs, one at a time,
 * so there may be any number. A one-shot iterator serves one run, and a second run throws; to run
 * again, pass a function that gives the items.
 *
 * @example
 * toByteString(foldMap([1, 2], (n) => append(intDec(n), char7('\n')))); // => utf8('1\n2\n')
 */
export function foldMap<T>(items: Sequence<T>, build: (item: T) => Builder): Builder {
  return Builder.of(EACH, build, starterOf(items));
}

/** The one-shot iterators that a run has started on. */
const started = /* @__PURE__ */ new WeakSet();

function starterOf<T>(items: Sequence<T>): () => Iterator<T> {
  if (typeof items !== 'function' && !(Symbol.iterator in Object(items))) {
    throw invalidArgument('foldMap', 'an iterable, or a function that gives one', items);
  }
  return () => {
    const iterable: object & Iterable<T> = Object(
      typeof items === 'function' ? items() : items,
    ) as Iterable<T>;
    const iterator = iterable[Symbol.iterator]();
    if (iterator !== (iterable as unknown)) return iterator;
    if (started.has(iterator)) {
      const message =
        'This builder reads a one-shot iterator, which an earlier run has used. Pass an array, or a function that gives the items.';
      throw new ByteStringError('INVALID_ARGUMENT', message);
    }
    started.add(iterator);
    return iterator;
  };
}
