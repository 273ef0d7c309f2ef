// The logic that all file sinks share: synchronous and asynchronous calls, and releasing the file only
// once.
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import { closed } from '../../reader/read-buffer.js';
import { beforeExit, closeOnExit } from '../../writer/exit.js';
import type { ExistingContent, Sink, SinkSync } from '../../writer/sink.js';
import { run, runSync, type Steps } from './steps.js';

/** One way for a sink to put its bytes in a file. */
export interface SinkOutput {
  readonly existing?: ExistingContent | undefined;
  /**
   * Whether the output takes effect only when the sink is closed, and is discarded if the process ends
   * first.
   */
  readonly needsClose?: boolean;
  write(bytes: ByteString): Steps;
  /** Makes what was written the file's content. */
  commit?(): Steps;
  /** Stops a write or a commit that is in progress. */
  interrupt?(reason: unknown): void;
  /** Called last, whatever happened. */
  release(): void;
}

export function sinkFor(output: SinkOutput): Sink & SinkSync {
  const { existing } = output;
  let isReleased = false;
  let failure: { error: unknown } | undefined;
  let running: Promise<unknown> | undefined;

  function* writing(bytes: Uint8Array): Steps<number> {
    if (isReleased) throw closed('sink');
    try {
      yield* output.write(unsafeWrap(bytes));
    } catch (error) {
      failure ??= { error };
      throw error;
    }
    return bytes.length;
  }

  function* closing(): Steps {
    if (isReleased) return;
    try {
      if (failure) throw failure.error;
      if (output.commit) yield* output.commit();
    } finally {
      release();
    }
  }

  function release(): void {
    if (isReleased) return;
    isReleased = true;
    cancelCloseHook?.();
    output.release();
  }

  const cancelCloseHook =
    output.commit &&
    closeOnExit((code) => {
      if (code !== 0 || failure) return release();
      if (!output.needsClose) return runSync(closing());
      release();
      console.warn('Output was lost: a file was not replaced, because its writer was not closed.');
    });

  return {
    ...(existing && { existing }),
    beforeExit(flush) {
      const cancelFlushHook = beforeExit(() => {
        if (output.needsClose) return;
        if (!isReleased) return flush();
        cancelFlushHook();
        console.warn('Output was lost: a file sink was closed before its writer was flushed.');
      });
      return cancelFlushHook;
    },
    write: (bytes) => (running = run(writing(bytes))),
    writeSync: (bytes) => runSync(writing(bytes)),
    close: () => (running = run(closing())),
    closeSync: () => runSync(closing()),
    async abort(reason) {
      output.interrupt?.(reason);
      // The descriptor must not be closed during a write.
      await running?.catch(() => undefined);
      release();
    },
    abortSync: release,
  };
}
