import { ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';

/**
 * The content that a sink appends to. A writer can inspect it before its first write, in order to continue
 * it.
 */
export interface ExistingContent {
  /** Returns the size in bytes. */
  size(): number;
  /** Returns `length` bytes from `position`, or fewer at the end. The result must not change afterwards. */
  read(position: number, length: number): Uint8Array;
}

/** A synchronous destination for bytes. It must not modify the bytes that it receives. */
export interface SinkSync {
  /** Writes at least one of the bytes, and returns how many it wrote. */
  writeSync(bytes: Uint8Array): number;
  closeSync?(): void;
  /** Called in place of `closeSync` when the output is incomplete. */
  abortSync?(reason: unknown): void;
  /** Present if the sink appends. */
  readonly existing?: ExistingContent | undefined;
  /**
   * Registers `flush` to be called when the process ends. Returns a function that unregisters it.
   * @internal
   */
  beforeExit?(flush: () => void): () => void;
  /**
   * Throws if a flush could not make the output visible.
   * @internal
   */
  beforeFlush?(): void;
}

/** An asynchronous destination for bytes. It must not modify the bytes that it receives. */
export interface Sink {
  /** Writes at least one of the bytes, and resolves to how many it wrote. */
  write(bytes: Uint8Array): Promise<number>;
  close?(): Promise<void>;
  /** Called in place of `close` when the output is incomplete, or to stop a call that is in progress. */
  abort?(reason: unknown): Promise<void>;
  /** Present if the sink appends. */
  readonly existing?: ExistingContent | undefined;
}

/** The part of Node's `Writable` that a writer uses. */
export interface NodeWritable {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  end(callback: (error?: Error | null) => void): unknown;
  on(event: 'error', listener: (error: Error) => void): unknown;
}

/**
 * Where a `Writer` can write. A stream receives copies of the bytes, because it may modify or transfer
 * them.
 */
export type Target = Sink | SinkSync | NodeWritable | WritableStream<Uint8Array>;

/** Returns the rest of `bytes` after a sink reports writing `count` of them. Throws if `count` is invalid. */
export function remainder(bytes: Uint8Array, count: number): Uint8Array {
  if (Number.isInteger(count) && count > 0 && count <= bytes.length) return bytes.subarray(count);
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    `A sink reported taking ${describe(count)} of ${bytes.length} bytes.`,
  );
}
