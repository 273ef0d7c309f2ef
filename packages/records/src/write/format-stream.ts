import { runtimeGlobal } from '@bytestring/bytes-core/extend';
import type { Columns } from '../column.js';
import type { WriterDialect } from '../writer-dialect.js';
import { OutputBuffer } from './output-buffer.js';
import type { Writable } from './record-writer.js';

/**
 * Returns a web `TransformStream` from records to the bytes that `writeRecords` would write. Records that arrive
 * together share a chunk, and a pause in the input sends what there is.
 *
 * @example
 * const { readable, writable } = formatStream({ city: text() });
 * const csv = new Response(readable).text();
 * const writer = writable.getWriter();
 * await writer.write({ city: 'Oslo' });
 * await writer.close();
 * await csv; // => 'city\r\nOslo\r\n'
 */
export function formatStream<C extends Columns>(
  columns: C,
  dialect: WriterDialect = {},
): TransformStream<Writable<C>, Uint8Array<ArrayBuffer>> {
  const buffer = new OutputBuffer(columns, dialect);
  let timer: ReturnType<typeof setTimeout> | undefined;
  type Controller = TransformStreamDefaultController<Uint8Array<ArrayBuffer>>;

  function send(controller: Controller, bytes = buffer.take()): void {
    clearTimeout(timer);
    timer = undefined;
    if (bytes.length > 0) controller.enqueue(bytes.toUint8Array());
  }

  function sendAfterPause(controller: Controller): void {
    try {
      send(controller);
    } catch {
      // The stream has been cancelled or has failed since the timer was set.
    }
  }

  return new (runtimeGlobal('TransformStream'))<Writable<C>, Uint8Array<ArrayBuffer>>({
    transform(record, controller) {
      if (buffer.add(record)) send(controller);
      else timer ??= setTimeout(sendAfterPause, 0, controller);
    },
    flush: (controller) => send(controller, buffer.close()),
  });
}
