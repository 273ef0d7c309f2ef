// Turns records into delimited text. Plain text and numbers go straight into the output, and the
// field formatter does the rest.
import * as B from '@bytestring/bytes-core';
import { checkChoice, putUtf8 } from '@bytestring/bytes-core/extend';
import { type Column, type NamedColumn, optional, text } from '../../columns.js';
import { CR, LF, QUOTE, SPACE } from '../../core/ascii.js';
import { isBlank } from '../../core/bytes.js';
import { LONGEST_NUMBER, putNumber, putWhole } from '../../core/digits.js';
import { Encoder, ownValue } from '../../core/encoder.js';
import type { WriterDialect } from '../../writer-dialect.js';
import { FieldFormatter } from './field-formatter.js';
import { CELL_SEPARATORS, hasInnerFormula } from './formulas.js';
import { place, titleOf } from './placement.js';
import { type Syntax, syntaxOf } from './syntax.js';

const MAX_INT32 = 0x7fff_ffff;
const FAILED = -1;
const NEEDS_QUOTES = 1;
/** A spreadsheet may take it for the delimiter. */
const MAY_START_CELL = 2;
/** The Latin-1 characters with which text that needs care may start. */
const ODD_STARTS = '\0\t\n\v\f\r =+-@\xa0\xef\xfe\xff';

interface Slot {
  /** `undefined` for a field that no column fills. */
  readonly name: string | undefined;
  readonly column: Column;
  /** What may be written without the formatter. */
  readonly quick: 'text' | 'int' | 'double' | 'any' | undefined;
  /** Whether every object has a property of that name. */
  readonly isInherited: boolean;
}

/** Whether the delimiter and the quote are single bytes, and no token could be part of a number. */
function isSimple({ delimiter, quote, escape, comment, decimal }: Syntax): boolean {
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

export class DelimitedEncoder extends Encoder {
  private readonly slots: readonly Slot[];
  private readonly formatter: FieldFormatter;
  private readonly separator: Uint8Array;
  private readonly quote: number;
  private readonly mark: number;
  /** For each byte: 0, `NEEDS_QUOTES` or `MAY_START_CELL`. */
  private readonly special: Uint8Array;
  private readonly oddStarts: Uint8Array;
  /** Set at a byte that `MAY_START_CELL`, until its text has been checked for a formula. */
  private hasOtherSeparator = false;

  constructor(columns: readonly NamedColumn[], dialect: WriterDialect) {
    super(dialect, 'crlf');
    const syntax = syntaxOf(dialect);
    const escapesFormulas =
      checkChoice(dialect.formulas ?? 'escape', ['escape', 'keep'], 'formulas') === 'escape';
    const { header, delimiter = Uint8Array.of(SPACE), quote, missing } = syntax;
    const placement = place(columns, typeof header === 'boolean' ? undefined : header);

    const isTextSimple = !escapesFormulas || quote?.[0] === QUOTE;
    const quickly = ({ kind, optional }: Column): Slot['quick'] =>
      isSimple(syntax) &&
      !(optional && missing) &&
      (((kind === 'text' || kind === 'any') && isTextSimple) || kind === 'int' || kind === 'double')
        ? kind
        : undefined;
    this.slots = placement.map((named) => {
      const column = named ?? optional(text());
      return {
        name: named?.name,
        column,
        quick: quickly(column),
        isInherited: named !== undefined && named.name in {},
      };
    });
    this.formatter = new FieldFormatter(dialect, syntax, placement.length);
    this.separator = delimiter;
    this.quote = quote?.[0] ?? 0;
    this.mark = syntax.decimal.charCodeAt(0);
    this.special = byteSet([CR, LF, delimiter[0], quote?.[0]]);
    if (escapesFormulas)
      for (const byte of B.ascii(CELL_SEPARATORS)) this.special[byte] ||= MAY_START_CELL;
    this.oddStarts = byteSet([
      ...B.latin1(ODD_STARTS),
      dialect.comment ? dialect.comment.charCodeAt(0) : undefined,
    ]);

    this.titles = placement.map(titleOf);
    const fields = this.titles.map((title, i) => this.formatter.format(text(), title, i === 0));
    if (header === true) this.header = B.join(fields, B.from(delimiter));
  }

  protected putRecord(record: Readonly<Record<string, unknown>>): void {
    const { slots } = this;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!;
      const value =
        slot.name === undefined
          ? undefined
          : slot.isInherited
            ? ownValue(record, slot.name)
            : record[slot.name];
      if (!this.putQuickly(slot.quick, value)) this.putFormatted(slot, value, i === 0);
      this.putToken(i + 1 < slots.length ? this.separator : this.newline);
    }
  }

  private putFormatted({ name, column }: Slot, value: unknown, isFirst: boolean): void {
    this.putBytes(this.naming(name, () => this.formatter.format(column, value, isFirst)));
  }

  private putQuickly(quick: Slot['quick'], value: unknown): boolean {
    if (typeof value === 'string')
      return (quick === 'text' || quick === 'any') && this.putText(value);
    if (quick === undefined || quick === 'text' || typeof value !== 'number') return false;
    this.reserve(LONGEST_NUMBER);
    if (quick === 'int' && (value & MAX_INT32) === value) {
      this.at = putWhole(value & MAX_INT32, this.view, this.at);
      return true;
    }
    if (!(quick === 'int' ? Number.isSafeInteger(value) : Number.isFinite(value))) return false;
    this.at = putNumber(value, this.mark, this.view, this.at);
    return true;
  }

  private putText(value: string): boolean {
    const first = value.charCodeAt(0);
    if (value === '' || isBlank(value.charCodeAt(value.length - 1))) return false;
    if (first < 0x100 ? this.oddStarts[first] : this.formatter.startsOddly(value)) return false;
    this.reserve(3 * value.length + 2);
    const { data, at, quote } = this;
    let end = this.putCharacters(value, at, false);
    if (end === FAILED) {
      data[at] = quote;
      end = this.putCharacters(value, at + 1, true);
      if (end === FAILED) return false;
      data[end++] = quote;
    } else if (this.hasOtherSeparator) {
      this.hasOtherSeparator = false;
      if (hasInnerFormula(value)) return false;
    }
    this.at = end;
    return true;
  }

  /** It fails at a lone surrogate, and outside quotes at whatever needs them. */
  private putCharacters(value: string, at: number, inQuotes: boolean): number {
    const { data, special, quote } = this;
    for (let i = 0; i < value.length; i++) {
      let code = value.charCodeAt(i);
      if (code < 0x80) {
        if (special[code]) {
          if (inQuotes) {
            if (code === quote) data[at++] = code;
          } else if (special[code] === NEEDS_QUOTES) return FAILED;
          else this.hasOtherSeparator = true;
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
