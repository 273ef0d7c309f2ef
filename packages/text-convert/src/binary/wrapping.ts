// Encoded text that is broken into lines, as in MIME and PEM.
import { ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  checkSize,
  type OptionNames,
} from '@bytestring/bytes-core/extend';

/** How encoded text is laid out. */
export interface WrapOptions {
  /** The maximum length of a line: 76 for MIME, and 64 for PEM. The last line has no line end. */
  readonly wrap?: number | undefined;
  /** The line end to use with `wrap`. The default is `'lf'`; MIME requires `'crlf'`. */
  readonly newline?: 'lf' | 'crlf' | undefined;
}

/** Whether encoded text may contain whitespace. */
export interface WhitespaceOptions {
  /** `'skip'` ignores ASCII whitespace anywhere. With the default, `'refuse'`, whitespace throws. */
  readonly whitespace?: 'refuse' | 'skip' | undefined;
}

/** What a decoder of base64 accepts. */
export interface Base64Options extends WhitespaceOptions {
  /**
   * `'optional'` accepts a last group without its `=`, and so cannot tell that input was cut off there. The
   * default is `'required'` for base64, and `'optional'` for base64url.
   */
  readonly padding?: 'required' | 'optional' | undefined;
}

const WRAP_OPTIONS: OptionNames<WrapOptions> = { wrap: true, newline: true };
const DECODE_OPTIONS: OptionNames<Base64Options> = { whitespace: true, padding: true };

const WHITESPACE = /[ \t-\r]+/g;

/** Returns a function that breaks a text into lines. Call it with each piece of the text in order. */
export function createLineWrapper(options: WrapOptions = {}): (text: string) => string {
  const { wrap = Infinity, newline = 'lf' } = checkOptions(options, WRAP_OPTIONS, 'encode');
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

export function decodingRules(
  format: string,
  options: Base64Options | undefined,
): { skipsWhitespace: boolean; needsPadding: boolean } {
  const { whitespace = 'refuse', padding = format === 'base64' ? 'required' : 'optional' } =
    checkOptions(options, DECODE_OPTIONS, 'decode') ?? {};
  return {
    skipsWhitespace: checkChoice(whitespace, ['refuse', 'skip'], 'whitespace') === 'skip',
    needsPadding: checkChoice(padding, ['required', 'optional'], 'padding') === 'required',
  };
}

/**
 * Removes whitespace from each piece of a text before it is decoded, and corrects an error's offset so
 * that it refers to the original text.
 */
export class WhitespaceSkipper {
  /** How many characters have been read, and how many of them were not whitespace. */
  private inputLength = 0;
  private digitCount = 0;
  /** The original offsets of the last few digits, because the decoder may hold a group back. */
  private recentOffsets: number[] = [];

  /** `maxHeld` is the maximum number of characters that the decoder holds back. */
  constructor(private readonly maxHeld: number) {}

  decode<T>(text: string, decode: (digits: string) => T): T {
    const digits = text.split(WHITESPACE).join('');
    let result;
    try {
      result = decode(digits);
    } catch (error) {
      if (!isByteStringError(error, 'INVALID_ENCODING')) throw error;
      const offset = this.offsetOf(error.offset! - this.digitCount, text);
      const message = error.message.replace(/\b(offset|index) \d+/, `$1 ${offset}`);
      throw new ByteStringError(error.code, message, { offset });
    }
    const last = [];
    for (let at = text.length; at > 0 && last.length < this.maxHeld;)
      if (!isWhitespaceAt(text, --at)) last.unshift(this.inputLength + at);
    this.recentOffsets = [...this.recentOffsets, ...last].slice(-this.maxHeld);
    this.inputLength += text.length;
    this.digitCount += digits.length;
    return result;
  }

  /**
   * Returns the original offset of digit number `index` of `text`. A negative index refers to an earlier
   * piece.
   */
  private offsetOf(index: number, text: string): number {
    if (index < 0) return this.recentOffsets.at(index)!;
    let at = 0;
    while (at < text.length && (isWhitespaceAt(text, at) || index-- > 0)) at++;
    return this.inputLength + at;
  }
}

const isWhitespaceAt = (text: string, at: number): boolean => /[ \t-\r]/.test(text[at]!);
