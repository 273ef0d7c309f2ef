import { type SinkSync, type Target, Writer, WriterSync } from '@bytestring/line-io';
import type { Columns, RecordOf } from '../columns.js';
import type { WriterDialect } from './dialect.js';
import { Encoder } from './encoder.js';

/** A record of some columns, which may leave out the optional ones. */
export type RecordToWrite<C extends Columns> = Partial<RecordOf<C>> & {
  [Name in keyof C as undefined extends RecordOf<C>[Name] ? never : Name]: RecordOf<C>[Name];
};

/**
 * Writes a header, then records, with quotes only where they are needed. A value that does not suit
 * its column throws, and no part of that record is written. Call `close` when done.
 *
 * @example
 * let csv = '';
 * const sink = { writeSync: (bytes: Uint8Array) => ((csv += B.from(bytes)), bytes.length) };
 * const writer = new RecordWriterSync(sink, { name: text(), amount: double() });
 * writer.write({ name: '=SUM(A1,A2)', amount: -1.5 });
 * writer.close();
 * csv; // => 'name,amount\r\n"\'=SUM(A1,A2)",-1.5\r\n'
 */
export class RecordWriterSync<C extends Columns> {
  /** @internal */
  private readonly encoder: Encoder;
  /** @internal */
  private readonly writer: WriterSync;

  constructor(sink: SinkSync, columns: C, dialect: WriterDialect = {}) {
    this.encoder = new Encoder(columns, dialect);
    this.writer = new WriterSync(sink);
    this.writer.write(this.encoder.header);
  }

  /** Adds a record. */
  write(record: RecordToWrite<C>): void {
    this.writer.write(this.encoder.encode(record));
  }

  /** Sends what has been gathered. */
  flush(): void {
    this.writer.flush();
  }

  /** Flushes, and closes the sink even if that fails. */
  close(): void {
    this.writer.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/**
 * As `RecordWriterSync`, for a Node stream, a web stream or a sink. A call settles when the target has
 * room again, and overlapping calls keep their order.
 */
export class RecordWriter<C extends Columns> {
  /** @internal */
  private readonly encoder: Encoder;
  /** @internal */
  private readonly writer: Writer;

  constructor(target: Target, columns: C, dialect: WriterDialect = {}) {
    this.encoder = new Encoder(columns, dialect);
    this.writer = new Writer(target);
    // The writer keeps a failure, and the next call reports it.
    this.writer.write(this.encoder.header).catch(() => undefined);
  }

  /** Adds a record, which may be changed as soon as this returns. */
  write(record: RecordToWrite<C>): Promise<void> {
    // Not `async`, which would cost a second promise for each record.
    try {
      return this.writer.write(this.encoder.encode(record));
    } catch (error) {
      return Promise.reject(error as Error);
    }
  }

  /** Sends what has been gathered, and waits until the target has taken it. */
  flush(): Promise<void> {
    return this.writer.flush();
  }

  /** Flushes, and closes the target even if that fails. */
  close(): Promise<void> {
    return this.writer.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
