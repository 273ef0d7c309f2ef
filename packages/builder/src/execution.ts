import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkSize } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeView } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString, LimitOptions } from '@bytestring/bytes-lazy';
import { type Builder, BYTES, checkBuilder, EACH, FLUSH, PARTS, PRIM, TEXT } from './builder.js';
import type { BoundedPrim } from './encoders/encoder.js';
import { defaultChunkSize, Sink } from './sink.js';

/** How buffers are sized when a builder runs. */
export interface AllocationStrategy {
  readonly firstChunkSize: number;
  readonly chunkSize: number;
  /** Whether a chunk that fills less than half of its buffer is copied out of it. */
  readonly trim: boolean;
}

/** The first buffer is small enough to be carved from a slab. */
export const DEFAULT_STRATEGY: AllocationStrategy = {
  firstChunkSize: 128,
  chunkSize: defaultChunkSize,
  trim: true,
};

/** Where to go on when the current builder is finished. */
interface Frame {
  readonly parts: readonly Builder[];
  readonly index: number;
  readonly each: Each | undefined;
  readonly outer: Frame | undefined;
}

interface Each {
  readonly items: Iterator<unknown>;
  readonly build: (item: unknown) => Builder;
}

const NO_PARTS: readonly Builder[] = [];

/** A buffer no larger than this may be shared with other values, and copying out of it saves nothing. */
const SLAB_SIZE = 8192;

/** One run of a builder. It keeps its own stack, so it can pause, and nesting cannot overflow. */
class Run extends Sink {
  private ready: ByteString[] = [];
  private frame: Frame | undefined;

  constructor(
    builder: Builder,
    private readonly strategy: AllocationStrategy,
  ) {
    super(strategy.firstChunkSize);
    this.frame = { parts: [builder], index: 0, each: undefined, outer: undefined };
  }

  get done(): boolean {
    return this.frame === undefined;
  }

  /** Works until there are chunks to hand out, or nothing is left. */
  advance(): ByteString[] {
    const ready = (this.ready = []);
    let { parts, index, each, outer } = this.frame!;

    while (ready.length === 0) {
      let node: Builder;
      if (index < parts.length) {
        node = parts[index++]!;
      } else if (each) {
        const next = each.items.next();
        if (next.done) {
          each = undefined;
          continue;
        }
        node = checkBuilder(each.build(next.value), 'foldMap');
        if (node.kind === PARTS) {
          // The usual row. `each` is consulted again when its parts run out, so it needs no frame.
          parts = node.value as Builder[];
          index = 0;
          continue;
        }
      } else if (outer) {
        ({ parts, index, each, outer } = outer);
        continue;
      } else {
        this.frame = undefined;
        this.cut();
        return ready;
      }

      if (node.kind !== PARTS && node.kind !== EACH) {
        this.putLeaf(node);
        continue;
      }
      if (index < parts.length || each) outer = { parts, index, each, outer };
      parts = node.kind === PARTS ? (node.value as Builder[]) : NO_PARTS;
      index = 0;
      each =
        node.kind === EACH
          ? { items: (node.value as () => Iterator<unknown>)(), build: node.tool as Each['build'] }
          : undefined;
    }
    this.frame = { parts, index, each, outer };
    return ready;
  }

  /** Lets the iterators that are still open clean up. */
  abandon(): void {
    for (let { frame } = this; frame; frame = frame.outer) frame.each?.items.return?.();
  }

  private putLeaf({ kind, tool, value }: Builder): void {
    if (kind === PRIM) {
      const { bound, write } = tool as BoundedPrim<unknown>;
      if (this.end - this.at < bound) this.renew(bound);
      this.at = write(value, this.data, this.at);
    } else if (kind === TEXT) {
      this.putText(value as string);
    } else if (kind === BYTES) {
      this.putBytes(value as ByteString, tool as number);
    } else if (kind === FLUSH) {
      this.cut();
    }
  }

  protected override emit(chunk: ByteString): void {
    const wasteful =
      unsafeData(chunk) === this.data &&
      this.data.length > SLAB_SIZE &&
      chunk.length < this.data.length / 2;
    this.ready.push(this.strategy.trim && wasteful ? B.copy(chunk) : chunk);
  }

  protected override nextSize(): number {
    return this.strategy.chunkSize;
  }
}

export function* chunksOf(builder: Builder, strategy: AllocationStrategy): Generator<ByteString> {
  const run = new Run(builder, strategy);
  try {
    while (!run.done) yield* run.advance();
  } finally {
    run.abandon();
  }
}

/** Chunks of the given sizes, each trimmed if it would waste more than half of its buffer. */
export function safeStrategy(firstChunkSize: number, chunkSize: number): AllocationStrategy {
  return { ...untrimmedStrategy(firstChunkSize, chunkSize), trim: true };
}

/** Chunks of the given sizes, never trimmed: for output that is consumed at once. */
export function untrimmedStrategy(firstChunkSize: number, chunkSize: number): AllocationStrategy {
  return {
    firstChunkSize: checkSize(firstChunkSize, 1, 'firstChunkSize'),
    chunkSize: checkSize(chunkSize, 1, 'chunkSize'),
    trim: false,
  };
}

/** Runs `builder` into one strict value. */
export function toByteString(builder: Builder, options?: LimitOptions): ByteString {
  const run = new Run(checkBuilder(builder, 'toByteString'), DEFAULT_STRATEGY);
  const first = run.advance();
  if (run.done && !options) return B.concat(first);
  function* all(): Generator<ByteString> {
    yield* first;
    while (!run.done) yield* run.advance();
  }
  return L.toStrict(L.fromChunks(all()), options);
}

/**
 * Runs `builder` on demand, so its output may be infinite. Each pass runs it again.
 *
 * @example
 * function* naturals() {
 *   for (let n = 0; ; n++) yield n;
 * }
 * L.toStrict(L.take(toLazyByteString(foldMap(naturals, intDec)), 5)); // => utf8('01234')
 */
export function toLazyByteString(builder: Builder): LazyByteString {
  return toLazyByteStringWith(builder, DEFAULT_STRATEGY);
}

/** As `toLazyByteString`, with buffers sized by `strategy`, and `tail` after the output. */
export function toLazyByteStringWith(
  builder: Builder,
  strategy: AllocationStrategy,
  tail: LazyByteString = L.empty,
): LazyByteString {
  checkBuilder(builder, 'toLazyByteString');
  return L.append(
    L.fromChunks(() => chunksOf(builder, strategy)),
    tail,
  );
}

/** A web stream that runs `builder` as it is read. */
export function toReadableStream(builder: Builder): ReadableStream<Uint8Array<ArrayBuffer>> {
  return L.toReadableStream(toLazyByteString(builder));
}

/** A run of a builder that fills buffers of the caller's. */
export interface BufferWriter {
  /** Writes the next bytes, and returns how many. It fills `buffer` unless the output ends. */
  writeInto(buffer: Uint8Array): number;
  /** Whether all the output has been written. */
  readonly done: boolean;
}

/**
 * Starts a run of `builder` into buffers of any size.
 *
 * @example
 * const run = runBuilder(stringUtf8('hello'));
 * const buffer = new Uint8Array(3);
 * [run.writeInto(buffer), run.writeInto(buffer), run.done]; // => [3, 2, true]
 */
export function runBuilder(builder: Builder): BufferWriter {
  // Cached, so that each chunk is made once. Only the unread part is held.
  let rest = L.cache(toLazyByteStringWith(builder, { ...DEFAULT_STRATEGY, trim: false }));
  return {
    writeInto(buffer) {
      let written = 0;
      // `rest` moves only at the end, so a builder that throws loses nothing.
      for (const chunk of L.toChunks(L.take(rest, buffer.length))) {
        buffer.set(unsafeView(chunk), written);
        written += chunk.length;
      }
      rest = L.drop(rest, written);
      return written;
    },
    get done() {
      return L.isEmpty(rest);
    },
  };
}
