import { invalidArgument } from '../errors/arguments.js';
import { type ByteString, checkBytes } from '../type/byte-string.js';
import { firstByte } from './bytes.js';
import { Pattern } from './pattern.js';

/**
 * Substring search across chunks, in time linear in their total length. The finder keeps no chunks.
 * Instead, the caller carries a state, which is the number of the needle's leading bytes that match the
 * end of the input so far.
 *
 * @example
 * const crlf = new StreamFinder(utf8('\r\n'));
 * crlf.matchEnd(0, utf8('a\r')); // => -1
 * crlf.matchEnd(crlf.stateAfter(0, utf8('a\r')), utf8('\nb')); // => 1
 */
export class StreamFinder {
  /** @internal */
  private readonly pattern: Pattern;

  constructor(needle: ByteString) {
    if (checkBytes(needle, 'search').length === 0) {
      throw invalidArgument('search', 'a needle that is not empty', '');
    }
    this.pattern = new Pattern(needle);
  }

  /**
   * Returns the position in `chunk` just after the first match, or -1. The match may begin in an
   * earlier chunk.
   */
  matchEnd(state: number, chunk: ByteString): number {
    const { pattern } = this;
    const { needle } = pattern;
    const { length } = needle;
    // Step while the partial match still reaches back into earlier chunks.
    for (let i = 0; state > i && i < chunk.length;) {
      state = pattern.automaton.step(state, chunk.data[chunk.start + i++]!);
      if (state === length) return i;
    }
    const at = length === 1 ? firstByte(chunk, needle.at(0)!, 0) : pattern.next(chunk, 0);
    return at < 0 ? -1 : at + length;
  }

  /** Returns the state after a `chunk` in which no match ends. */
  stateAfter(state: number, chunk: ByteString): number {
    const { automaton, needle } = this.pattern;
    const from = Math.max(chunk.length - (needle.length - 1), 0);
    if (from > 0) state = 0;
    for (let i = from; i < chunk.length; i++) {
      state = automaton.step(state, chunk.data[chunk.start + i]!);
    }
    return state;
  }
}
