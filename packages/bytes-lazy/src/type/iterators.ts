// Lazy values that can be read many times, built on iterators, which can only go forward.
import { ByteStringError } from '@bytestring/bytes-core';
import { concatTwo, empty, type LazyByteString, prependChunk } from './lazy-byte-string.js';
import { defer } from './steps.js';

/**
 * A `SourceReader` keeps its most recent pieces, so that looking a little ahead does not restart the
 * source.
 */
const MAX_RECENT_PIECES = 1024;
const MAX_RECENT_BYTES = 262_144;
/** How many different positions one pass can read from without restarting the source. */
const MAX_READERS = 4;

type Convert<T> = (item: T) => LazyByteString;

/** Caches every piece, because the iterator cannot be restarted. An error is cached too. */
export function fromOneShot<T>(iterator: Iterator<T>, convert: Convert<T>): LazyByteString {
  let outcome: LazyByteString | undefined;
  return defer(() => {
    try {
      if (outcome) return outcome;
      const next = iterator.next();
      return (outcome = next.done
        ? empty
        : concatTwo(convert(next.value), fromOneShot(iterator, convert)));
    } catch (error) {
      // A generator that has thrown reports a normal end afterwards, which would hide that data is
      // missing.
      return (outcome = defer(() => {
        throw error;
      }));
    }
  });
}

/** One iterator over the source, with the pieces that it returned most recently. */
class SourceReader<T> {
  /** The index of the first recent piece. */
  first = 0;
  private readonly recent: LazyByteString[] = [];
  private recentBytes = 0;

  constructor(
    private readonly iterator: Iterator<T>,
    private readonly convert: Convert<T>,
  ) {}

  close(): void {
    this.iterator.return?.();
  }

  pieceAt(index: number): LazyByteString | undefined {
    const { recent } = this;
    while (this.first + recent.length <= index) {
      const next = this.iterator.next();
      if (next.done) {
        if (this.first + recent.length < index)
          throw notRepeatableError('produced fewer chunks than on an earlier pass');
        return undefined;
      }
      recent.push(this.convert(next.value));
      this.recentBytes += recent.at(-1)!.size ?? MAX_RECENT_BYTES;
      while (
        recent.length > 2 &&
        (recent.length > MAX_RECENT_PIECES || this.recentBytes > MAX_RECENT_BYTES)
      ) {
        this.recentBytes -= recent.shift()!.size ?? MAX_RECENT_BYTES;
        this.first++;
      }
    }
    return recent[index - this.first];
  }
}

function takeNearest<T>(readers: SourceReader<T>[], index: number): SourceReader<T> | undefined {
  // Most passes have one reader.
  if (readers.length === 1 && readers[0]!.first <= index) return readers.pop();
  const nearest = readers.findIndex((reader) => reader.first <= index);
  return nearest < 0 ? undefined : readers.splice(nearest, 1)[0];
}

function notRepeatableError(reason: string): ByteStringError {
  const message = `The source of a lazy value ${reason}. A source function must return a new iterator over the same chunks on each call. If the iterator can be read only once, pass the iterator itself instead of a function.`;
  return new ByteStringError('INVALID_ARGUMENT', message);
}

/**
 * Calls `source` for each pass. Going back further than the recent pieces calls `source` again and
 * skips ahead.
 */
export function fromRepeatable<T>(source: () => Iterable<T>, convert: Convert<T>): LazyByteString {
  const started = new WeakSet<Iterator<T>>();

  function start(): SourceReader<T> {
    const iterator = source()[Symbol.iterator]();
    if (started.has(iterator)) throw notRepeatableError('returned an already used iterator');
    started.add(iterator);
    return new SourceReader(iterator, convert);
  }

  function from(index: number, readers: SourceReader<T>[]): LazyByteString {
    // Use the nearest reader that has not gone past `index`. It is removed from the list while it reads,
    // so that a reader that throws is never used again.
    const reader = takeNearest(readers, index) ?? start();
    const piece = reader.pieceAt(index);
    if (readers.length === MAX_READERS) readers.pop()!.close();
    if (readers.push(reader) > 1) readers.sort((a, b) => b.first - a.first);
    if (!piece) return empty;
    const rest = defer(() => from(index + 1, readers));
    return piece.chunk && piece.right === empty
      ? prependChunk(piece.chunk, rest)
      : concatTwo(piece, rest);
  }

  return defer(() => from(0, []));
}
