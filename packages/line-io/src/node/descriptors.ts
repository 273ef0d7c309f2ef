import { checkSize } from '@bytestring/bytes-core/extend';
import { close, closeSync, openSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Sink, SinkSync } from '../writer/sink.js';
import { ChunkReader, CHUNK_SIZE } from './chunk-reader.js';
import type { ByteSource } from './file.js';
import { nodePath, type Path } from './paths.js';
import { writeSome, writeSomeSync } from './system.js';

/** An open descriptor as a source and a sink, from its current position. It is never closed here. */
export function descriptor(fd: number): ByteSource & Sink & SinkSync {
  checkSize(fd, 0, 'descriptor');
  return {
    [Symbol.iterator]: () => new ChunkReader(fd, CHUNK_SIZE)[Symbol.iterator](),
    [Symbol.asyncIterator]: () => new ChunkReader(fd, CHUNK_SIZE).chunks(false),
    write: (bytes) => writeSome(fd, bytes),
    writeSync: (bytes) => writeSomeSync(fd, bytes),
  };
}

/** Opens a file now, as a sink for one writer, which closes it. It is emptied unless `append` is set. */
export function fileSink(
  path: Path,
  options: { readonly append?: boolean | undefined } = {},
): Sink & SinkSync {
  const fd = openSync(nodePath(path), options.append ? 'a' : 'w');
  return {
    write: (bytes) => writeSome(fd, bytes),
    writeSync: (bytes) => writeSomeSync(fd, bytes),
    close: () => promisify(close)(fd),
    closeSync: () => closeSync(fd),
  };
}
