// A validating reader of one record of JSON. It accepts exactly what `JSON.parse` accepts, up to `MAX_DEPTH`.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import * as ascii from '../../scan/ascii.js';
import { isBlank, isDigit, isLineEnd } from '../../scan/bytes.js';
import { decodeKey } from '../../scan/strings.js';
import { ESCAPED, LITERAL, NESTED, NULL, STRING } from '../../scan/kernel/memory-map.js';
import { type Span, span } from '../../scan/raw-record.js';
import { hexAt, isSurrogate, pairAt } from '../keyed/escapes.js';
import { MAX_DEPTH } from './limits.js';

/** Called with the key or the index of a member. It must read the member's value. */
export type MemberReader = (key: Span | number) => void;

export const TOO_DEEP = 'less nesting';

const NO_VALUE = /* @__PURE__ */ span(0, 0, NULL);

export class JsonScanner {
  /** The first thing that was expected and not found. After that, every read fails at once. */
  failure: { readonly expected: string; readonly at: number } | undefined;
  private readonly line: Uint8Array;
  private at = 0;
  private depth = 0;

  constructor(private readonly text: ByteString) {
    this.line = unsafeView(text);
    if (this.line[0] === ascii.RS) this.at++;
  }

  /** How many bytes have been read. */
  get position(): number {
    return this.at;
  }

  /** Skips whitespace, and returns the next byte. */
  peek(): number | undefined {
    const { line } = this;
    while (isBlank(line[this.at]) || isLineEnd(line[this.at])) this.at++;
    return line[this.at];
  }

  /**
   * Reads a value. The members of an object or an array are passed to `readMember`, or only validated
   * without it.
   */
  value(readMember?: MemberReader): Span {
    const first = this.peek();
    const start = this.at;
    if (first === ascii.QUOTE) return this.string();
    if (first === ascii.OPEN_BRACE || first === ascii.OPEN_BRACKET) {
      this.members(first === ascii.OPEN_BRACE, readMember);
      return span(start, this.at, NESTED);
    }
    if (this.take('null')) return span(start, start, NULL);
    if (!this.take('true') && !this.take('false')) this.number();
    return span(start, this.at, LITERAL);
  }

  expectEnd(): void {
    if (this.peek() !== undefined) this.fail('the end of the line');
  }

  /** Returns the text of a key, or `undefined` if it is not valid UTF-8. */
  keyOf({ start, end, kind, escaped }: Span): string | undefined {
    const text = decodeKey(this.text.slice(start, end));
    if (text === undefined || (kind === STRING && !escaped)) return text;
    return JSON.parse(kind === ESCAPED ? text : `"${text}"`) as string;
  }

  private fail(expected: string): Span {
    this.failure ??= { expected, at: this.at };
    this.at = this.line.length;
    return NO_VALUE;
  }

  private take(word: string): boolean {
    for (let i = 0; i < word.length; i++)
      if (this.line[this.at + i] !== word.charCodeAt(i)) return false;
    this.at += word.length;
    return true;
  }

  private takeAfterWhitespace(char: string): boolean {
    this.peek();
    return this.take(char);
  }

  private members(isObject: boolean, readMember: MemberReader | undefined): void {
    if (this.depth++ === MAX_DEPTH) this.fail(TOO_DEEP);
    else this.at++;
    const closer = isObject ? '}' : ']';
    for (let index = 0; !this.failure && !this.takeAfterWhitespace(closer); index++) {
      if (index > 0 && !this.take(',')) this.fail(`a comma or "${closer}"`);
      const key = isObject ? this.key() : index;
      if (readMember && !(this.failure as unknown)) readMember(key);
      else this.value();
    }
    this.depth--;
  }

  private key(): Span {
    const key = this.peek() === ascii.QUOTE ? this.string() : this.fail('a key in double quotes');
    return this.takeAfterWhitespace(':') ? key : this.fail('a colon');
  }

  private string(): Span {
    const { line } = this;
    const start = this.at + 1;
    let escaped = false;
    let isWellFormed = true;
    let at = start;
    for (let byte; (byte = line[at] ?? 0) !== ascii.QUOTE;) {
      if (byte >= ascii.SPACE && byte !== ascii.BACKSLASH) {
        at++;
        continue;
      }
      this.at = at;
      if (at === line.length) return this.fail('a closing quote');
      if (byte !== ascii.BACKSLASH) return this.fail('an escape in place of a control character');
      escaped = true;
      const letter = String.fromCharCode(line[at + 1] ?? 0);
      const unit = letter === 'u' ? hexAt(line, at + 2, 4, line.length) : NaN;
      if ('"\\/bfnrt'.includes(letter)) at += 2;
      else if (Number.isNaN(unit)) return this.fail('a valid escape');
      else if (isSurrogate(unit) && pairAt(line, at, line.length) > 0) at += 12;
      else [at, isWellFormed] = [at + 6, isWellFormed && !isSurrogate(unit)];
    }
    this.at = at + 1;
    return isWellFormed ? span(start, at, STRING, escaped) : span(start - 1, at + 1, ESCAPED);
  }

  private number(): void {
    const isSigned = this.take('-');
    if (!this.take('0')) this.digits(isSigned ? 'a digit' : 'a value');
    if (this.take('.')) this.digits('a digit');
    if (!this.take('e') && !this.take('E')) return;
    if (!this.take('+')) this.take('-');
    this.digits('a digit');
  }

  private digits(expected: string): void {
    const start = this.at;
    while (isDigit(this.line[this.at] ?? 0)) this.at++;
    if (this.at === start) this.fail(expected);
  }
}
