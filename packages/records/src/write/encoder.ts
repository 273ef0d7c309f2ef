// The base class of every format's encoder. It builds batches of whole records, in the dialect's encoding.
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
import type { NamedColumn } from '../column.js';
import { excerpt } from '../errors.js';
import type { WriterDialect } from '../writer-dialect.js';
import { CR, LF } from '../scan/ascii.js';
import { encodingName } from '../scan/decoder.js';
import type { RowSyntax } from './row-syntax.js';

/** About this many bytes are buffered before they are sent. */
const BATCH_SIZE = 65_536;
const SLAB_SIZE = 4 * BATCH_SIZE;
/** Slabs start at this size and grow, so that a short table allocates little. */
const FIRST_SLAB_SIZE = 2048;

/** How to continue a file that is not empty. */
export interface Continuation {
  readonly encoding: Encoding | undefined;
  /** The file's line end, if it has one. */
  readonly newline: string | undefined;
  /** What must be appended to complete the file's last line. */
  readonly lacks: 'line end' | 'LF' | undefined;
  /** Whether the file has a header or a record, rather than only comments and blank lines. */
  readonly hasRows: boolean;
}

const unlessUtf8 = (encoding: Encoding | undefined): Encoding | undefined =>
  encodingName(encoding) === 'utf-8' ? undefined : encoding;

/** Returns a record's own property, so that a name such as `constructor` does not find an inherited one. */
export const ownValue = (record: Readonly<Record<string, unknown>>, name: string): unknown =>
  Object.hasOwn(record, name) ? record[name] : undefined;

export abstract class Encoder {
  protected newline: Uint8Array;
  // Batches are allocated from a slab and never overwritten, since a target may hold on to them for a
  // while.
  protected data: Uint8Array = new Uint8Array(0);
  protected view: DataView = new DataView(this.data.buffer);
  /** Where the next byte goes. */
  protected at = 0;
  /** Where the batch starts, and where its last whole record ends. */
  private start = 0;
  private end = 0;
  private spareSlab: Uint8Array = this.data;
  protected count = 0;
  /** `undefined` for UTF-8. */
  private encoding: Encoding | undefined;
  /** Empty unless one is asked for, or the encoding always starts with one. */
  private readonly byteOrderMark: ByteString;
  /** The name of each field, if all records have the same fields in the same order. */
  titles: readonly string[] | undefined;
  /** The first line of a file, as UTF-8 and without its line end. */
  protected header: ByteString | undefined;

  constructor(dialect: WriterDialect, usualNewline: 'crlf' | 'lf') {
    const { newline = usualNewline, encoding, bom = false } = dialect;
    this.newline = Uint8Array.from(
      checkChoice(newline, ['crlf', 'lf'], 'newline') === 'lf' ? [LF] : [CR, LF],
    );
    const name = encodingName(encoding);
    this.encoding = unlessUtf8(encoding);
    // These two names do not say which byte order is meant.
    const hasMark = checkChoice(bom, [true, false], 'bom') || /^utf-?(16|32)$/i.test(name);
    this.byteOrderMark = encode('', encoding ?? 'utf-8', hasMark ? { bom: 'add' } : {});
  }

  /**
   * Writes what comes before the first record: the start of a new file, or whatever an existing file lacks.
   */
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

  /** Writes what comes after the last record. */
  finish(): void {
    this.at = this.end;
    const { footer } = this;
    if (footer) this.putLine(footer);
    this.end = this.at;
  }

  /** The last line of a file, as UTF-8 and without its line end. */
  protected get footer(): ByteString | undefined {
    return undefined;
  }

  /** `undefined` if a kernel cannot write any row of this output. It is valid after `begin`. */
  get rowSyntax(): RowSyntax | undefined {
    return this.encoding ? undefined : this.describeRows();
  }

  /** The size of the buffered records. */
  get length(): number {
    return this.end - this.start;
  }

  get isEmpty(): boolean {
    return this.end === this.start;
  }

  get isFull(): boolean {
    return this.length >= BATCH_SIZE;
  }

  /** Removes and returns the buffered records. */
  take(): ByteString {
    const batch = unsafeFromParts(this.data, this.start, this.length);
    this.start = this.end;
    return batch;
  }

  /** Like `take`, but the batch is overwritten once there has been another call. It saves allocating memory for each. */
  borrow(): ByteString {
    const batch = this.take();
    const { data, spareSlab } = this;
    this.at = this.end;
    this.useSlab(spareSlab, data.subarray(0, 0));
    this.spareSlab = data;
    return batch;
  }

  /** Adds a record with its line end. If it throws, no part of the record is written. */
  add(record: Readonly<Record<string, unknown>>): void {
    if (typeof record !== 'object' || (record as unknown) === null)
      throw invalidArgument('write', 'a record', record);
    this.at = this.end;
    this.putRecord(record);
    if (this.encoding) this.encodeLast();
    this.end = this.at;
    this.count++;
  }

  /** Adds `count` records that a kernel has written in this encoder's `rowSyntax`. */
  addEncoded(records: ByteString, count: number): void {
    this.at = this.end;
    this.putBytes(records);
    this.end = this.at;
    this.count += count;
  }

  /**
   * Sets the columns of the following records. Only a format whose records may differ in their fields has
   * it.
   */
  setColumns?(columns: readonly NamedColumn[]): void;

  protected abstract describeRows(): RowSyntax | undefined;

  /** Writes a record and `newline` as UTF-8. */
  protected abstract putRecord(record: Readonly<Record<string, unknown>>): void;

  /**
   * Runs `action`. If that throws a `ByteStringError`, the record's number and the column are added to the
   * message.
   */
  withRecordContext<T>(name: string | undefined, action: () => T): T {
    try {
      return action();
    } catch (cause) {
      if (!isByteStringError(cause)) throw cause;
      const column = name === undefined ? '' : `, column ${excerpt(name)}`;
      const message = `Record ${this.count + 1}${column}: ${cause.message}`;
      throw new ByteStringError(cause.code, message, { cause });
    }
  }

  /** How much of the current record has been written. */
  protected get recordLength(): number {
    return this.at - this.end;
  }

  /** A view of what has been written of the current record. */
  protected get record(): ByteString {
    return unsafeFromParts(this.data, this.end, this.recordLength);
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
    const line = this.record;
    this.at = this.end;
    this.putBytes(this.withRecordContext(undefined, () => this.encoded(line)));
  }

  private encoded(line: ByteString): ByteString {
    const { encoding } = this;
    if (!encoding) return line;
    // ISO-2022-JP text may start and end with an escape sequence, and two must not be adjacent. Encoding
    // the LF separately puts it between them.
    return B.concat(
      B.splitAt(line, line.length - 1).map((part) =>
        encode(decodeUtf8(part), encoding, { bom: 'keep' }),
      ),
    );
  }

  private moveToNewSlab(size: number): void {
    const pending = this.data.subarray(this.start, this.at);
    const usual = Math.max(Math.min(SLAB_SIZE, 4 * this.data.length), FIRST_SLAB_SIZE);
    this.useSlab(unsafeView(unsafeAllocate(Math.max(usual, 2 * pending.length + size))), pending);
  }

  private useSlab(slab: Uint8Array, pending: Uint8Array): void {
    this.data = slab;
    this.view = new DataView(this.data.buffer, this.data.byteOffset, this.data.length);
    this.data.set(pending);
    this.end -= this.start;
    this.start = 0;
    this.at = pending.length;
  }
}
