import { ByteStringError } from '@bytestring/bytes-core';
import { checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import { closed } from '../../reader/read-buffer.js';
import { beforeExit } from '../../writer/exit.js';
import type { Sink, SinkSync } from '../../writer/sink.js';
import type { Path } from '../paths.js';
import type { FileOutput } from './file-output.js';
import { openFileOutput } from './open-output.js';
import { run, runSync, type Steps } from './steps.js';

/** Options of `fileSink`. */
export interface FileSinkOptions {
  /** Appends to the file. A record writer continues the existing table. */
  readonly append?: boolean | undefined;
  /**
   * By default, the file is replaced when the sink closes, and a writer's `flush` throws because it could
   * not show the output. `true` allows `flush`. `false` empties the file at once, and writes it in place.
   */
  readonly atomic?: boolean | undefined;
}

const OPTIONS: OptionNames<FileSinkOptions> = { append: true, atomic: true };

function refuseFlush(): never {
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    'flush cannot show output in a file that is replaced when its writer closes. Give fileSink { append: true } to add to the file, or { atomic: false } to write it in place.',
  );
}

function sinkFor(output: FileOutput, stopping: AbortController): Sink & SinkSync {
  let isReleased = false;
  let failure: { error: unknown } | undefined;
  let running: Promise<unknown> | undefined;

  function release(): void {
    if (isReleased) return;
    isReleased = true;
    output.release();
  }

  function* writing(bytes: Uint8Array): Steps<number> {
    if (isReleased) throw failure ? failure.error : closed('sink');
    try {
      yield* output.write(unsafeWrap(bytes));
      output.keep?.();
    } catch (error) {
      failure = { error };
      release();
      throw error;
    }
    return bytes.length;
  }

  function* closing(): Steps {
    if (failure) throw failure.error;
    if (isReleased) return;
    try {
      if (output.commit) yield* output.commit();
    } finally {
      release();
    }
  }

  return {
    ...(output.existing && { existing: output.existing }),
    beforeExit,
    write: (bytes) => (running = run(writing(bytes))),
    writeSync: (bytes) => runSync(writing(bytes)),
    close: () => (running = run(closing())),
    closeSync: () => runSync(closing()),
    async abort(reason) {
      stopping.abort(reason);
      // The descriptor must not be closed during a write.
      await running?.catch(() => undefined);
      release();
    },
    abortSync: release,
  };
}

/**
 * Opens a file immediately, and returns a sink for one writer. The output goes to a temporary file, which
 * replaces the file when the writer closes. After a failure, an `abort`, or an exit without `close`, the
 * file is unchanged. A device or a pipe is written directly.
 *
 * @example
 * withWriterSync(fileSink('lines.txt'), (writer) => writer.writeLine('one'));
 * String(readFileSync('lines.txt')); // => 'one\n'
 */
export function fileSink(path: Path, options: FileSinkOptions = {}): Sink & SinkSync {
  const { append, atomic } = checkOptions(options, OPTIONS, 'fileSink');
  const stopping = new AbortController();
  const output = runSync(openFileOutput(path, { append, atomic, signal: stopping.signal }));
  const sink = sinkFor(output, stopping);
  return output.commit && !atomic ? { ...sink, beforeFlush: refuseFlush } : sink;
}
