import { ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';
import * as fs from 'node:fs';
import { promisify } from 'node:util';
import { identityOf } from '../system.js';
import { watchReads } from './self-overwrite.js';
import type { SinkOutput } from './sink-output.js';
import { type Steps, syncOrAsync, writeAll } from './steps.js';

/**
 * Writes in place. The file is truncated as late as possible, so that a read of it can fail before data is
 * lost.
 */
export function overwritingOutput(path: string | Buffer): SinkOutput {
  const fd = fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_CREAT);
  const stats = fs.fstatSync(fd, { bigint: true });
  if (!stats.isFile() || stats.size === 0n)
    return { write: (bytes) => writeAll(fd, bytes), release: () => fs.closeSync(fd) };

  let conflict: Error | undefined;
  let isTruncated = false;
  const stopWatching = watchReads({
    check(read, end) {
      // A read of the whole file at once is allowed, because it finishes before the truncation.
      if (end === 0 || identityOf(read) !== identityOf(stats)) return;
      throw (conflict ??= new ByteStringError(
        'FILE_CHANGED',
        `${describe(String(path))} is being read while a sink is about to overwrite it. The file is unchanged. Use fileSink with { atomic: true }.`,
      ));
    },
  });

  function* truncateOnce(): Steps {
    if (conflict) throw conflict;
    if (isTruncated) return;
    isTruncated = true;
    stopWatching();
    yield* syncOrAsync(
      () => fs.ftruncateSync(fd),
      () => promisify(fs.ftruncate)(fd),
    );
  }

  return {
    get needsClose() {
      return conflict !== undefined;
    },
    *write(bytes) {
      yield* truncateOnce();
      yield* writeAll(fd, bytes);
    },
    commit: truncateOnce,
    release() {
      stopWatching();
      fs.closeSync(fd);
    },
  };
}
