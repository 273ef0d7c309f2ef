// Starts a reading of any source, where the last one that kept it open stopped.
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { Bookmark, type Chunks, GIVE_BACK, isLender, type Lender } from './leftover.js';
import {
  type BodyLike,
  type Chunk,
  DONE,
  hasBody,
  isBlob,
  iteratorOf,
  type Source,
  type SourceSync,
  startsAnew,
} from './source.js';
import {
  isNodeReadable,
  isWebReadable,
  type NodeReadable,
  tapNodeStream,
  tapWebStream,
} from './streams.js';

interface Kept {
  readonly bookmark: Bookmark;
  /** Of a source that is no stream. */
  readonly iterator?: Chunks;
  readonly iteratorSync?: Iterator<Chunk, unknown>;
}

const kept = /* @__PURE__ */ new WeakMap<object, Kept>();

function keep(source: object, iterators?: Omit<Kept, 'bookmark'>): Bookmark {
  const bookmark = kept.get(source)?.bookmark ?? new Bookmark();
  kept.set(source, { bookmark, ...iterators });
  return bookmark;
}

/** The bookmark of a source that is now read for the last time. */
function forget(source: object): Bookmark | undefined {
  const bookmark = kept.get(source)?.bookmark;
  kept.delete(source);
  return bookmark;
}

export function openSync(source: SourceSync, keepOpen: boolean): Iterator<Chunk, unknown> {
  const chunks = kept.get(source)?.iteratorSync ?? iteratorOf(source);
  if (isLender(chunks) || startsAnew(source)) return chunks;
  if (keepOpen) return keep(source, { iterator: chunks, iteratorSync: chunks }).resumeSync(chunks);
  const resumed = forget(source)?.resumeSync(chunks);
  return resumed ? { next: () => resumed.next(), return: () => chunks.return?.() ?? DONE } : chunks;
}

function bodyOf(message: BodyLike): Source {
  const body = (message.body ?? []) as Source;
  // What is left of it would pass for the whole.
  if (message.bodyUsed && !kept.has(body))
    throw invalidArgument('source', 'a body that has not been read', message);
  return body;
}

export function open(source: Source, keepOpen: boolean): Chunks {
  const object = Object(source) as object;
  if (isBlob(object)) return open(object.stream() as Source, false);
  if (hasBody(object)) return open(bodyOf(object), keepOpen);
  if (isWebReadable(object)) {
    const tap = tapWebStream(object);
    return keepOpen ? keep(object).resume(tap, () => tap.letGo()) : toTheEnd(object, tap);
  }
  if (isNodeReadable(object))
    return keepOpen ? borrow(object, keep(object)) : toTheEnd(object, tapNodeStream(object, false));

  const chunks =
    kept.get(object)?.iterator ??
    (Symbol.asyncIterator in object
      ? (source as AsyncIterable<Chunk>)[Symbol.asyncIterator]()
      : iteratorOf(source as SourceSync));
  if (isLender(chunks) || startsAnew(source)) return chunks;
  return keepOpen ? keep(object, { iterator: chunks }).resume(chunks) : toTheEnd(object, chunks);
}

function toTheEnd(source: object, chunks: Chunks): Chunks {
  const bookmark = forget(source);
  if (!bookmark) return chunks;
  const resumed = bookmark.resume(chunks);
  return {
    next: () => resumed.next(),
    async return() {
      const closing = Promise.resolve(chunks.return?.());
      // A generator closes only after its pending read, which may never finish.
      if (bookmark.isReading) closing.catch(() => undefined);
      else await closing;
      return DONE;
    },
  };
}

/** What is given back goes into the stream if it can, where any other reader finds it too. */
export function borrow(
  stream: NodeReadable,
  bookmark: Bookmark,
  afterwards?: () => void,
): AsyncIterableIterator<ByteString> & Lender {
  const tap = tapNodeStream(stream, true);
  return {
    ...bookmark.resume(tap, () => {
      tap.letGo();
      afterwards?.();
    }),
    [GIVE_BACK](leftover) {
      bookmark.putBack(leftover);
      if (stream.readableEnded || stream.destroyed) return;
      const bytes = bookmark.take();
      if (bytes.length > 0) stream.unshift(bytes.toUint8Array());
    },
  };
}
