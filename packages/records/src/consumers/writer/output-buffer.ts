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

/** Records are gathered as they are encoded, so a writer's own buffer would only copy them. */
export const UNBUFFERED = { bufferSize: 0 };

/** What line-io's writers offer, outside their declarations. */
interface ExitHook {
  /** Has what `take` gives sent if the process ends first, until the returned function is called. */
  atExit(take: () => ByteString): (() => void) | undefined;
}

/** The records that both writers hold back. */
export class OutputBuffer {
  /** With `allColumns`, there is none until the first record shows the columns. */
  private encoder: Encoder | undefined;
  private readonly named: readonly NamedColumn[];
  private readonly otherType: Column | undefined;
  /** With `allColumns`, the keys that have a column. */
  private readonly keys: Set<string> | undefined;
  private forgetExit: (() => void) | undefined;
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

  /** Has `writer` send what is still here when the process ends. */
  attach(writer: Writer | WriterSync): void {
    this.forgetExit = (writer as unknown as ExitHook).atExit(() => this.take());
  }

  /** Tells whether it is time to send. */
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

  /** Drops what is here, and makes `add` throw `reason`. */
  abort(reason: unknown): void {
    if (this.isClosed) return;
    this.finish();
    this.abortReason = reason;
  }

  /** What is left to send, or `undefined` if it was closed already. */
  close(): ByteString | undefined {
    if (this.isClosed) return undefined;
    this.finish();
    return this.takeLast();
  }

  /** As `take`. Without any record, a header of the named columns is still written. */
  takeLast(): ByteString {
    if (this.named.length > 0) this.encoder ??= this.open(this.named);
    return this.take();
  }

  private finish(): void {
    this.isClosed = true;
    this.forgetExit?.();
  }

  private open(columns: readonly NamedColumn[]): Encoder {
    const { target, dialect } = this;
    const encoder = encoderOf(columns, dialect);
    const { existing } = Object(target) as Partial<Sink>;
    try {
      encoder.begin(existing && continuationOf(existing, encoder.titles, dialect));
    } catch (error) {
      // There may be no writer to close the file that was refused.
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
      encoder.naming(undefined, () => {
        throw notInHeader(added!);
      });
    const columns = columnsFor(this.named, [...keys, ...own], this.dialect, this.otherType);
    if (encoder) encoder.setColumns!(columns);
    else this.encoder = this.open(columns);
    for (const { name } of columns) keys.add(name);
  }
}
