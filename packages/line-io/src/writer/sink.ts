import { ByteStringError } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';

/** Takes bytes without a promise. It must not change them. */
export interface SinkSync {
  /** Takes at least one of the bytes, and returns how many. */
  writeSync(bytes: Uint8Array): number;
  closeSync?(): void;
  /**
   * Has `flush` called if the process exits first, until the returned function is called.
   * @internal
   */
  beforeExit?(flush: () => void): () => void;
}

/** Takes bytes. It must not change them. */
export interface Sink {
  /** Takes at least one of the bytes, and gives how many. */
  write(bytes: Uint8Array): Promise<number>;
  close?(): Promise<void>;
}

/** The part of Node's `Writable` that a writer uses. */
export interface NodeWritable {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  end(callback: (error?: Error | null) => void): unknown;
  on(event: 'error', listener: (error: Error) => void): unknown;
}

/** Where a `Writer` can write. A stream gets copies, since it may change or transfer them. */
export type Target = Sink | SinkSync | NodeWritable | WritableStream<Uint8Array>;

function fromNodeStream(stream: NodeWritable): Sink {
  // The stream's own error says more than the "destroyed" that a later write is told.
  let failure: Error | undefined;
  stream.on('error', (error) => (failure ??= error));
  const settled = (start: (callback: (error?: Error | null) => void) => unknown): Promise<void> =>
    new Promise((resolve, reject) => {
      start((error) => (error ? reject(failure ?? error) : resolve()));
    });
  const { fd } = stream as { fd?: unknown };
  return {
    write: (bytes) => settled((done) => stream.write(bytes.slice(), done)).then(() => bytes.length),
    close: () => (fd === 1 || fd === 2 ? Promise.resolve() : settled((done) => stream.end(done))),
  };
}

function fromWebStream(stream: WritableStream<Uint8Array>): Sink {
  const writer = stream.getWriter();
  return {
    write: (bytes) => writer.write(bytes.slice()).then(() => bytes.length),
    close: () => writer.close(),
  };
}

function fromSync(sink: SinkSync): Sink {
  return {
    write: (bytes) => new Promise((resolve) => resolve(sink.writeSync(bytes))),
    close: () => new Promise((resolve) => resolve(sink.closeSync?.())),
  };
}

export function sinkOf(target: Target): Sink {
  const object = Object(target) as object;
  if ('getWriter' in object) return fromWebStream(target as WritableStream<Uint8Array>);
  if ('end' in object && 'on' in object) return fromNodeStream(target as NodeWritable);
  // A `FileHandle` has a `write` of another kind.
  if ('write' in object && !('fd' in object)) return target as Sink;
  if ('writeSync' in object) return fromSync(target as SinkSync);
  throw invalidArgument(
    'Writer',
    'a stream or a sink (for a file, see fileSink and descriptor)',
    target,
  );
}

/** What is left of `bytes` once a sink says that it took `count`. */
export function remainder(bytes: Uint8Array, count: number): Uint8Array {
  if (Number.isInteger(count) && count > 0 && count <= bytes.length) return bytes.subarray(count);
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    `A sink reported taking ${describe(count)} of ${bytes.length} bytes.`,
  );
}
