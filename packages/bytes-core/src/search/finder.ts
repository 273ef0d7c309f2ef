import type { BytesLike } from '../type/byte-string.js';
import { Opaque } from '../type/opaque.js';
import {
  allMatches,
  countMatches,
  firstMatch,
  lastMatch,
  type Needle,
  checkNeedle,
  type CheckedNeedle,
} from './needle.js';

/**
 * A needle that is checked once and then used for many searches. The methods return the same results as
 * the corresponding functions.
 *
 * @example
 * const error = new Finder(utf8('ERROR'));
 * error.indexIn(utf8('12:00 ERROR disk full')); // => 6
 */
export class Finder extends Opaque {
  /** @internal */
  private readonly needle: CheckedNeedle;

  constructor(needle: Needle) {
    super();
    this.needle = checkNeedle(needle, 'Finder');
  }

  /** The same as `indexOf`. */
  indexIn(bytes: BytesLike, from = 0): number {
    return firstMatch(bytes, this.needle, from, 'indexIn');
  }

  /** The same as `lastIndexOf`. */
  lastIndexIn(bytes: BytesLike, from = Infinity): number {
    return lastMatch(bytes, this.needle, from, 'lastIndexIn');
  }

  /** The same as `indices`. */
  indicesIn(bytes: BytesLike): number[] {
    return allMatches(bytes, this.needle, 'indicesIn');
  }

  /** The same as `count`. */
  countIn(bytes: BytesLike): number {
    return countMatches(bytes, this.needle, 'countIn');
  }
}
