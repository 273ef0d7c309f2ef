import { checkSize } from '@bytestring/bytes-core/extend';
import { fstatSync } from 'node:fs';
import { PushbackBuffer } from '../sources/leftover.js';
import { beforeExit, reportLoss } from '../writer/exit.js';
import type { Sink, SinkSync } from '../writer/sink.js';
import { descriptorReader } from './reading/descriptor-reader.js';
import type { ByteSource } from './reading/file.js';
import { identityOf, mayBlockTrait, writeSome, writeSomeSync } from './system.js';

/** Returns the identity of a descriptor's file, or `undefined` if the descriptor is closed. */
function identityOfDescriptor(fd: number): string | undefined {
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
      const original = identityOfDescriptor(fd);
      const cancelExitHook = beforeExit(() => {
        // The descriptor may have been closed, and its number reused for another file.
        if (identityOfDescriptor(fd) === original) return flush();
        cancelExitHook();
        reportLoss(`descriptor ${fd} was closed before its writer was flushed`);
      });
      return cancelExitHook;
    },
  };
}

/**
 * Wraps an open file descriptor as a source and a sink, starting at its current position. The descriptor is
 * never closed. If reading stops early, the next read from the same object continues with the first byte
 * that was not delivered.
 */
export function descriptor(fd: number): ByteSource & Sink & SinkSync {
  checkSize(fd, 0, 'descriptor');
  const pushback = new PushbackBuffer();
  return {
    [Symbol.iterator]: () => pushback.resumeSync(descriptorReader(fd)[Symbol.iterator]()),
    [Symbol.asyncIterator]: () => pushback.resume(descriptorReader(fd).chunks(false)),
    ...sinkOn(fd),
    ...mayBlockTrait(fd),
  };
}
