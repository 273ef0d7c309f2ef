// What the encoders of all formats share: batches of whole records, in the dialect's encoding.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import { checkChoice, copyRange, invalidArgument } from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeFromParts,
  unsafeStart,
  unsafeView,
} from '@bytestring/bytes-core/unsafe';
import { decodeUtf8, encode, type Encoding } from '@bytestring/text-convert';
import type { NamedColumn } from '../columns.js';
import { shown } from '../errors.js';
import type { WriterDialect } from '../writer-dialect.js';
import { CR, LF } from './ascii.js';
import { encodingName } from './decoder.js';

/** About so many bytes are gathered before they are sent. */
const BATCH_SIZE = 65_536;
const SLAB_SIZE = 4 * BATCH_SIZE;
/** Slabs grow from this, so that a short table costs little. */
const FIRST_SLAB_SIZE = 2048;

/** How to continue a file that is not empty. */
export interface Continuation {
  readonly encoding: Encoding | undefined;
  /** The file's line end, if it has one. */
  readonly newline: string | undefined;
  /** What its last line needs to be complete. */
  readonly lacks: 'line end' | 'LF' | undefined;
  /** Whether it has a header or a record, and not only comments and blank lines. */
  readonly hasRows: boolean;
}

const unlessUtf8 = (encoding: Encoding | undefined): Encoding | undefined =>
  encodingName(encoding) === 'utf-8' ? undefined : encoding;

/** The value of a record's own property. A name such as `constructor` must not find an inherited one. */
export const ownValue = (record: Readonly<Record<string, unknown>>, name: string): unknown =>
  Object.hasOwn(record, name) ? record[name] : undefined;

export abstract class Encoder {
  protected newline: Uint8Array;
  // Batches are carved from a slab and never overwritten, since a target may hold them for a while.
  protected data: Uint8Array = new Uint8Array(0);
  protected view: DataView = new DataView(this.data.buffer);
  /** Where the next byte goes. */
  protected at = 0;
  /** Where the batch starts, and where its last whole record ends. */
  private start = 0;
  private end = 0;
  private count = 0;
  /** `undefined` for UTF-8. */
  private encoding: Encoding | undefined;
  /** Empty unless the encoding always has one. */
  private readonly byteOrderMark: ByteString;
  /** The name of each field, if all records have the same fields in the same order. */
  titles: readonly string[] | undefined;
  /** The first line of a file, as UTF-8 and without its end. */
  protected header: ByteString | undefined;

  constructor(dialect: WriterDialect, usualNewline: 'crlf' | 'lf') {
    const { newline = usualNewline, encoding } = dialect;
    this.newline = Uint8Array.from(
      checkChoice(newline, ['crlf', 'lf'], 'newline') === 'lf' ? [LF] : [CR, LF],
    );
    this.encoding = unlessUtf8(encoding);
    this.byteOrderMark = encoding ? encode('', encoding) : B.empty;
  }

  /** Adds what comes before the first record: the start of a file, or what an existing one lacks. */
  begin(existing: Continuation | undefined): void {
    if (existing) {
      this.encoding = unlessUtf8(existing.encoding);
      if (existing.newline) this.newline = B.ascii(existing.newline).toUint8Array();
      if (existing.lacks === 'line end') this.putLine(B.empty);
      if (existing.lacks === 'LF') this.putBytes(this.encoded(B.singleton(LF)));
    } else {
      this.putBytes(this.byteOrderMark);
    }
    if (this.header && !existing?.hasRows) this.putLine(this.header);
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
    this.at = this.end;
    this.putRecord(record);
    if (this.encoding) this.encodeLast();
    this.end = this.at;
    this.count++;
  }

  /** Present if records may differ in their fields. The next ones are written with these columns. */
  setColumns?(columns: readonly NamedColumn[]): void;

  /** Writes a record and `newline` as UTF-8. */
  protected abstract putRecord(record: Readonly<Record<string, unknown>>): void;

  /** Runs `action`, and says in its error which record and column it was about. */
  naming<T>(name: string | undefined, action: () => T): T {
    try {
      return action();
    } catch (cause) {
      if (!isByteStringError(cause)) throw cause;
      const column = name === undefined ? '' : `, column ${shown(name)}`;
      const message = `Record ${this.count + 1}${column}: ${cause.message}`;
      throw new ByteStringError(cause.code, message, { cause });
    }
  }

  protected reserve(size: number): void {
    if (this.at + size > this.data.length) this.moveToNewSlab(size);
  }

  protected putToken(token: Uint8Array): void {
    this.reserve(token.length);
    const { data, at } = this;
    data[at] = token[0]!;
    for (let i = 1; i < token.length; i++) data[at + i] = token[i]!;
    this.at = at + token.length;
  }

  protected putBytes(bytes: ByteString): void {
    this.reserve(bytes.length);
    copyRange(unsafeData(bytes), unsafeStart(bytes), this.data, this.at, bytes.length);
    this.at += bytes.length;
  }

  private putLine(line: ByteString): void {
    this.putBytes(this.encoded(B.append(line, B.from(this.newline))));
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

  private moveToNewSlab(size: number): void {
    const begun = this.data.subarray(this.start, this.at);
    this.data = unsafeView(
      unsafeAllocate(
        Math.max(
          Math.min(SLAB_SIZE, 4 * this.data.length),
          FIRST_SLAB_SIZE,
          2 * begun.length + size,
        ),
      ),
    );
    this.view = new DataView(this.data.buffer, this.data.byteOffset, this.data.length);
    this.data.set(begun);
    this.end -= this.start;
    this.start = 0;
    this.at = begun.length;
  }
}
