import { runtimeGlobal } from '@bytestring/bytes-core/extend';
import type { Chunk } from '@bytestring/line-io';
import type { Columns, RecordOf } from '../column.js';
import type { Dialect } from '../dialect.js';
import { records } from './records.js';

/**
 * Returns a web `TransformStream` from bytes to records. It takes input only as its records are read, and delivers
 * the records before an error first.
 *
 * @example
 * const stream = new Response('id\n1\n2\n').body!.pipeThrough(recordStream({ id: int() }));
 * (await stream.getReader().read()).value; // => { id: 1 }
 */
export function recordStream<C extends Columns>(
  columns: C,
  dialect: Dialect = {},
): TransformStream<Chunk, RecordOf<C>> {
  const transform = new (runtimeGlobal('TransformStream'))<Chunk, Chunk>();
  const input = transform.readable.getReader();
  // This source cannot be closed, because the input is cancelled below with the reason.
  const chunks = {
    [Symbol.asyncIterator]: () => ({ next: () => input.read() as Promise<IteratorResult<Chunk>> }),
  };
  const all = records(chunks, columns, dialect);
  const output: UnderlyingDefaultSource<RecordOf<C>> = {
    async pull(controller) {
      try {
        const next = await all.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      } catch (error) {
        input.cancel(error).catch(() => undefined);
        throw error;
      }
    },
    async cancel(reason) {
      await Promise.all([all.return?.(), input.cancel(reason)]);
    },
  };
  // An error discards a stream's queued items, so queue none.
  const readable = new (runtimeGlobal('ReadableStream'))(output, { highWaterMark: 0 });
  Object.defineProperty(transform, 'readable', { value: readable });
  return transform as TransformStream<Chunk, unknown> as TransformStream<Chunk, RecordOf<C>>;
}
