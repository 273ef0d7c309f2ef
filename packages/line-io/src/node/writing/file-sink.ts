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
  /** Adds to the end of the file. A record writer continues the table that is there. */
  readonly append?: boolean | undefined;
  /**
   * Writes a temporary file, which replaces the file when the sink closes, as `writeFile` does. After
   * a failed write, an `abort`, or an exit without `close`, the file is as it was.
   */
  readonly atomic?: boolean | undefined;
}

/**
 * Opens a file now, as a sink for one writer, which closes it. Unless it is `atomic`, what a writer
 * still holds is sent when the process ends.
 *
 * Without options, the old content is dropped when the first bytes arrive or the sink closes. A reading
 * that starts before then throws `FILE_CHANGED`, and the file stays whole. A file that is already being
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
