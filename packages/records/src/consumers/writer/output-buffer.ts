import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import type { Sink, SinkSync, Target, Writer, WriterSync } from '@bytestring/line-io';
import { type Columns, listColumns } from '../../columns.js';
import type { WriterDialect } from '../../writer-dialect.js';
import type { Encoder } from '../../core/encoder.js';
import { encoderOf } from '../../formats/choice.js';
import { continuationOf } from './continuation.js';

/** Records are gathered as they are encoded, so a writer's own buffer would only copy them. */
export const UNBUFFERED = { bufferSize: 0 };

/** What line-io's writers offer, outside their declarations. */
interface ExitHook {
  /** Has what `take` gives sent if the process ends first, until the returned function is called. */
  atExit(take: () => ByteString): (() => void) | undefined;
}

/** The records that both writers hold back. */
export class OutputBuffer {
  private readonly encoder: Encoder;
  private forgetExit: (() => void) | undefined;
  private isClosed = false;
  private abortReason: unknown;

  constructor(target: Target, columns: Columns, dialect: WriterDialect) {
    this.encoder = encoderOf(listColumns(columns), dialect);
    const { existing } = Object(target) as Partial<Sink>;
    try {
      this.encoder.begin(existing && continuationOf(existing, this.encoder.titles, dialect));
    } catch (error) {
      // There will be no writer to close the file that was refused.
      if (existing) (target as Partial<SinkSync>).abortSync?.(error);
      throw error;
    }
  }

  /** Has `writer` send what is still here when the process ends. */
  attach(writer: Writer | WriterSync): void {
    this.forgetExit = (writer as unknown as ExitHook).atExit(() => this.take());
  }

  /** Tells whether it is time to send. */
  add(record: Readonly<Record<string, unknown>>): boolean {
    if (this.isClosed)
      throw (this.abortReason ?? new ByteStringError('CLOSED', 'The writer is closed.')) as Error;
    this.encoder.add(record);
    return this.encoder.isFull;
  }

  take(): ByteString {
    return this.encoder.take();
  }

  /** Drops what is here, and makes `add` throw `reason`. */
  abort(reason: unknown): void {
    if (this.close()) this.abortReason = reason;
  }

  /** What is left to send, or `undefined` if it was closed already. */
  close(): ByteString | undefined {
    if (this.isClosed) return undefined;
    this.isClosed = true;
    this.forgetExit?.();
    return this.take();
  }
}
