// Persistent values over iterators, which can only go forward.
import { ByteStringError } from '@bytestring/bytes-core';
import { empty, type LazyByteString, pair } from './lazy-byte-string.js';
import { defer } from './steps.js';

/** A run keeps its latest pieces, so that looking a little ahead does not restart it. */
const RECENT_PIECES = 1024;
const RECENT_BYTES = 262_144;
/** How many readers at different places one pass serves without restarting. */
const MAX_RUNS = 4;

type Convert<T> = (item: T) => LazyByteString;

/** Remembers every step, since there is no going back. An error is remembered too. */
export function fromOneShot<T>(iterator: Iterator<T>, convert: Convert<T>): LazyByteString {
  let outcome: LazyByteString | undefined;
  return defer(() => {
    try {
      if (outcome) return outcome;
      const next = iterator.next();
      return (outcome = next.done
        ? empty
        : pair(convert(next.value), fromOneShot(iterator, convert)));
    } catch (error) {
      // A generator that has thrown reports a clean end, which would hide the loss.
      return (outcome = defer(() => {
        throw error;
      }));
    }
  });
}

/** One iterator, and the pieces that it gave last. */
class Run<T> {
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
        if (this.first + recent.length < index) throw unrepeatable('gave fewer chunks than before');
        return undefined;
      }
      recent.push(this.convert(next.value));
      this.recentBytes += recent.at(-1)!.size ?? RECENT_BYTES;
      while (
        recent.length > 2 &&
        (recent.length > RECENT_PIECES || this.recentBytes > RECENT_BYTES)
      ) {
        this.recentBytes -= recent.shift()!.size ?? RECENT_BYTES;
        this.first++;
      }
    }
    return recent[index - this.first];
  }
}

function unrepeatable(fault: string): ByteStringError {
  const message = `The source of a lazy value ${fault}. It must give the same chunks afresh each time; pass a one-shot iterator itself, not a function.`;
  return new ByteStringError('INVALID_ARGUMENT', message);
}

/** Calls `source` for each pass. A reader that goes back far starts it again and skips ahead. */
export function fromRepeatable<T>(source: () => Iterable<T>, convert: Convert<T>): LazyByteString {
  const started = new WeakSet<Iterator<T>>();

  function start(): Run<T> {
    const iterator = source()[Symbol.iterator]();
    if (started.has(iterator)) throw unrepeatable('gave a used iterator');
    started.add(iterator);
    return new Run(iterator, convert);
  }

  function from(index: number, runs: Run<T>[]): LazyByteString {
    // The nearest run that has not gone past. It is out of the list while it works, so that one
    // that throws is never asked again.
    const nearest = runs.findIndex((run) => run.first <= index);
    const run = nearest < 0 ? start() : runs.splice(nearest, 1)[0]!;
    const piece = run.pieceAt(index);
    if (runs.length === MAX_RUNS) runs.pop()!.close();
    if (runs.push(run) > 1) runs.sort((a, b) => b.first - a.first);
    return piece
      ? pair(
          piece,
          defer(() => from(index + 1, runs)),
        )
      : empty;
  }

  return defer(() => from(0, []));
}
