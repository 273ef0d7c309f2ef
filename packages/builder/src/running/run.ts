// The loop that turns a builder into chunks.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
import { unsafeData } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import type { BoundedPrim } from '../encoders/encoder.js';
import { put8, putDecimal } from '../encoders/writes.js';
import {
  BYTES,
  checkBuilder,
  EACH,
  FLUSH,
  type Instruction,
  PARTS,
  PRIM,
  TEXT,
} from '../instruction.js';
import { defaultChunkSize, putShortText, Sink } from './sink.js';

/** How buffers are sized when a builder runs. */
export interface AllocationStrategy {
  readonly firstChunkSize: number;
  readonly chunkSize: number;
  /** Whether a chunk that fills less than half of a buffer of over 8 KiB is copied out of that buffer. */
  readonly trim: boolean;
}

/** The first buffer is small enough to be allocated from a slab. */
const STRATEGY_OPTIONS: OptionNames<AllocationStrategy> = {
  firstChunkSize: true,
  chunkSize: true,
  trim: true,
};

export const DEFAULT_STRATEGY: AllocationStrategy = {
  firstChunkSize: 128,
  chunkSize: defaultChunkSize,
  trim: true,
};

/** A stack frame: where to continue when the current builder is finished. */
interface Frame {
  readonly parts: readonly Instruction[];
  readonly index: number;
  readonly each: ItemSource | undefined;
  readonly outer: Frame | undefined;
}

interface ItemSource {
  readonly items: Iterator<unknown>;
  readonly build: (item: unknown) => Instruction;
}

const NO_PARTS: readonly Instruction[] = [];

/** A buffer no larger than this may be shared with other values, and copying out of it saves nothing. */
const SLAB_SIZE = 8192;

/**
 * One run of a builder. It keeps an explicit stack, so that it can pause and so that deep nesting cannot
 * overflow the call stack.
 */
class Run extends Sink {
  private ready: ByteString[] = [];
  private frame: Frame | undefined;

  constructor(
    builder: Instruction,
    private readonly strategy: AllocationStrategy,
  ) {
    if (strategy !== DEFAULT_STRATEGY) checkOptions(strategy, STRATEGY_OPTIONS, 'strategy');
    super(strategy.firstChunkSize);
    this.frame = { parts: [builder], index: 0, each: undefined, outer: undefined };
  }

  get done(): boolean {
    return this.frame === undefined;
  }

  /** Runs until at least one chunk is ready or the builder is finished, and returns the ready chunks. */
  advance(): ByteString[] {
    const ready = (this.ready = []);
    let { parts, index, each, outer } = this.frame!;

    while (ready.length === 0) {
      let node: Instruction;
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
          // This is the common case: a row of parts for each item. The loop returns to `each` when the
          // parts run out, so no frame is needed.
          parts = node.value as Instruction[];
          index = this.putShortParts(parts);
          continue;
        }
      } else if (outer) {
        ({ parts, index, each, outer } = outer);
        continue;
      } else {
        this.frame = undefined;
        this.endChunk();
        return ready;
      }

      if (node.kind !== PARTS && node.kind !== EACH) {
        this.putContent(node);
        continue;
      }
      if (index < parts.length || each) outer = { parts, index, each, outer };
      parts = node.kind === PARTS ? (node.value as Instruction[]) : NO_PARTS;
      index = 0;
      each =
        node.kind === EACH
          ? {
              items: (node.value as () => Iterator<unknown>)(),
              build: node.tool as ItemSource['build'],
            }
          : undefined;
    }
    this.frame = { parts, index, each, outer };
    return ready;
  }

  /** Closes the iterators that are still open, so that they can clean up. */
  closeIterators(): void {
    for (let { frame } = this; frame; frame = frame.outer) frame.each?.items.return?.();
  }

  /**
   * Writes the leading parts that are scalars or short text, as long as the buffer has room. Returns how
   * many parts it wrote.
   */
  private putShortParts(parts: readonly Instruction[]): number {
    const { data, end } = this;
    let { at } = this;
    let index = 0;
    for (; index < parts.length; index++) {
      const { kind, tool, value } = parts[index]!;
      if (kind === PRIM) {
        const { bound, write } = tool as BoundedPrim<unknown>;
        if (end - at < bound) break;
        // An engine inlines a call only if it knows the target, so the most common writes are called by
        // name.
        if (write === put8) at = put8(value as number, data, at);
        else if (write === putDecimal) at = putDecimal(value as number, data, at);
        else at = write(value, data, at);
      } else {
        const after = kind === TEXT ? putShortText(value as string, data, at, end) : -1;
        if (after < 0) break;
        at = after;
      }
    }
    this.at = at;
    return index;
  }

  private putContent({ kind, tool, value }: Instruction): void {
    if (kind === PRIM) {
      const { bound, write } = tool as BoundedPrim<unknown>;
      if (this.end - this.at < bound) this.nextBuffer(bound);
      this.at = write(value, this.data, this.at);
    } else if (kind === TEXT) {
      this.putText(value as string);
    } else if (kind === BYTES) {
      this.putBytes(value as ByteString, tool as number);
    } else if (kind === FLUSH) {
      this.endChunk();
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

export function* chunksOf(
  builder: Instruction,
  strategy: AllocationStrategy,
): Generator<ByteString> {
  const run = new Run(builder, strategy);
  try {
    while (!run.done) yield* run.advance();
  } finally {
    run.closeIterators();
  }
}

export function outputOf(builder: Instruction, options?: L.LimitOptions): ByteString {
  const run = new Run(builder, DEFAULT_STRATEGY);
  const first = run.advance();
  if (run.done && !options) return B.concat(first);
  function* all(): Generator<ByteString> {
    yield* first;
    while (!run.done) yield* run.advance();
  }
  return L.toStrict(L.fromChunks(all()), options);
}
