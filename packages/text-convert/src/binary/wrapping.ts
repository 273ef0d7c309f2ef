// Text that stands in lines, as in MIME and PEM.
import { ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';

/** How encoded text is laid out. */
export interface WrapOptions {
  /** The most characters in a line: 76 for MIME, and 64 for PEM. No line end follows the last. */
  readonly wrap?: number | undefined;
  /** What ends those lines. The default is `'lf'`, and MIME wants `'crlf'`. */
  readonly newline?: 'lf' | 'crlf' | undefined;
}

/** What encoded text may have besides its digits. */
export interface WhitespaceOptions {
  /** `'skip'` passes over ASCII whitespace anywhere. The default is `'refuse'`. */
  readonly whitespace?: 'refuse' | 'skip' | undefined;
}

const BLANKS = /[ \t-\r]+/g;

/** Gives a function that breaks each next piece of a text into lines. */
export function wrapper({ wrap = Infinity, newline = 'lf' }: WrapOptions = {}): (
  text: string,
) => string {
  const end = checkChoice(newline, ['lf', 'crlf'], 'newline') === 'lf' ? '\n' : '\r\n';
  if (checkSize(wrap, 1, 'wrap') === Infinity) return (text) => text;
  let room = wrap;
  return (text) => {
    const lines = [text.slice(0, room)];
    let at = room;
    for (; at < text.length; at += wrap) lines.push(text.slice(at, at + wrap));
    room = at - text.length;
    return lines.join(end);
  };
}

export const skipsWhitespace = ({ whitespace = 'refuse' }: WhitespaceOptions = {}): boolean =>
  checkChoice(whitespace, ['refuse', 'skip'], 'whitespace') === 'skip';

/** Takes whitespace out of a text in pieces, and moves an error's offset to where it is with that in. */
export class Squeezer {
  /** How much has been taken, and how much of that was kept. */
  private taken = 0;
  private kept = 0;
  /** Where the last few that were kept stood, since a decoder may hold a group back. */
  private recent: number[] = [];

  /** `held` is the most characters that the decoder holds back. */
  constructor(private readonly held: number) {}

  decode<T>(text: string, decode: (digits: string) => T): T {
    const digits = text.split(BLANKS).join('');
    let result;
    try {
      result = decode(digits);
    } catch (error) {
      if (!isByteStringError(error, 'INVALID_ENCODING')) throw error;
      const offset = this.placeOf(error.offset! - this.kept, text);
      const message = error.message.replace(/\b(offset|index) \d+/, `$1 ${offset}`);
      throw new ByteStringError(error.code, message, { offset });
    }
    const last = [];
    for (let at = text.length; at > 0 && last.length < this.held;)
      if (!isBlank(text, --at)) last.unshift(this.taken + at);
    this.recent = [...this.recent, ...last].slice(-this.held);
    this.taken += text.length;
    this.kept += digits.length;
    return result;
  }

  /** Where digit number `index` of `text` is. A negative one came before it. */
  private placeOf(index: number, text: string): number {
    if (index < 0) return this.recent.at(index)!;
    let at = 0;
    while (at < text.length && (isBlank(text, at) || index-- > 0)) at++;
    return this.taken + at;
  }
}

const isBlank = (text: string, at: number): boolean => /[ \t-\r]/.test(text[at]!);
