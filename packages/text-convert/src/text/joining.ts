import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText, type Text } from '../types/text.js';
import { type AnyText, areStrict, needleText, type Same, utf8Of } from './common.js';

/**
 * Converts each piece to UTF-8. An array is read immediately, an iterator is read once, and any other
 * iterable is read again on each pass.
 */
function utf8Pieces(
  pieces: Iterable<AnyText>,
  convert: (piece: AnyText) => L.Bytes,
): L.Sequence<L.Bytes> {
  function* bytes(): Generator<L.Bytes> {
    for (const piece of pieces) yield convert(piece);
  }
  if (Array.isArray(pieces)) return [...bytes()];
  return 'next' in pieces ? bytes() : bytes;
}

/**
 * Joins the pieces with `separator` between them. If the separator is lazy, the result is lazy too, and
 * the pieces are read on demand.
 *
 * @example
 * join(['a', 'b'], ', '); // => 'a, b'
 */
export function join<T extends AnyText>(pieces: Iterable<AnyText>, separator: T): Same<T> {
  if (!isLazyText(separator))
    return Array.from(pieces, needleText).join(checkText(separator, 'join')) as Same<T>;
  const bytes = utf8Pieces(pieces, (piece) => utf8Of(piece, 'join'));
  return LazyText.ofValid(L.join(bytes, separator.utf8)) as Same<T>;
}

/**
 * Joins the lines, with an LF after each. For an array of strings, even an empty one, the result is
 * strict text. For any other array or iterable it is lazy text, which is read on demand and may be
 * endless.
 *
 * @example
 * unlines(['a', 'b']); // => 'a\nb\n'
 */
export function unlines(lines: readonly string[]): Text;
export function unlines(lines: Iterable<AnyText>): Text | LazyText;
export function unlines(lines: Iterable<AnyText>): Text | LazyText {
  if (areStrict(lines, 'unlines')) return join([...lines, ''], '\n');
  const lf = B.ascii('\n');
  return LazyText.ofValid(
    L.concat(utf8Pieces(lines, (line) => L.append(utf8Of(line, 'unlines'), lf))),
  );
}

/**
 * Joins the words with a space between them. The result is strict or lazy by the same rule as for
 * `unlines`.
 *
 * @example
 * unwords(['a', 'b']); // => 'a b'
 */
export function unwords(words: readonly string[]): Text;
export function unwords(words: Iterable<AnyText>): Text | LazyText;
export function unwords(words: Iterable<AnyText>): Text | LazyText {
  return join(
    words,
    areStrict(words, 'unwords') ? ' ' : LazyText.ofValid(L.fromStrict(B.ascii(' '))),
  );
}
