// Turns records into bytes. Plain text and numbers go straight into the output, and the speller
// does the rest.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import { checkChoice, copyRange, invalidArgument, putUtf8 } from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeFromParts,
  unsafeStart,
  unsafeView,
} from '@bytestring/bytes-core/unsafe';
import { decodeUtf8, encode, type Encoding } from '@bytestring/text-convert';
import { encodingName } from '../blocks/decoder.js';
import { type Column, type Columns, listColumns, optional, text } from '../columns.js';
import type { Dialect } from '../dialect.js';
import { shown } from '../errors.js';
import { CR, isBlank, LF, SPACE, type Syntax, syntaxOf } from '../syntax/syntax.js';
import type { WriterDialect } from './dialect.js';
import { LONGEST_NUMBER, putNumber, putWhole } from './digits.js';
import { place, titleOf } from './placement.js';
import { Speller } from './speller.js';

/** About so many bytes are gathered before they are sent. */
const BATCH_SIZE = 65_536;
const SLAB_SIZE = 4 * BATCH_SIZE;
const MAX_INT32 = 0x7fff_ffff;
const FAILED = -1;
/** The Latin-1 characters with which text that needs care may start. */
const ODD_STARTS = '\0\t\n\v\f\r =+-@\xa0\xef\xfe\xff';

interface Slot {
  /** `undefined` for a field that no column fills. */
  readonly name: string | undefined;
  readonly column: Column;
  /** What may be written without the speller. */
  readonly quick: 'text' | 'int' | 'double' | undefined;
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

export class Encoder {
  private readonly slots: readonly Slot[];
  private readonly speller: Speller;
  private readonly encoding: Encoding | undefined;
  private readonly separator: Uint8Array;
  private readonly newline: Uint8Array;
  private readonly quote: number;
  private readonly mark: number;
  private readonly needsQuotes: Uint8Array;
  private readonly oddStarts: Uint8Array;
  private count = 0;
  // Batches are carved from a slab and never overwritten, since a target may hold them for a while.
  private data: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.data.buffer);
  /** Where the batch starts, where its last whole record ends, and where the next byte goes. */
  private start = 0;
  private end = 0;
  private at = 0;

  constructor(columns: Columns, dialect: WriterDialect) {
    const syntax = syntaxOf(dialect);
    const { newline = 'crlf', formulas = 'escape', encoding } = dialect;
    checkChoice((dialect as Dialect).format, [undefined], 'format');
    checkChoice(formulas, ['escape', 'keep'], 'formulas');
    const { header, delimiter = Uint8Array.of(SPACE), quote, missing } = syntax;
    const placement = place(listColumns(columns), typeof header === 'boolean' ? undefined : header);

    const quickly = ({ kind, optional }: Column): Slot['quick'] =>
      isSimple(syntax) &&
      !(optional && missing) &&
      (kind === 'text' || kind === 'int' || kind === 'double')
        ? kind
        : undefined;
    this.slots = placement.map((named) => {
      const column = named ?? optional(text());
      return { name: named?.name, column, quick: quickly(column) };
    });
    this.speller = new Speller(dialect, syntax, placement.length);
    this.encoding = encodingName(encoding) === 'utf-8' ? undefined : encoding;
    this.separator = delimiter;
    this.newline = Uint8Array.from(
      checkChoice(newline, ['crlf', 'lf'], 'newline') === 'lf' ? [LF] : [CR, LF],
    );
    this.quote = quote?.[0] ?? 0;
    this.mark = syntax.decimal.charCodeAt(0);
    this.needsQuotes = byteSet([CR, LF, delimiter[0], quote?.[0]]);
    this.oddStarts = byteSet([
      ...B.latin1(ODD_STARTS),
      dialect.comment ? dialect.comment.charCodeAt(0) : undefined,
    ]);

    const titles = placement.map((named, i) => this.speller.spell(text(), titleOf(named), i === 0));
    const line = B.append(B.join(titles, B.from(delimiter)), B.from(this.newline));
    // The byte order mark, if the encoding always has one.
    if (encoding) this.putBytes(encode('', encoding));
    if (header === true) this.putBytes(this.encoded(line));
    this.end = this.at;
  }

  get isFull(): boolean {
    return this.end - this.start >= BATCH_SIZE;
  }

  /** Removes and returns what has been gathered. */
  take(): ByteString {
    const batch = unsafeFromParts(this.data, this.start, this.end - this.start);
    this.start = this.end;
    return batch;
  }

  /** Adds a record with its line end. One that throws leaves nothing behind. */
  add(record: Readonly<Record<string, unknown>>): void {
    if (typeof record !== 'object' || (record as unknown) === null)
      throw invalidArgument('write', 'a record', record);
    const { slots } = this;
    this.at = this.end;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!;
      const value = slot.name === undefined ? undefined : record[slot.name];
      if (!this.putQuickly(slot.quick, value)) this.putSpelled(slot, value, i === 0);
      this.putToken(i + 1 < slots.length ? this.separator : this.newline);
    }
    if (this.encoding) this.encodeLast();
    this.end = this.at;
    this.count++;
  }

  private encodeLast(): void {
    const line = unsafeFromParts(this.data, this.end, this.at - this.end);
    this.at = this.end;
    this.putBytes(this.naming(undefined, () => this.encoded(line)));
  }

  private encoded(line: ByteString): ByteString {
    const { encoding } = this;
    if (!encoding) return line;
    // ISO-2022-JP may end with an escape and start with one, so the LF must come between those.
    return B.concat(
      B.splitAt(line, line.length - 1).map((part) =>
        encode(decodeUtf8(part), encoding, { bom: 'keep' }),
      ),
    );
  }

  /** Runs `action`, and says in its error which record and column it was about. */
  private naming<T>(name: string | undefined, action: () => T): T {
    try {
      return action();
    } catch (cause) {
      if (!isByteStringError(cause)) throw cause;
      const column = name === undefined ? '' : `, column ${shown(name)}`;
      const message = `Record ${this.count + 1}${column}: ${cause.message}`;
      throw new ByteStringError(cause.code, message, { cause });
    }
  }

  private reserve(size: number): void {
    if (this.at + size > this.data.length) this.moveToNewSlab(size);
  }

  private moveToNewSlab(size: number): void {
    const begun = this.data.subarray(this.start, this.at);
    this.data = unsafeView(unsafeAllocate(Math.max(SLAB_SIZE, 2 * begun.length + size)));
    this.view = new DataView(this.data.buffer, this.data.byteOffset, this.data.length);
    this.data.set(begun);
    this.end -= this.start;
    this.start = 0;
    this.at = begun.length;
  }

  private putToken(token: Uint8Array): void {
    this.reserve(token.length);
    const { data, at } = this;
    data[at] = token[0]!;
    for (let i = 1; i < token.length; i++) data[at + i] = token[i]!;
    this.at = at + token.length;
  }

  private putSpelled({ name, column }: Slot, value: unknown, isFirst: boolean): void {
    this.putBytes(this.naming(name, () => this.speller.spell(column, value, isFirst)));
  }

  private putBytes(bytes: ByteString): void {
    this.reserve(bytes.length);
    copyRange(unsafeData(bytes), unsafeStart(bytes), this.data, this.at, bytes.length);
    this.at += bytes.length;
  }

  private putQuickly(quick: Slot['quick'], value: unknown): boolean {
    if (quick === 'text') return typeof value === 'string' && this.putText(value);
    if (quick === undefined || typeof value !== 'number') return false;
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
    if (first < 0x100 ? this.oddStarts[first] : this.speller.startsOddly(value)) return false;
    this.reserve(3 * value.length + 2);
    const { data, at, quote } = this;
    let end = this.putCharacters(value, at, false);
    if (end === FAILED) {
      data[at] = quote;
      end = this.putCharacters(value, at + 1, true);
      if (end === FAILED) return false;
      data[end++] = quote;
    }
    this.at = end;
    return true;
  }

  /** It fails at a lone surrogate, and outside quotes at whatever needs them. */
  private putCharacters(value: string, at: number, inQuotes: boolean): number {
    const { data, needsQuotes, quote } = this;
    for (let i = 0; i < value.length; i++) {
      let code = value.charCodeAt(i);
      if (code < 0x80) {
        if (needsQuotes[code]) {
          if (!inQuotes) return FAILED;
          if (code === quote) data[at++] = code;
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
