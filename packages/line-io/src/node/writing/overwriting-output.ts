import { ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';
import * as fs from 'node:fs';
import { promisify } from 'node:util';
import { identityOf } from '../system.js';
import { watchReads } from './self-overwrite.js';
import type { SinkOutput } from './sink-output.js';
import { either, type Steps, writeAll } from './steps.js';

/** Writes in place. The file is emptied as late as possible, so that a reading can be refused in time. */
export function overwritingOutput(path: string | Buffer): SinkOutput {
  const fd = fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_CREAT);
  const stats = fs.fstatSync(fd, { bigint: true });
  if (!stats.isFile() || stats.size === 0n)
    return { write: (bytes) => writeAll(fd, bytes), release: () => fs.closeSync(fd) };

  let refusal: Error | undefined;
  let isEmptied = false;
  const stopWatching = watchReads({
    check(read, end) {
      // A file that is read whole has been read before it is emptied.
      if (end === 0 || identityOf(read) !== identityOf(stats)) return;
      throw (refusal ??= new ByteStringError(
        'FILE_CHANGED',
        `${describe(String(path))} is read while a sink is about to overwrite it. It is left as it was. Use fileSink with { atomic: true }.`,
      ));
    },
  });

  function* empty(): Steps {
    if (refusal) throw refusal;
    if (isEmptied) return;
    isEmptied = true;
    stopWatching();
    yield* either(
      () => fs.ftruncateSync(fd),
      () => promisify(fs.ftruncate)(fd),
    );
  }

  return {
    get needsClose() {
      return refusal !== undefined;
    },
    *write(bytes) {
      yield* empty();
      yield* writeAll(fd, bytes);
    },
    commit: empty,
    release() {
      stopWatching();
      fs.closeSync(fd);
    },
  };
}
