// Any value of a column as the bytes of its field. This defines what is written; the encoder has
// shortcuts for plain cases.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import type { Column } from '../../columns.js';
import { isMissingValue, isNumberColumn, textOf } from '../../core/convert/rendering.js';
import { isMissingNumber } from '../../core/convert/missing.js';
import { looseText } from '../../core/convert/numerals.js';
import { shown } from '../../errors.js';
import { emptyNeedsQuotes, type Syntax } from './syntax.js';
import type { WriterDialect } from '../../writer-dialect.js';
import { Quoter } from './quoting.js';

const FORMULA = /^([\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
const NEGATIVE_NUMBER = /^-[\d.]+(e[+-]?\d+)?$/;
/** As a character, or as bytes in Latin-1. */
const BYTE_ORDER_MARK = /^(\ufeff|\xef\xbb\xbf|\xfe\xff|\xff\xfe|\0\0\xfe\xff)/;

function readsAsMissing(text: string): ByteStringError {
  return new ByteStringError('UNENCODABLE', `${shown(text)} would read back as a missing value.`);
}

export class FieldFormatter {
  private readonly quoter: Quoter;
  private readonly byteQuoter: Quoter;
  private readonly markerQuoter: Quoter;
  private readonly escapesFormulas: boolean;
  private readonly emptyNeedsQuotes: boolean;

  constructor(
    private readonly dialect: WriterDialect,
    private readonly syntax: Syntax,
    width: number,
  ) {
    this.quoter = new Quoter(dialect, (token) => token);
    this.byteQuoter = new Quoter(dialect, (token) => latin1String(B.utf8(token)));
    // A marker such as `\N` is written as it is, though it holds the escape.
    this.markerQuoter = new Quoter({ ...dialect, escape: undefined }, (token) => token);
    this.escapesFormulas = dialect.formulas !== 'keep';
    this.emptyNeedsQuotes = emptyNeedsQuotes(syntax, width);
  }

  /** Whether text may need more than quotes around delimiters, quotes and line ends, by how it starts. */
  startsOddly(text: string): boolean {
    const { comment } = this.dialect;
    return (
      FORMULA.test(text) || text.startsWith('\ufeff') || (comment ? text[0] === comment[0] : false)
    );
  }

  format(column: Column, value: unknown, isFirst: boolean): ByteString {
    const { kind, optional } = column;
    if (isMissingValue(column, value)) return this.missing(isFirst);
    if (kind === 'bytes' && B.isByteString(value)) return this.bytes(value, optional, isFirst);
    const text = textOf(column, value);
    if (isNumberColumn(column))
      return this.number(text.replace('.', this.syntax.decimal), optional, isFirst);
    return this.text(text, optional, isFirst, kind !== 'text' && NEGATIVE_NUMBER.test(text));
  }

  /** The first of the dialect's markers if that can stand without quotes, or an empty field. */
  private missing(isFirst: boolean): ByteString {
    const [marker] = this.dialect.missing ?? [];
    if (marker && this.markerQuoter.isPlain(marker, isFirst)) return B.utf8(marker);
    return this.emptyNeedsQuotes ? B.utf8(this.quoter.fieldOf('', isFirst, true)) : B.empty;
  }

  private number(text: string, optional: boolean, isFirst: boolean): ByteString {
    if (optional && isMissingNumber(B.utf8(text), this.syntax)) throw readsAsMissing(text);
    return B.utf8(this.quoter.fieldOf(text, isFirst, false));
  }

  private text(value: string, optional: boolean, isFirst: boolean, isInert = false): ByteString {
    const text = this.escapesFormulas && !isInert && FORMULA.test(value) ? `'${value}` : value;
    const insist = this.insists(text, B.utf8(text), optional, isFirst);
    return B.utf8(this.quoter.fieldOf(text, isFirst, insist));
  }

  private bytes(value: ByteString, optional: boolean, isFirst: boolean): ByteString {
    const isFormula = this.escapesFormulas && FORMULA.test(looseText(value));
    const bytes = isFormula ? B.append(B.ascii("'"), value) : value;
    const text = latin1String(bytes);
    return B.latin1(
      this.byteQuoter.fieldOf(text, isFirst, this.insists(text, bytes, optional, isFirst)),
    );
  }

  /** Whether text needs quotes though it holds nothing special. */
  private insists(text: string, bytes: ByteString, optional: boolean, isFirst: boolean): boolean {
    if (text === '' && optional && this.emptyNeedsQuotes) throw readsAsMissing(text);
    if (text === '') return optional || this.emptyNeedsQuotes;
    const isMarker = optional && this.syntax.missing?.some((marker) => marker.equals(bytes));
    return Boolean(isMarker) || (isFirst && BYTE_ORDER_MARK.test(text));
  }
}
