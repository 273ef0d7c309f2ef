import type { ByteString } from '../type/byte-string.js';
import {
  allMatches,
  countMatches,
  firstMatch,
  lastMatch,
  type Needle,
  checkNeedle,
  type Checked,
} from './needle.js';

/**
 * A needle that is checked once, for many searches. Its methods answer as the functions do.
 *
 * @example
 * const error = new Finder(utf8('ERROR'));
 * error.indexIn(utf8('12:00 ERROR disk full')); // => 6
 */
export class Finder {
  /** @internal */
  private readonly needle: Checked;

  constructor(needle: Needle) {
    this.needle = checkNeedle(needle, 'Finder');
  }

  /** As `indexOf`. */
  indexIn(bytes: ByteString, from = 0): number {
    return firstMatch(bytes, this.needle, from, 'indexIn');
  }

  /** As `lastIndexOf`. */
  lastIndexIn(bytes: ByteString, from = Infinity): number {
    return lastMatch(bytes, this.needle, from, 'lastIndexIn');
  }

  /** As `indices`. */
  indicesIn(bytes: ByteString): number[] {
    return allMatches(bytes, this.needle, 'indicesIn');
  }

  /** As `count`. */
  countIn(bytes: ByteString): number {
    return countMatches(bytes, this.needle, 'countIn');
  }
}
