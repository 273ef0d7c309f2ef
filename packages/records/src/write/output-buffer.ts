import { type ByteString, ByteStringError, empty } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Target, Writer, WriterSync } from '@bytestring/line-io';
import {
  type Column,
  type Columns,
  listColumns,
  type NamedColumn,
  typeOfOthers,
  wantsOthers,
} from '../column.js';
import { keysOf } from '../columns/order.js';
import type { WriterDialect } from '../writer-dialect.js';
import type { Encoder } from './encoder.js';
import { checkDialect } from '../formats/choice.js';
import { startEncoder } from './continuation.js';
import { columnsFor, notInHeader } from './other-columns.js';

/** Records are buffered as they are encoded, so a second buffer in the writer would only copy them. */
export const UNBUFFERED = { bufferSize: 0 };

/** A method that line-io's writers have, but do not declare publicly. */
interface ExitHook {
  /**
   * Sends the bytes that `take` returns when the process exits. Call the returned function to cancel
   * that.
   */
  atExit(take: () => ByteString): () => void;
}

/** Buffers the encoded records for a writer or a stream. */
export class OutputBuffer {
  /** With `allColumns`, this is `undefined` until the first record shows what the columns are. */
  private encoder: Encoder | undefined;
  private readonly named: readonly NamedColumn[];
  private readonly otherType: Column | undefined;
  /** With `allColumns`, the keys that have a column. */
  private readonly keys: Set<string> | undefined;
  private removeExitHook: (() => void) | undefined;
  private isClosed = false;
  private abortReason: unknown;

  constructor(
    columns: Columns,
    private readonly dialect: WriterDialect,
    private readonly writer?: ExitHook,
    private readonly target?: Target,
  ) {
    this.named = listColumns(columns);
    this.otherType = typeOfOthers(columns);
    this.keys = wantsOthers(columns) ? new Set() : undefined;
    if (this.keys) checkDialect(dialect);
    else this.encoder = this.openEncoder(this.named);
  }

  /** Creates the buffer for `writer`, which writes to `target`. If that fails, it aborts the writer. */
  static open(
    writer: Writer | WriterSync,
    target: Target,
    columns: Columns,
    dialect: WriterDialect,
  ): OutputBuffer {
    try {
      const buffer = new OutputBuffer(columns, dialect, writer as unknown as ExitHook, target);
      if (buffer.encoder?.isEmpty === false) buffer.holdUntilExit();
      return buffer;
    } catch (error) {
      void writer.abort(error);
      throw error;
    }
  }

  /** Encodes a record, and returns whether the buffer is full and should be sent. */
  add(record: Readonly<Record<string, unknown>>): boolean {
    if (this.isClosed)
      throw (this.abortReason ?? new ByteStringError('CLOSED', 'The writer is closed.')) as Error;
    if (this.keys && Object(record) === record) this.addColumnsOf(record, this.keys);
    const encoder = (this.encoder ??= this.openEncoder(this.named));
    encoder.add(record);
    this.holdUntilExit();
    return encoder.isFull;
  }

  take(): ByteString {
    this.cancelExitHook();
    return this.encoder?.take() ?? empty;
  }

  /** Closes the buffer without sending its contents, and makes `add` throw `reason`. */
  abort(reason: unknown): void {
    if (this.isClosed) return;
    this.finish();
    this.abortReason = reason;
  }

  /** Closes the buffer. Returns the bytes that are left to send, or `undefined` if it was already closed. */
  close(): ByteString | undefined {
    if (this.isClosed) return undefined;
    this.finish();
    // The named columns get their header, and an array its brackets, even if no record was added.
    if (this.named.length > 0 || this.dialect.format) this.encoder ??= this.openEncoder(this.named);
    this.encoder?.finish();
    return this.take();
  }

  private finish(): void {
    this.isClosed = true;
    this.cancelExitHook();
  }

  /** Makes the writer deal with the buffered records if the process ends before they are taken. */
  private holdUntilExit(): void {
    this.removeExitHook ??= this.writer?.atExit(this.takeAll);
  }

  private readonly takeAll = (): ByteString => this.take();

  private cancelExitHook(): void {
    this.removeExitHook?.();
    this.removeExitHook = undefined;
  }

  private openEncoder(columns: readonly NamedColumn[]): Encoder {
    const { target, dialect } = this;
    if (columns.length === 0 && !(this.keys && dialect.format))
      throw invalidArgument('columns', 'at least one column', 0);
    return startEncoder(columns, dialect, target);
  }

  private addColumnsOf(record: object, keys: Set<string>): void {
    const { encoder } = this;
    const added = Object.keys(record).find((key) => !keys.has(key));
    if (encoder && added === undefined) return;
    if (encoder && !encoder.setColumns)
      encoder.withRecordContext(undefined, () => {
        throw notInHeader(added!);
      });
    const columns = columnsFor(
      this.named,
      [...keys, ...keysOf(record)],
      this.dialect,
      this.otherType,
    );
    if (encoder) encoder.setColumns!(columns);
    else this.encoder = this.openEncoder(columns);
    for (const { name } of columns) keys.add(name);
  }
}
