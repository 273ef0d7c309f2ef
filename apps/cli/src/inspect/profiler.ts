// Profiles the columns of a table from the chunks that the pass over its lines reads.
import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import { type Dialect, profileColumns, type TableProfile } from '@bytestring/records';
import { isRecordError } from '../input/advice.js';
import type { ProfileFacts } from './report.js';

interface Profiled extends ProfileFacts {
  readonly columns: TableProfile['columns'];
}

export class Profiler {
  private readonly input: WritableStreamDefaultWriter<ByteString>;
  private readonly outcome: Promise<PromiseSettledResult<TableProfile>[]>;
  private badRows = 0;

  constructor(dialect: Dialect) {
    const { readable, writable } = new TransformStream<ByteString, ByteString>();
    this.input = writable.getWriter();
    const onInvalid = (): void => {
      this.badRows++;
    };
    this.outcome = Promise.allSettled([profileColumns(readable, { ...dialect, onInvalid })]);
  }

  /** Resolves once the chunk has been taken. After an error, which `finish` reports, it is dropped. */
  add(chunk: ByteString): Promise<void> {
    return this.input.write(chunk).catch(() => undefined);
  }

  async finish(): Promise<Profiled> {
    await this.input.close().catch(() => undefined);
    const [outcome] = await this.outcome;
    if (outcome!.status === 'fulfilled') return { ...outcome!.value, badRows: this.badRows };
    const error: unknown = outcome!.reason;
    if (!isByteStringError(error)) throw error;
    const unreadable = isRecordError(error)
      ? `line ${error.line}: ${error.problem}`
      : error.message;
    return { unreadable, columns: [] };
  }
}
