import * as B from '@bytestring/bytes-core';
import { invalidArgument, utf8Boundary } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { Text } from './text.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/LazyText');

/** Text in chunks, computed on demand and possibly infinite. Iterating it yields code points. */
export class LazyText implements Iterable<string> {
  /**
   * Valid UTF-8. Other copies of this package read it, so its name and meaning are fixed.
   * @internal
   */
  declare readonly utf8: LazyByteString;

  private constructor(utf8: LazyByteString) {
    this.utf8 = utf8;
  }

  /** @internal */
  static ofValid(utf8: LazyByteString): LazyText {
    return new LazyText(utf8);
  }

  /** Makes one pass over the text in chunks. No chunk is empty or splits a code point. */
  *chunks(): IterableIterator<Text> {
    let unfinished = B.empty;
    for (const chunk of L.toChunks(this.utf8)) {
      const bytes = B.append(unfinished, chunk);
      const [whole, rest] = B.splitAt(bytes, utf8Boundary(unsafeView(bytes), 0, bytes.length));
      unfinished = rest;
      if (whole.length > 0) yield whole.toString() as Text;
    }
  }

  /** Whether both hold the same code points. */
  equals(other: LazyText): boolean {
    if (!isLazyText(other)) throw invalidArgument('equals', 'a LazyText', other);
    return this.utf8.equals(other.utf8);
  }

  /** Returns all the text as one string. Throws if it is longer than 512 MiB. */
  toString(): Text {
    return this.utf8.toString() as Text;
  }

  /** Returns all the text as one string. */
  toJSON(): Text {
    return this.toString();
  }

  *[Symbol.iterator](): IterableIterator<string> {
    for (const chunk of this.chunks()) yield* chunk;
  }

  get [Symbol.toStringTag](): 'LazyText' {
    return 'LazyText';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is LazyText {
    return isLazyText(value);
  }
}

/** Whether `value` is a `LazyText`, from any copy of this package. */
export function isLazyText(value: unknown): value is LazyText {
  return (value as LazyText | undefined)?.[BRAND] === true;
}

/** Creates lazy text from well-formed strings. `pieces` is called again for each pass. */
export function lazyTextOf(pieces: () => Iterable<string>): LazyText {
  return LazyText.ofValid(
    L.fromChunks(function* () {
      for (const piece of pieces()) yield B.utf8(piece);
    }),
  );
}
