import { append, type Builder, lazyByteString, stringUtf8 } from '@bytestring/builder';
import { isLazyText, type LazyText } from './lazy-text.js';
import type { Text } from './text.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/TextBuilder');

/**
 * An immutable description of text, with O(1) `append`.
 *
 * @example
 * asString(asTextBuilder('a').append('b')); // => 'ab'
 */
export class TextBuilder {
  /**
   * Writes valid UTF-8. Other copies of this package read it, so its name and meaning are fixed.
   * @internal
   */
  declare readonly utf8: Builder;

  private constructor(utf8: Builder) {
    this.utf8 = utf8;
  }

  /** @internal */
  static ofValid(utf8: Builder): TextBuilder {
    return new TextBuilder(utf8);
  }

  /** Returns a builder of this text followed by `more`. A lone surrogate throws. */
  append(more: string | LazyText | TextBuilder): TextBuilder {
    const next = isTextBuilder(more)
      ? more.utf8
      : isLazyText(more)
        ? lazyByteString(more.utf8)
        : stringUtf8(more);
    return new TextBuilder(append(this.utf8, next));
  }

  /** Runs the builder and returns its text. */
  toString(): Text {
    return this.utf8.toString() as Text;
  }

  /** Runs the builder and returns its text. */
  toJSON(): Text {
    return this.toString();
  }

  get [Symbol.toStringTag](): 'TextBuilder' {
    return 'TextBuilder';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is TextBuilder {
    return isTextBuilder(value);
  }
}

/** Whether `value` is a `TextBuilder`, from any copy of this package. */
export function isTextBuilder(value: unknown): value is TextBuilder {
  return (value as TextBuilder | undefined)?.[BRAND] === true;
}
