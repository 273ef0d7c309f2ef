import { Opaque } from '@bytestring/bytes-core/extend';
import { type SinkSync, type Target, Writer, WriterSync } from '@bytestring/line-io';
import type { Column, Columns, RecordOf } from '../column.js';
import type { WriterDialect } from '../writer-dialect.js';
import { OutputBuffer, UNBUFFERED } from './output-buffer.js';

/** A record to write, in which optional columns may be left out or `null`. */
export type RecordToWrite<C extends Columns> = {
  [Name in keyof C]?: RecordOf<C>[Name] | null;
} & {
  [Name in keyof C as undefined extends RecordOf<C>[Name] ? never : Name]: RecordOf<C>[Name];
};

/** The columns that are named in the type, without the extra columns of `allColumns`. */
type NamedOf<C> = {
  [Name in keyof C as string extends Name ? never : Name]: Extract<C[Name], Column>;
};

/** A `RecordToWrite`. With `allColumns`, its other properties may have any value that `formatCsv` takes. */
export type Writable<C extends Columns> =
  | RecordToWrite<C>
  | (string extends keyof C
      ? RecordToWrite<NamedOf<C>> & (object | Readonly<Record<string, unknown>>)
      : never);

/**
 * Writes a header and then records, with quotes only where they are needed. A value that does not match
 * its column's type throws, and no part of that record is written. Call `close` when done, and `abort`
 * after a failure.
 *
 * @example
 * let csv = '';
 * const sink = { writeSync: (bytes: Uint8Array) => ((csv += B.from(bytes)), bytes.length) };
 * const writer = new RecordWriterSync(sink, { name: text(), amount: double() });
 * writer.write({ name: '=SUM(A1,A2)', amount: -1.5 });
 * writer.close();
 * csv; // => 'name,amount\r\n"\'=SUM(A1,A2)",-1.5\r\n'
 */
export class RecordWriterSync<C extends Columns> extends Opaque {
  /** @internal */
  private readonly buffer: OutputBuffer;
  /** @internal */
  private readonly writer: WriterSync;

  constructor(sink: SinkSync, columns: C, dialect: WriterDialect = {}) {
    super();
    this.writer = new WriterSync(sink, UNBUFFERED);
    this.buffer = OutputBuffer.open(this.writer, sink, columns, dialect);
  }

  /** Adds a record. */
  write(record: Writable<C>): void {
    if (this.buffer.add(record)) this.writer.write(this.buffer.take());
  }

  /** Sends the buffered records. It throws for a file that only `close` puts in place. */
  flush(): void {
    this.writer.write(this.buffer.take());
    this.writer.flush();
  }

  /** Flushes, and closes the sink, or aborts if the flush fails. A second call does nothing. */
  close(): void {
    const rest = this.buffer.close();
    try {
      if (rest) this.writer.write(rest);
    } finally {
      this.writer.close();
    }
  }

  /**
   * Discards the buffered records and aborts the sink, or closes a sink that cannot abort. A file that was
   * to be replaced is unchanged. It never throws, and does nothing after `close`.
   */
  abort(reason?: unknown): void {
    this.buffer.abort(reason);
    this.writer.abort(reason);
  }
}

/**
 * Like `RecordWriterSync`, but writes to a Node stream, a web stream or a sink. A call settles when the
 * target has room again, and overlapping calls keep their order.
 *
 * @example
 * const { readable, writable } = new TransformStream<Uint8Array>();
 * const csv = new Response(readable).text();
 * const writer = new RecordWriter(writable, { city: text(), amount: double() });
 * await writer.write({ city: 'Oslo, NO', amount: 1.5 });
 * await writer.close();
 * await csv; // => 'city,amount\r\n"Oslo, NO",1.5\r\n'
 */
export class RecordWriter<C extends Columns> extends Opaque {
  /** @internal */
  private readonly buffer: OutputBuffer;
  /** @internal */
  private readonly writer: Writer;

  constructor(target: Target, columns: C, dialect: WriterDialect = {}) {
    super();
    this.writer = new Writer(target, UNBUFFERED);
    this.buffer = OutputBuffer.open(this.writer, target, columns, dialect);
  }

  /** Adds a record. The caller may change the record as soon as this returns. */
  async write(record: Writable<C>): Promise<void> {
    if (this.buffer.add(record)) await this.writer.write(this.buffer.take());
  }

  /**
   * Sends the buffered records, and waits until the target has accepted them. It rejects for a file that
   * only `close` puts in place.
   */
  async flush(): Promise<void> {
    await Promise.all([this.writer.write(this.buffer.take()), this.writer.flush()]);
  }

  /** Flushes, and closes the target, or aborts it if the flush fails. A second call does nothing. */
  async close(): Promise<void> {
    const rest = this.buffer.close();
    // The writer remembers a failure, and `close` reports it.
    if (rest) this.writer.write(rest).catch(() => undefined);
    await this.writer.close();
  }

  /**
   * Aborts immediately, so that the output does not look complete: destroys a Node stream, aborts and
   * unlocks a web stream, and leaves a file that was to be replaced unchanged. It never rejects.
   */
  abort(reason?: unknown): Promise<void> {
    this.buffer.abort(reason);
    return this.writer.abort(reason);
  }
}
