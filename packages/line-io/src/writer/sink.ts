import { ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';

/** What a sink adds to. A writer looks at it before its first write, to continue what is there. */
export interface ExistingContent {
  /** How many bytes there are. */
  size(): number;
  /** The `length` bytes from `position` on, or fewer at the end. They must not change afterwards. */
  read(position: number, length: number): Uint8Array;
}

/** Takes bytes without a promise. It must not change them. */
export interface SinkSync {
  /** Takes at least one of the bytes, and returns how many. */
  writeSync(bytes: Uint8Array): number;
  closeSync?(): void;
  /** Called in place of `closeSync` when the output is incomplete. */
  abortSync?(reason: unknown): void;
  /** Present if the sink appends. */
  readonly existing?: ExistingContent | undefined;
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
  /** Called in place of `close` when the output is incomplete, or to stop a call that is under way. */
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

/** Where a `Writer` can write. A stream gets copies, since it may change or transfer them. */
export type Target = Sink | SinkSync | NodeWritable | WritableStream<Uint8Array>;

/** What is left of `bytes` once a sink says that it took `count`. */
export function remainder(bytes: Uint8Array, count: number): Uint8Array {
  if (Number.isInteger(count) && count > 0 && count <= bytes.length) return bytes.subarray(count);
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    `A sink reported taking ${describe(count)} of ${bytes.length} bytes.`,
  );
}
