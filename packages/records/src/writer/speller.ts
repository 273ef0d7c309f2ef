// Any value of a column as the bytes of its field. This defines what is written; the encoder only
// hurries through plain cases.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { describe, latin1String } from '@bytestring/bytes-core/extend';
import type { Column, FieldParser } from '../columns.js';
import { validate } from '../convert/converters.js';
import { isMissingNumber } from '../convert/missing.js';
import { looseText } from '../convert/numerals.js';
import { shown } from '../errors.js';
import { emptyNeedsQuotes, type Syntax } from '../syntax/syntax.js';
import type { WriterDialect } from './dialect.js';
import { Quoter } from './quoting.js';

const FORMULA = /^([\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
const NEGATIVE_NUMBER = /^-[\d.]+(e[+-]?\d+)?$/;
/** As a character, or as bytes in Latin-1. */
const BYTE_ORDER_MARK = /^(\ufeff|\xef\xbb\xbf|\xfe\xff|\xff\xfe|\0\0\xfe\xff)/;

const EXPECTED = {
  text: 'a string',
  bytes: 'a ByteString',
  int: 'a safe integer',
  integer: 'a bigint',
  double: 'a finite number',
  parsed: 'a value that its parser reads back (give it a render function)',
};

function wrongValue({ kind }: Column, value: unknown): ByteStringError {
  return new ByteStringError(
    'INVALID_ARGUMENT',
    `Expected ${EXPECTED[kind]}, got ${describe(value)}.`,
  );
}

function readsAsMissing(text: string): ByteStringError {
  return new ByteStringError('UNENCODABLE', `${shown(text)} would read back as a missing value.`);
}

/** A codec renders its values. A schema cannot, so a value is written only if it reads back. */
function rendered(parser: FieldParser<unknown>, value: unknown): string | undefined {
  const { render } = parser as { render?: (value: unknown) => string };
  if (render) return render.call(parser, value);
  const text = value instanceof Date ? value.toISOString() : String(value);
  const read = validate(parser, text);
  if (read.objection !== undefined) return undefined;
  const isSame =
    value instanceof Date ? Number(read.value) === Number(value) : read.value === value;
  return isSame ? text : undefined;
}

export class Speller {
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

  spell(column: Column, value: unknown, isFirst: boolean): ByteString {
    const { kind, optional } = column;
    if (optional && (value === undefined || (value === null && kind !== 'parsed')))
      return this.missing(isFirst);
    if (kind === 'text' && typeof value === 'string') return this.text(value, optional, isFirst);
    if (kind === 'bytes' && B.isByteString(value)) return this.bytes(value, optional, isFirst);
    if (kind === 'parsed') {
      const text = rendered(column.parser!, value);
      if (text !== undefined) return this.text(text, optional, isFirst, NEGATIVE_NUMBER.test(text));
    } else if (
      (kind === 'double' && Number.isFinite(value)) ||
      (kind === 'integer' && typeof value === 'bigint') ||
      (kind.startsWith('int') && Number.isSafeInteger(value))
    ) {
      const text = kind === 'double' && Object.is(value, -0) ? '-0' : String(value);
      return this.number(text.replace('.', this.syntax.decimal), optional, isFirst);
    }
    throw wrongValue(column, value);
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
