import { ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Sequence } from '@bytestring/bytes-lazy';
import { Builder } from '../builder.js';
import { checkBuilder, EACH, FLUSH, PARTS } from '../instruction.js';

/** Writes nothing. */
export const empty: Builder = /* @__PURE__ */ Builder.of(PARTS, undefined, []);

/** Ends the current chunk, so that a reader of the output gets what has been written. */
export const flush: Builder = /* @__PURE__ */ Builder.of(FLUSH, undefined, undefined);

/** Writes `a`, then `b`. O(1). */
export function append(a: Builder, b: Builder): Builder {
  return Builder.of(PARTS, undefined, [checkBuilder(a, 'append'), checkBuilder(b, 'append')]);
}

/**
 * Writes the builders in order. An array is copied at once. Any other sequence is read while the builder
 * runs, as in `foldMap`.
 */
export function concat(builders: Sequence<Builder>): Builder {
  if (!Array.isArray(builders)) return foldMap(builders, (builder) => builder);
  const parts = new Array<Builder>(builders.length);
  for (let i = 0; i < parts.length; i++) parts[i] = checkBuilder(builders[i] as Builder, 'concat');
  return Builder.of(PARTS, undefined, parts);
}

/**
 * Writes the builders with `separator` between them.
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
  const start = iteratorFactory(builders);
  return concat(() => separated({ [Symbol.iterator]: start }));
}

/**
 * Writes the output of `build` for each item. The items are read one at a time while the builder runs,
 * so there may be any number of them.
 *
 * A one-shot iterator, such as a generator object, can be used for only one run, and a second run
 * throws. To run the builder again, pass a function that returns the items.
 *
 * @example
 * toByteString(foldMap([1, 2], (n) => append(intDec(n), char7('\n')))); // => utf8('1\n2\n')
 */
export function foldMap<T>(items: Sequence<T>, build: (item: T) => Builder): Builder {
  return Builder.of(EACH, build, iteratorFactory(items));
}

/** The one-shot iterators that a run has already started to read. */
const usedIterators = /* @__PURE__ */ new WeakSet();

function iteratorFactory<T>(items: Sequence<T>): () => Iterator<T> {
  if (typeof items !== 'function' && !(Symbol.iterator in Object(items))) {
    throw invalidArgument('foldMap', 'an iterable, or a function that returns one', items);
  }
  return () => {
    const iterable: object & Iterable<T> = Object(
      typeof items === 'function' ? items() : items,
    ) as Iterable<T>;
    const iterator = iterable[Symbol.iterator]();
    if (iterator !== (iterable as unknown)) return iterator;
    if (usedIterators.has(iterator)) {
      const message =
        'This builder reads a one-shot iterator, which an earlier run has consumed. Pass an array, or a function that returns the items.';
      throw new ByteStringError('INVALID_ARGUMENT', message);
    }
    usedIterators.add(iterator);
    return iterator;
  };
}
