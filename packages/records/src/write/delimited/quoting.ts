// Quotes or escapes any text, so that the field reads back as that text.
import { ByteStringError } from '@bytestring/bytes-core';
import { excerpt } from '../../errors.js';
import type { WriterDialect } from '../../writer-dialect.js';

const escapeRegExp = (token: string): string => token.replace(/[^\w\u0080-\uffff]/g, '\\$&');

/**
 * `encodeToken` converts a token, such as the delimiter, to the form of the texts that will be quoted:
 * unchanged for strings, or one character for each byte for byte strings.
 */
export class Quoter {
  readonly separator: string;
  private readonly quote: string | undefined;
  private readonly escape: string | undefined;
  private readonly comment: string | undefined;
  private readonly trims: boolean;
  private readonly special: RegExp;
  /** What must be doubled or escaped. */
  private readonly escapable: RegExp;

  constructor(
    { delimiter = ',', quote = '"', escape, comment, trim, infer = true }: WriterDialect,
    encodeToken: (token: string) => string,
  ) {
    const [own, escaping, commenting] = [quote, escape === quote ? undefined : escape, comment].map(
      (token) => (token ? encodeToken(token) : undefined),
    );
    this.separator = delimiter === 'whitespace' ? ' ' : encodeToken(delimiter);
    this.quote = own;
    this.escape = escaping;
    this.comment = commenting;
    // A reader may detect padding.
    this.trims = trim ?? (infer && own !== undefined);

    const anyOf = (tokens: (string | undefined)[], flags?: string): RegExp =>
      new RegExp(tokens.flatMap((token) => (token ? escapeRegExp(token) : [])).join('|'), flags);
    const breaks = [this.separator, '\r', '\n', delimiter === 'whitespace' ? '\t' : undefined];
    this.special = anyOf([...breaks, own, escaping]);
    this.escapable = anyOf(own ? [own, escaping] : [...breaks, escaping], 'g');
  }

  isPlain(text: string, isFirst: boolean): boolean {
    return !this.special.test(text) && !this.isMisread(text, isFirst);
  }

  /** `forceQuotes` is for text that would otherwise read back as something else, such as a missing value. */
  fieldOf(text: string, isFirst: boolean, forceQuotes: boolean): string {
    const { quote, escape, escapable } = this;
    const needsQuotes = forceQuotes || this.isMisread(text, isFirst);
    if (!needsQuotes && !this.special.test(text)) return text;
    if (quote) return quote + text.replace(escapable, (token) => (escape ?? quote) + token) + quote;
    if (escape && !needsQuotes) return text.replace(escapable, (token) => escape + token);
    const message = `${excerpt(text)} cannot be written without quotes. Set quote${needsQuotes ? '' : ' or escape'}.`;
    throw new ByteStringError('UNENCODABLE', message);
  }

  private isMisread(text: string, isFirst: boolean): boolean {
    const { separator, comment } = this;
    // With a delimiter such as `||`, the text `a|` would end early.
    const overlaps = separator.length > 1 && (text + separator).indexOf(separator) < text.length;
    return (
      (overlaps && !text.includes(separator)) ||
      (this.trims && /^[ \t]|[ \t]$/.test(text)) ||
      // Alone on its line, a field of only spaces and tabs would look like a blank line.
      (isFirst && this.quote !== undefined && /^[ \t]+$/.test(text)) ||
      (isFirst && comment !== undefined && mayStartWith(text + separator, comment))
    );
  }
}

const mayStartWith = (start: string, prefix: string): boolean =>
  start.startsWith(prefix) || prefix.startsWith(start);
