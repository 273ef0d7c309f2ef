// How `@bytestring/line-io` runs a cursor on input that is still arriving. It may hold another version of
// this package, so these names and their meanings must not change.

/** The input of which a cursor sees a part. */
export interface CursorStream {
  /** The offset of the cursor's first byte in the whole input. */
  readonly offset: number;
  /** Called when a read runs out of bytes, with the number that the cursor needs in all. It may throw. */
  onShort(needed: number): void;
}

/** A method of `Cursor` that is not in its type declarations. */
export interface StreamCursor {
  /** Starts again, on `data[start..end)`, which must never change. */
  restart(stream: CursorStream, data: Uint8Array, start: number, end: number): void;
}
