import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { type SinkSync, type Target, WriterSync } from '@bytestring/line-io';
import type { Columns } from '../columns.js';
import type { WriterDialect } from './dialect.js';
import { Encoder } from './encoder.js';

/** Records are gathered as they are encoded, so a writer's own buffer would only copy them. */
export const UNBUFFERED = { bufferSize: 0 };

/** What a sink such as `stdout()` offers a writer that holds bytes back. */
interface ExitHook {
  /** Has `flush` called if the process exits first, until the returned function is called. */
  beforeExit?(flush: () => void): () => void;
}

/** The records that both writers hold back. */
export class Outbox {
  private readonly encoder: Encoder;
  private readonly forgetExit: (() => void) | undefined;
  private isClosed = false;

  constructor(target: Target, columns: Columns, dialect: WriterDialect) {
    const encoder = (this.encoder = new Encoder(columns, dialect));
    this.forgetExit = (Object(target) as ExitHook).beforeExit?.(() =>
      new WriterSync(target as SinkSync, UNBUFFERED).write(encoder.take()),
    );
  }

  /** Tells whether it is time to send. */
  add(record: Readonly<Record<string, unknown>>): boolean {
    if (this.isClosed) throw new ByteStringError('CLOSED', 'The writer is closed.');
    this.encoder.add(record);
    return this.encoder.isFull;
  }

  take(): ByteString {
    return this.encoder.take();
  }

  /** What is left to send, or `undefined` if it was closed already. */
  close(): ByteString | undefined {
    if (this.isClosed) return undefined;
    this.isClosed = true;
    this.forgetExit?.();
    return this.take();
  }
}
