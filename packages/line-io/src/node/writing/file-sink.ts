import { ByteStringError } from '@bytestring/bytes-core';
import { statSync } from 'node:fs';
import type { Sink, SinkSync } from '../../writer/sink.js';
import { nodePath, type Path } from '../paths.js';
import { appendingOutput } from './appending-output.js';
import { isBeingRead } from './open-reads.js';
import { overwritingOutput } from './overwriting-output.js';
import { replacingOutput } from './replacing-output.js';
import { sinkFor } from './sink-output.js';

/** Options of `fileSink`. */
export interface FileSinkOptions {
  /** Appends to the file. A record writer continues the existing table. */
  readonly append?: boolean | undefined;
  /**
   * Writes to a temporary file, which replaces the file when the sink closes, as in `writeFile`. After a
   * failed write, an `abort`, or an exit without `close`, the file is unchanged.
   */
  readonly atomic?: boolean | undefined;
}

/**
 * Opens a file immediately, and returns a sink for one writer. Closing the writer closes the file. Unless
 * the sink is `atomic`, the writer's buffered output is flushed when the process ends.
 *
 * Without options, the file is truncated when the first bytes arrive or the sink closes. Starting to read
 * the file before then throws `FILE_CHANGED`, and leaves the file unchanged. A file that is already being
 * read is replaced only when the sink closes.
 *
 * @example
 * const writer = new WriterSync(fileSink('lines.txt', { atomic: true }));
 * writer.writeLine('one');
 * writer.close();
 * String(readFileSync('lines.txt')); // => 'one\n'
 */
export function fileSink(path: Path, { append, atomic }: FileSinkOptions = {}): Sink & SinkSync {
  const name = nodePath(path);
  if (append && atomic)
    throw new ByteStringError('INVALID_ARGUMENT', 'fileSink: set append or atomic, but not both.');
  if (append) return sinkFor(appendingOutput(name));
  if (atomic || isBeingRead(statSync(name, { bigint: true, throwIfNoEntry: false })))
    return sinkFor(replacingOutput(name, Boolean(atomic)));
  return sinkFor(overwritingOutput(name));
}
