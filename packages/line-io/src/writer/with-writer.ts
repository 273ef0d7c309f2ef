import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { SinkSync, Target } from './sink.js';
import type { WriterOptions } from './write-buffer.js';
import { WriterSync } from './writer-sync.js';
import { Writer } from './writer.js';

/**
 * Calls `fn` with a writer for `target`, and returns its result. The writer is closed if `fn` succeeds, and
 * aborted if it throws, so that incomplete output never looks complete.
 *
 * @example
 * await withWriter(fileSink('hello.txt'), (writer) => writer.writeLine('hello'));
 * String(await readFile('hello.txt')); // => 'hello\n'
 */
export async function withWriter<T>(
  target: Target,
  fn: (writer: Writer) => T | PromiseLike<T>,
  options?: WriterOptions,
): Promise<T> {
  let writer: Writer | undefined;
  try {
    const result = await fn((writer = new Writer(target, options)));
    await writer.close();
    return result;
  } catch (error) {
    // The target is released even if the options were wrong.
    await (writer ?? new Writer(target)).abort(error);
    throw error;
  }
}

/**
 * The synchronous version of `withWriter`. It throws if `fn` returns a promise.
 *
 * @example
 * const copied = withWriterSync(fileSink('copy.csv'), (writer) =>
 *   forEachLineSync(file('orders.csv'), (line) => writer.writeLine(line)),
 * );
 * copied; // => 5
 */
export function withWriterSync<T>(
  sink: SinkSync,
  fn: (writer: WriterSync) => T,
  options?: WriterOptions,
): T {
  let writer: WriterSync | undefined;
  try {
    const result = fn((writer = new WriterSync(sink, options)));
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
      // Its later writes fail with the error below, which is reported only once.
      Promise.resolve(result).catch(() => undefined);
      throw invalidArgument('withWriterSync', 'a result that is ready (see withWriter)', result);
    }
    writer.close();
    return result;
  } catch (error) {
    (writer ?? new WriterSync(sink)).abort(error);
    throw error;
  }
}
