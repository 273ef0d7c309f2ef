import { checkSize } from '@bytestring/bytes-core/extend';
import { close, closeSync, fstatSync, openSync } from 'node:fs';
import { promisify } from 'node:util';
import { Bookmark } from '../sources/leftover.js';
import { beforeExit } from '../writer/exit.js';
import type { Sink, SinkSync } from '../writer/sink.js';
import { descriptorReader } from './reading/chunk-reader.js';
import type { ByteSource } from './reading/file.js';
import { nodePath, type Path } from './paths.js';
import { blockingOf, identityOf, writeSome, writeSomeSync } from './system.js';

function fileBehind(fd: number): string | undefined {
  try {
    return identityOf(fstatSync(fd, { bigint: true }));
  } catch {
    return undefined;
  }
}

function sinkOn(fd: number): Sink & SinkSync {
  return {
    write: (bytes) => writeSome(fd, bytes),
    writeSync: (bytes) => writeSomeSync(fd, bytes),
    beforeExit(flush) {
      const original = fileBehind(fd);
      const forget = beforeExit(() => {
        // By now the number may stand for another file.
        if (fileBehind(fd) === original) return flush();
        forget();
        console.warn(`Output was lost: descriptor ${fd} was closed before its writer was flushed.`);
      });
      return forget;
    },
  };
}

/**
 * An open descriptor as a source and a sink, from its current position. It is never closed here. After
 * an early stop, the next reading of the same value goes on with what that one had not delivered.
 */
export function descriptor(fd: number): ByteSource & Sink & SinkSync {
  checkSize(fd, 0, 'descriptor');
  const bookmark = new Bookmark();
  return {
    [Symbol.iterator]: () => bookmark.resumeSync(descriptorReader(fd)[Symbol.iterator]()),
    [Symbol.asyncIterator]: () => bookmark.resume(descriptorReader(fd).chunks(false)),
    ...sinkOn(fd),
    ...blockingOf(fd),
  };
}

/**
 * Opens a file now, as a sink for one writer, which closes it. It is emptied unless `append` is set.
 * What a writer still holds is sent when the process ends.
 *
 * @example
 * const writer = new WriterSync(fileSink('lines.txt'));
 * writer.writeLine('one');
 * writer.close();
 * String(readFileSync('lines.txt')); // => 'one\n'
 */
export function fileSink(
  path: Path,
  options: { readonly append?: boolean | undefined } = {},
): Sink & SinkSync {
  const fd = openSync(nodePath(path), options.append ? 'a' : 'w');
  return {
    ...sinkOn(fd),
    close: () => promisify(close)(fd),
    closeSync: () => closeSync(fd),
  };
}
