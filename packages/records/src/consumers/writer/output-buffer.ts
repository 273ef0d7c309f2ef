import { type ByteString, ByteStringError, empty } from '@bytestring/bytes-core';
import type { Sink, SinkSync, Target, Writer, WriterSync } from '@bytestring/line-io';
import {
  type Column,
  type Columns,
  listColumns,
  type NamedColumn,
  typeOfOthers,
  wantsOthers,
} from '../../columns.js';
import type { WriterDialect } from '../../writer-dialect.js';
import type { Encoder } from '../../core/encoder.js';
import { checkDialect, encoderOf } from '../../formats/choice.js';
import { continuationOf } from './continuation.js';
import { columnsFor, notInHeader } from './other-columns.js';

/** Records are buffered as they are encoded, so a second buffer in the writer would only copy them. */
export const UNBUFFERED = { bufferSize: 0 };

/** A method that line-io's writers have, but do not declare publicly. */
interface ExitHook {
  /**
   * Sends the bytes that `take` returns when the process exits. Call the returned function to cancel
   * that.
   */
  atExit(take: () => ByteString): (() => void) | undefined;
}

/** Buffers the encoded records for both the synchronous and the asynchronous writer. */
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
    private readonly target: Target,
    columns: Columns,
    private readonly dialect: WriterDialect,
  ) {
    this.named = listColumns(columns);
    this.otherType = typeOfOthers(columns);
    this.keys = wantsOthers(columns) ? new Set() : undefined;
    if (this.keys) checkDialect(dialect);
    else this.encoder = this.open(this.named);
  }

  /** Makes `writer` send whatever is still buffered when the process exits. */
  attach(writer: Writer | WriterSync): void {
    this.removeExitHook = (writer as unknown as ExitHook).atExit(() => this.take());
  }

  /** Encodes a record, and returns whether the buffer is full and should be sent. */
  add(record: Readonly<Record<string, unknown>>): boolean {
    if (this.isClosed)
      throw (this.abortReason ?? new ByteStringError('CLOSED', 'The writer is closed.')) as Error;
    if (this.keys && Object(record) === record) this.addColumnsOf(record, this.keys);
    const encoder = (this.encoder ??= this.open(this.named));
    encoder.add(record);
    return encoder.isFull;
  }

  take(): ByteString {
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
    return this.takeLast();
  }

  /** Like `take`, but includes a header of the named columns even if no record was added. */
  takeLast(): ByteString {
    if (this.named.length > 0) this.encoder ??= this.open(this.named);
    return this.take();
  }

  private finish(): void {
    this.isClosed = true;
    this.removeExitHook?.();
  }

  private open(columns: readonly NamedColumn[]): Encoder {
    const { target, dialect } = this;
    const encoder = encoderOf(columns, dialect);
    const { existing } = Object(target) as Partial<Sink>;
    try {
      encoder.begin(existing && continuationOf(existing, encoder.titles, dialect));
    } catch (error) {
      // The file is aborted here, because there may not yet be a writer that would close it.
      if (existing) (target as Partial<SinkSync>).abortSync?.(error);
      throw error;
    }
    return encoder;
  }

  private addColumnsOf(record: object, keys: Set<string>): void {
    const { encoder } = this;
    const own = Object.keys(record);
    const added = own.find((key) => !keys.has(key));
    if (encoder && added === undefined) return;
    if (encoder && !encoder.setColumns)
      encoder.withRecordContext(undefined, () => {
        throw notInHeader(added!);
      });
    const columns = columnsFor(this.named, [...keys, ...own], this.dialect, this.otherType);
    if (encoder) encoder.setColumns!(columns);
    else this.encoder = this.open(columns);
    for (const { name } of columns) keys.add(name);
  }
}
