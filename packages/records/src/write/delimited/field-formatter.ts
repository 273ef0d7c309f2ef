// Formats any value of a column as the bytes of its field. This defines what is written, and the encoder
// has fast paths for plain cases.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import type { Column } from '../../column.js';
import { isMissingValue, notationOf, textOf } from '../../columns/rendering.js';
import { isMissingNumber } from '../../columns/missing.js';
import { excerpt } from '../../errors.js';
import { emptyNeedsQuotes, syntaxOf } from '../../formats/delimited/syntax.js';
import { type Options, optionsOf } from '../../scan/options.js';
import type { WriterDialect } from '../../writer-dialect.js';
import { startsFormula, withoutFormulas } from './formulas.js';
import { Quoter } from './quoting.js';

/** Matches a byte order mark as a character, or as bytes read as Latin-1. */
const BYTE_ORDER_MARK = /^(\ufeff|\xef\xbb\xbf|\xfe\xff|\xff\xfe|\0\0\xfe\xff)/;

function readsAsMissing(text: string): ByteStringError {
  return new ByteStringError('UNENCODABLE', `${excerpt(text)} would read back as a missing value.`);
}

export class FieldFormatter {
  private readonly quoter: Quoter;
  private readonly byteQuoter: Quoter;
  private readonly markerQuoter: Quoter;
  private readonly escapesFormulas: boolean;
  /** A spreadsheet recognises only `"` as a quote. */
  private readonly hasUsualQuote: boolean;
  private readonly emptyNeedsQuotes: boolean;
  private readonly options: Options;

  /** Text that has one of the characters of `misleading` gets quotes, so that detection does not count it. */
  constructor(
    private readonly dialect: WriterDialect,
    private readonly width: number,
    private readonly misleading: string,
  ) {
    this.options = optionsOf(dialect);
    this.quoter = new Quoter(dialect, (token) => token);
    this.byteQuoter = new Quoter(dialect, (token) => latin1String(B.utf8(token)));
    // A marker such as `\N` is written as it is, even though it contains the escape character.
    this.markerQuoter = new Quoter({ ...dialect, escape: undefined }, (token) => token);
    this.escapesFormulas = dialect.formulas !== 'keep';
    this.hasUsualQuote = (dialect.quote ?? '"') === '"';
    this.emptyNeedsQuotes = emptyNeedsQuotes(syntaxOf(dialect), width);
  }

  /**
   * Returns whether the text starts like a formula, a byte order mark or a comment, and so may need extra
   * care.
   */
  hasSpecialStart(text: string): boolean {
    const { comment } = this.dialect;
    return (
      startsFormula(text) || text.startsWith('\ufeff') || (comment ? text[0] === comment[0] : false)
    );
  }

  format(column: Column, value: unknown, isFirst: boolean): ByteString {
    const { kind, optional } = column;
    if (isMissingValue(column, value)) return this.missing(isFirst);
    if (kind === 'bytes' && B.isByteString(value)) return this.bytes(value, optional, isFirst);
    const text = textOf(column, value);
    if (notationOf(column, value) === 'number')
      return this.number(text.replace('.', this.options.decimal ?? '.'), optional, isFirst);
    return this.text(text, optional, isFirst);
  }

  /** Returns a formatter that gives the same fields, and does not call `onFormula`. */
  silent(): FieldFormatter {
    return new FieldFormatter(
      { ...this.dialect, onFormula: undefined },
      this.width,
      this.misleading,
    );
  }

  /** Returns a field with quotes, if it has none yet and the dialect has them. */
  quoted(field: ByteString): ByteString {
    const { quote = '"' } = this.dialect;
    const mark = B.utf8(quote || '');
    return B.startsWith(field, mark) ? field : B.concat([mark, field, mark]);
  }

  /** Returns the dialect's first missing-value marker if it needs no quotes, and otherwise an empty field. */
  private missing(isFirst: boolean): ByteString {
    const [marker] = this.dialect.missing ?? [];
    if (marker && this.markerQuoter.isPlain(marker, isFirst)) return B.utf8(marker);
    return this.emptyNeedsQuotes ? B.utf8(this.quoter.fieldOf('', isFirst, true)) : B.empty;
  }

  private number(text: string, optional: boolean, isFirst: boolean): ByteString {
    if (optional && isMissingNumber(B.utf8(text), this.options)) throw readsAsMissing(text);
    const forceQuotes = this.dialect.quoteAll || (this.misleading !== '' && text.includes(','));
    return B.utf8(this.quoter.fieldOf(text, isFirst, forceQuotes));
  }

  private text(value: string, optional: boolean, isFirst: boolean): ByteString {
    const text = this.withoutFormulas(value);
    const forceQuotes = this.needsQuotes(text, B.utf8(text), optional, isFirst);
    return B.utf8(this.quoter.fieldOf(text, isFirst, forceQuotes));
  }

  private bytes(value: ByteString, optional: boolean, isFirst: boolean): ByteString {
    const isUtf8 = this.escapesFormulas && B.isValidUtf8(value);
    const original = isUtf8 ? B.toStringLossy(value) : latin1String(value);
    const escaped = this.withoutFormulas(original);
    const bytes = escaped === original ? value : isUtf8 ? B.utf8(escaped) : B.latin1(escaped);
    const text = latin1String(bytes);
    const forceQuotes = this.needsQuotes(text, bytes, optional, isFirst);
    return B.latin1(this.byteQuoter.fieldOf(text, isFirst, forceQuotes));
  }

  private withoutFormulas(text: string): string {
    const escaped = this.escapesFormulas ? withoutFormulas(text, this.hasUsualQuote) : text;
    if (escaped.length > text.length) this.dialect.onFormula?.(text);
    return escaped;
  }

  /** Returns whether the text needs quotes even if it has no delimiter, quote or line end. */
  private needsQuotes(
    text: string,
    bytes: ByteString,
    optional: boolean,
    isFirst: boolean,
  ): boolean {
    if (text === '' && optional && this.emptyNeedsQuotes) throw readsAsMissing(text);
    if (this.dialect.quoteAll) return true;
    if (text === '') return optional || this.emptyNeedsQuotes;
    const isMarker = optional && this.options.missing?.some((marker) => marker.equals(bytes));
    const misleads = Array.from(this.misleading).some((char) =>
      char === '#' ? isFirst && text.startsWith(char) : text.includes(char),
    );
    return Boolean(isMarker) || misleads || (isFirst && BYTE_ORDER_MARK.test(text));
  }
}
