// Turns records into delimited text. Plain text and numbers go straight into the output, and the field
// formatter handles the rest.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkChoice, invalidArgument, putUtf8 } from '@bytestring/bytes-core/extend';
import { type Column, type NamedColumn, optional, text } from '../../column.js';
import { isMissingValue } from '../../columns/rendering.js';
import { CR, LF, POINT, QUOTE, SPACE } from '../../scan/ascii.js';
import { type Options, optionsOf } from '../../scan/options.js';
import { isBlank, isLineEnd } from '../../scan/bytes.js';
import { MAX_NUMBER_LENGTH, putNumber, putWhole } from '../digits.js';
import { Encoder, ownValue } from '../encoder.js';
import type { DelimitedRowSyntax } from '../row-syntax.js';
import type { WriterDialect } from '../../writer-dialect.js';
import { FieldFormatter } from './field-formatter.js';
import { CELL_SEPARATORS, hasInnerFormula } from './formulas.js';
import { place, titleOf } from './placement.js';
import { DELIMITERS, type Syntax, syntaxOf } from '../../formats/delimited/syntax.js';

const MAX_INT32 = 0x7fff_ffff;
const FAILED = -1;
const NEEDS_QUOTES = 1;
/** Marks a byte that a spreadsheet may treat as a delimiter. */
const MAY_START_CELL = 2;
/** Text that starts with one of these Latin-1 characters is left to the formatter. */
const SPECIAL_STARTS = '\0\t\n\v\f\r =+-@\xa0\xef\xfe\xff';

interface Slot {
  /** `undefined` for a field that no column fills. */
  readonly name: string | undefined;
  readonly column: Column;
  /** Which type of value may be written without the formatter, if any. */
  readonly fastPath: 'text' | 'int' | 'double' | 'any' | undefined;
  /** Whether every object inherits a property with this name. */
  readonly isInherited: boolean;
}

/**
 * Returns whether the delimiter and the quote are single bytes, there is no escape, and no token could be
 * part of a number.
 */
function isSimple(
  { delimiter, quote, escape }: Syntax,
  { comment, decimal = '.' }: Options,
): boolean {
  const inNumbers = (token: Uint8Array | undefined): boolean =>
    token !== undefined && `0123456789+-e${decimal}`.includes(String.fromCharCode(token[0]!));
  return (
    delimiter?.length === 1 &&
    quote?.length === 1 &&
    !escape &&
    ![delimiter, quote, comment].some(inNumbers)
  );
}

function byteSet(bytes: Iterable<number | undefined>): Uint8Array {
  const set = new Uint8Array(256);
  for (const byte of bytes) if (byte !== undefined) set[byte] = 1;
  return set;
}

function valueIn(record: Readonly<Record<string, unknown>>, { name, isInherited }: Slot): unknown {
  return name === undefined ? undefined : isInherited ? ownValue(record, name) : record[name];
}

function throwMisread(): never {
  const message =
    'The record would read back as another, or not at all. Set infer to false, here and in the reader.';
  throw new ByteStringError('UNENCODABLE', message);
}

export class DelimitedEncoder extends Encoder {
  private readonly slots: readonly Slot[];
  private readonly formatter: FieldFormatter;
  /** For a field that is formatted a second time. */
  private silentFormatter: FieldFormatter | undefined;
  private readonly separator: Uint8Array;
  private readonly quote: number;
  private readonly mark: number;
  /** The lengths of the two lines that a reader would skip: the header again, and a row of empty fields. */
  private readonly headerLength: number;
  private readonly emptyLength: number;
  /** Two quotes. */
  private readonly emptyField: ByteString;
  /** For each byte, the flags `NEEDS_QUOTES` and `MAY_START_CELL`. */
  private readonly special: Uint8Array;
  private readonly specialStarts: Uint8Array;
  /**
   * Set when a `MAY_START_CELL` byte is written, and cleared once its text has been checked for a formula.
   */
  private hasSeparator = false;
  private readonly detectsDittoMarks: boolean;
  private readonly plainSyntax: Omit<DelimitedRowSyntax, 'newline'> | undefined;

  constructor(columns: readonly NamedColumn[], dialect: WriterDialect) {
    super(dialect, 'crlf');
    const options = optionsOf(dialect);
    const syntax = syntaxOf(dialect, options);
    const escapesFormulas =
      checkChoice(dialect.formulas ?? 'escape', ['escape', 'keep'], 'formulas') === 'escape';
    const { header, delimiter = Uint8Array.of(SPACE), quote } = syntax;
    const quotesAll = checkChoice(dialect.quoteAll ?? false, [true, false], 'quoteAll');
    if (quotesAll && !quote)
      throw invalidArgument('quote', 'a character, because of quoteAll', false);
    const placement = place(columns, typeof header === 'boolean' ? undefined : header);

    const isTextSimple = !escapesFormulas || quote?.[0] === QUOTE;
    const fastPathOf = ({ kind, optional }: Column): Slot['fastPath'] =>
      isSimple(syntax, options) &&
      !quotesAll &&
      !(optional && options.missing) &&
      (((kind === 'text' || kind === 'any') && isTextSimple) || kind === 'int' || kind === 'double')
        ? kind
        : undefined;
    this.slots = placement.map((named) => {
      const column = named ?? optional(text());
      return {
        name: named?.name,
        column,
        fastPath: fastPathOf(column),
        isInherited: named !== undefined && named.name in {},
      };
    });
    // A reader finds the delimiter from a header of several names, and otherwise from the rows.
    const showsDelimiter = header === true && placement.length > 1;
    const misleading = options.infer && quote ? DELIMITERS.join('') : '';
    const inRows = showsDelimiter || dialect.delimiter !== undefined ? '' : misleading;
    this.formatter = new FieldFormatter(dialect, placement.length, inRows);
    this.separator = delimiter;
    this.quote = quote?.[0] ?? 0;
    this.mark = (options.decimal ?? '.').charCodeAt(0);
    this.special = byteSet([CR, LF, delimiter[0], quote?.[0], ...B.ascii(inRows)]);
    if (escapesFormulas)
      for (const byte of B.ascii(CELL_SEPARATORS)) this.special[byte]! |= MAY_START_CELL;
    this.specialStarts = byteSet([
      ...B.latin1(SPECIAL_STARTS),
      delimiter[0],
      dialect.comment ? dialect.comment.charCodeAt(0) : undefined,
    ]);

    this.titles = placement.map(titleOf);
    const titleFormatter = new FieldFormatter(
      dialect,
      placement.length,
      misleading && `${misleading}#`,
    );
    const fields = this.titles.map((title, i) =>
      titleFormatter.format(
        title === '' && i > 0 && i === placement.length - 1 && misleading
          ? optional(text())
          : text(),
        title,
        i === 0,
      ),
    );
    if (header === true) this.header = B.join(fields, B.from(delimiter));
    this.detectsDittoMarks = options.infer && dialect.quote === undefined;
    this.emptyField = this.formatter.quoted(B.empty);
    this.headerLength = options.infer && showsDelimiter ? this.header!.length : NaN;
    this.emptyLength =
      (options.skipEmptyRows ?? options.infer) && placement.length > 1
        ? (placement.length - 1) * delimiter.length
        : NaN;
    const isPlain =
      isSimple(syntax, options) && quote![0] === QUOTE && !options.missing && this.mark === POINT;
    this.plainSyntax = isPlain
      ? {
          kind: 'delimited',
          names: this.slots.map(({ name }) => name),
          delimiter: delimiter[0]!,
          needQuotes: `"\r\n${String.fromCharCode(delimiter[0]!)}${inRows}`,
          specialStarts: `${SPECIAL_STARTS}\ufeff${String.fromCharCode(delimiter[0]!)}${dialect.comment || ''}`,
          quotesAll,
          escapesFormulas,
          header: (this.header ?? B.empty).toUint8Array(),
        }
      : undefined;
  }

  protected describeRows(): DelimitedRowSyntax | undefined {
    return this.plainSyntax && { ...this.plainSyntax, newline: this.newline };
  }

  protected putRecord(record: Readonly<Record<string, unknown>>): void {
    const { slots } = this;
    let hasLoneQuote = false;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!;
      const value = valueIn(record, slot);
      if (!this.putFast(slot.fastPath, value)) {
        const field = this.putFormatted(slot, value, i === 0);
        hasLoneQuote ||= this.looksLikeDittoMark(field);
      }
      if (i + 1 < slots.length) this.putToken(this.separator);
    }
    const extra = this.recordLength - this.emptyLength;
    if (extra <= this.emptyField.length || hasLoneQuote || this.recordLength === this.headerLength)
      this.protect(record, extra, hasLoneQuote);
    this.putToken(this.newline);
  }

  /**
   * Writes the record again with more quotes, if a reader would take it for an empty row, the header or ditto
   * marks. `extra` is how much longer it is than an empty row.
   */
  private protect(
    record: Readonly<Record<string, unknown>>,
    extra: number,
    hasLoneQuote: boolean,
  ): void {
    const { slots, emptyField, record: line } = this;
    // A reader takes the quotes of `"",,` for the mark of a record, and not for an empty string.
    const looksMarked =
      extra > 0 &&
      extra === emptyField.length &&
      slots[0]!.column.optional &&
      B.startsWith(line, emptyField);
    if (
      extra !== 0 &&
      !looksMarked &&
      !hasLoneQuote &&
      !(line.length === this.headerLength && line.equals(this.header!))
    )
      return;
    const formatter = (this.silentFormatter ??= this.formatter.silent());
    const fields = this.withRecordContext(undefined, () =>
      slots.map((slot, i) => {
        const value = valueIn(record, slot);
        const field = formatter.format(slot.column, value, i === 0);
        return (extra === 0 ? i === 0 : !isMissingValue(slot.column, value))
          ? formatter.quoted(field)
          : field;
      }),
    );
    const quoted = B.join(fields, B.from(this.separator));
    if (quoted.equals(line) && !hasLoneQuote) this.withRecordContext(undefined, throwMisread);
    this.at -= line.length;
    this.putBytes(quoted);
  }

  private putFormatted({ name, column }: Slot, value: unknown, isFirst: boolean): ByteString {
    const field = this.withRecordContext(name, () => this.formatter.format(column, value, isFirst));
    this.putBytes(field);
    return field;
  }

  /** A field of several lines that starts with a delimiter or a line end reads like a lone quote. */
  private looksLikeDittoMark(field: ByteString): boolean {
    return (
      this.detectsDittoMarks &&
      field.at(0) === QUOTE &&
      (field.at(1) === this.separator[0] || isLineEnd(field.at(1))) &&
      B.some(field, isLineEnd)
    );
  }

  private putFast(fastPath: Slot['fastPath'], value: unknown): boolean {
    if (typeof value === 'string')
      return (fastPath === 'text' || fastPath === 'any') && this.putText(value);
    if (fastPath === undefined || fastPath === 'text' || typeof value !== 'number') return false;
    this.reserve(MAX_NUMBER_LENGTH);
    if (fastPath === 'int' && (value & MAX_INT32) === value) {
      this.at = putWhole(value & MAX_INT32, this.view, this.at);
      return true;
    }
    if (!(fastPath === 'int' ? Number.isSafeInteger(value) : Number.isFinite(value))) return false;
    this.at = putNumber(value, this.mark, this.view, this.at);
    return true;
  }

  private putText(value: string): boolean {
    const first = value.charCodeAt(0);
    if (value === '' || isBlank(value.charCodeAt(value.length - 1))) return false;
    if (first < 0x100 ? this.specialStarts[first] : this.formatter.hasSpecialStart(value))
      return false;
    this.reserve(3 * value.length + 2);
    const { data, at, quote } = this;
    let end = this.putCharacters(value, at, false);
    if (end === FAILED) {
      data[at] = quote;
      end = this.putCharacters(value, at + 1, true);
      if (end === FAILED) return false;
      data[end++] = quote;
    }
    if (this.hasSeparator) {
      this.hasSeparator = false;
      if (hasInnerFormula(value)) return false;
    }
    this.at = end;
    return true;
  }

  /**
   * Returns the position after the text. Returns `FAILED` at a lone surrogate, and, unless `inQuotes`, at a
   * character that needs quotes.
   */
  private putCharacters(value: string, at: number, inQuotes: boolean): number {
    const { data, special, quote } = this;
    for (let i = 0; i < value.length; i++) {
      let code = value.charCodeAt(i);
      if (code < 0x80) {
        if (special[code]) {
          if (!inQuotes && special[code]! & NEEDS_QUOTES) return FAILED;
          if (code === quote) data[at++] = code;
          if (special[code]! & MAY_START_CELL) this.hasSeparator = true;
        }
        data[at++] = code;
        continue;
      }
      if (code >= 0xd800 && code < 0xe000 && (code = value.codePointAt(i++)!) < 0x1_0000)
        return FAILED;
      at = putUtf8(code, data, at);
    }
    return at;
  }
}
