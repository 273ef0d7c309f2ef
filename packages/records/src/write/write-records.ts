import { type SinkSync, type Target, Writer } from '@bytestring/line-io';
import type { Columns } from '../column.js';
import type { WriterDialect } from '../writer-dialect.js';
import { OutputBuffer, UNBUFFERED } from './output-buffer.js';
import { RecordWriterSync, type Writable } from './record-writer.js';

/**
 * Writes all of `records`, closes the sink, and returns how many there were. If anything fails, it
 * aborts the sink and throws, so a file keeps its old content.
 *
 * @example
 * let csv = '';
 * const sink = { writeSync: (bytes: Uint8Array) => ((csv += B.from(bytes)), bytes.length) };
 * writeRecordsSync(sink, { city: text() }, [{ city: 'Oslo' }, { city: 'Rome' }]); // => 2
 * csv; // => 'city\r\nOslo\r\nRome\r\n'
 */
export function writeRecordsSync<C extends Columns>(
  sink: SinkSync,
  columns: C,
  records: Iterable<Writable<C>>,
  dialect: WriterDialect = {},
): number {
  const writer = new RecordWriterSync(sink, columns, dialect);
  let count = 0;
  try {
    for (const record of records) {
      writer.write(record);
      count++;
    }
    writer.close();
  } catch (error) {
    writer.abort(error);
    throw error;
  }
  return count;
}

/**
 * Like `writeRecordsSync`, but writes to a Node stream, a web stream or a sink, and also accepts an async
 * iterable. If anything fails, a stream is destroyed or aborted, so its reader gets an error instead of a
 * truncated table.
 *
 * @example
 * const { readable, writable } = new TransformStream<Uint8Array>();
 * const lines = new Response(readable).text();
 * await writeRecords(writable, { id: int() }, [{ id: 1 }, { id: 2 }], jsonLines); // => 2
 * await lines; // => '{"id":1}\n{"id":2}\n'
 */
export async function writeRecords<C extends Columns>(
  target: Target,
  columns: C,
  records: Iterable<Writable<C>> | AsyncIterable<Writable<C>>,
  dialect: WriterDialect = {},
): Promise<number> {
  const writer = new Writer(target, UNBUFFERED);
  let buffer: OutputBuffer | undefined;
  let count = 0;
  try {
    buffer = OutputBuffer.open(writer, target, columns, dialect);
    const add = (record: Writable<C>): boolean => (count++, buffer!.add(record));
    // `for await` would create a promise for each record, even for a synchronous iterable.
    if (Symbol.asyncIterator in Object(records)) {
      for await (const record of records) if (add(record)) await writer.write(buffer.take());
    } else {
      for (const record of records as Iterable<Writable<C>>)
        if (add(record)) await writer.write(buffer.take());
    }
    await writer.write(buffer.close()!);
  } catch (error) {
    buffer?.abort(error);
    await writer.abort(error);
    throw error;
  }
  await writer.close();
  return count;
}
