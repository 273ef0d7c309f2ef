// Opens any source as an iterator of chunks. A source that was kept open resumes where it was left.
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { chunksOfBlob } from './blob.js';
import {
  type Chunks,
  PUSH_BACK,
  PushbackBuffer,
  type PushbackIterator,
  supportsPushback,
} from './leftover.js';
import {
  type BodyLike,
  type Chunk,
  DONE,
  hasBody,
  isBlob,
  isRestartable,
  iteratorOf,
  type Source,
  type SourceSync,
} from './source.js';
import {
  isNodeReadable,
  isWebReadable,
  iterateNodeStream,
  iterateWebStream,
  type NodeReadable,
} from './streams.js';

interface OpenSource {
  readonly pushback: PushbackBuffer;
  /** The iterator to continue with. It is absent for a stream. */
  readonly iterator?: Chunks;
  readonly iteratorSync?: Iterator<Chunk, unknown>;
}

const keptOpen = /* @__PURE__ */ new WeakMap<object, OpenSource>();

function remember(source: object, iterators?: Omit<OpenSource, 'pushback'>): PushbackBuffer {
  const pushback = keptOpen.get(source)?.pushback ?? new PushbackBuffer();
  keptOpen.set(source, { pushback, ...iterators });
  return pushback;
}

/** Removes and returns the pushback buffer of a source that is being read for the last time. */
function forget(source: object): PushbackBuffer | undefined {
  const pushback = keptOpen.get(source)?.pushback;
  keptOpen.delete(source);
  return pushback;
}

export function openSync(source: SourceSync, keepOpen: boolean): Iterator<Chunk, unknown> {
  const chunks = keptOpen.get(source)?.iteratorSync ?? iteratorOf(source);
  if (supportsPushback(chunks) || isRestartable(source)) return chunks;
  if (keepOpen)
    return remember(source, { iterator: chunks, iteratorSync: chunks }).resumeSync(chunks);
  const resumed = forget(source)?.resumeSync(chunks);
  return resumed ? { next: () => resumed.next(), return: () => chunks.return?.() ?? DONE } : chunks;
}

function bodyOf(message: BodyLike): Source {
  // An error page would be mistaken for the data.
  if (message.ok === false)
    throw new ByteStringError(
      'INVALID_ARGUMENT',
      `The response has status ${message.status}. To read its body all the same, pass response.body.`,
    );
  const body = (message.body ?? []) as Source;
  // The rest of a partly read body would be mistaken for the whole body.
  if (message.bodyUsed && !keptOpen.has(body))
    throw invalidArgument('source', 'a body that has not been read', message);
  return body;
}

/**
 * The rest of a stream would be mistaken for the whole of it. A socket is the exception until it ends,
 * because a protocol may hand it on after a greeting.
 */
function checkUnread(stream: NodeReadable): void {
  const { readableDidRead, readableEnded } = stream;
  if (!readableDidRead || keptOpen.has(stream) || ('remotePort' in stream && !readableEnded))
    return;
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    'The stream has already been read, perhaps by a middleware. To read what is left of it, pass stream.iterator().',
  );
}

export function open(source: Source, keepOpen: boolean): Chunks {
  const object = Object(source) as object;
  if (isBlob(object)) return open(chunksOfBlob(object), false);
  if (hasBody(object)) return open(bodyOf(object), keepOpen);
  if (isWebReadable(object)) {
    const streamChunks = iterateWebStream(object);
    return keepOpen
      ? remember(object).resume(streamChunks, () => streamChunks.release())
      : resumeAndClose(object, streamChunks);
  }
  if (isNodeReadable(object)) {
    checkUnread(object);
    return keepOpen
      ? resumeNodeStream(object, remember(object))
      : resumeAndClose(object, iterateNodeStream(object, false));
  }

  const chunks =
    keptOpen.get(object)?.iterator ??
    (Symbol.asyncIterator in object
      ? (source as AsyncIterable<Chunk>)[Symbol.asyncIterator]()
      : iteratorOf(source as SourceSync));
  if (supportsPushback(chunks) || isRestartable(source)) return chunks;
  return keepOpen
    ? remember(object, { iterator: chunks }).resume(chunks)
    : resumeAndClose(object, chunks);
}

function resumeAndClose(source: object, chunks: Chunks): Chunks {
  const pushback = forget(source);
  if (!pushback) return chunks;
  const resumed = pushback.resume(chunks);
  return {
    next: () => resumed.next(),
    async return() {
      const closing = Promise.resolve(chunks.return?.());
      // A generator closes only after its pending read, which may never finish.
      if (pushback.isReading) closing.catch(() => undefined);
      else await closing;
      return DONE;
    },
  };
}

/**
 * Reads a Node stream and leaves it open. Where possible, unused bytes are pushed back into the stream
 * itself, so that any other reader finds them too.
 */
export function resumeNodeStream(
  stream: NodeReadable,
  pushback: PushbackBuffer,
  onRelease?: () => void,
): AsyncIterableIterator<ByteString> & PushbackIterator {
  const streamChunks = iterateNodeStream(stream, true);
  return {
    ...pushback.resume(streamChunks, () => {
      streamChunks.release();
      onRelease?.();
    }),
    [PUSH_BACK](leftover) {
      pushback.pushBack(leftover);
      if (stream.readableEnded || stream.destroyed) return;
      const bytes = pushback.take();
      if (bytes.length > 0) stream.unshift(bytes.toUint8Array());
    },
  };
}
