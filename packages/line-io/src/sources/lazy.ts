// Reads a lazy byte string through its own methods. Importing `toChunks` would add the lazy type to every
// bundle that reads a source.
import type { ByteString } from '@bytestring/bytes-core';
import type { LazyByteString } from '@bytestring/bytes-lazy';

const CHUNKS = /* @__PURE__ */ Symbol.for('@bytestring/LazyByteString/chunks');
const SLICE_LENGTH = 65_536;

function* slicesOf(lazy: LazyByteString): Generator<Uint8Array> {
  for (let slice; (slice = lazy.slice(0, SLICE_LENGTH).toUint8Array()).length > 0;) {
    yield slice;
    lazy = lazy.slice(SLICE_LENGTH);
  }
}

export function chunksOfLazy(lazy: LazyByteString): Iterator<ByteString | Uint8Array> {
  // A value from a version before 1.0.0 lacks the method.
  return (lazy as { [CHUNKS]?: () => Iterator<ByteString> })[CHUNKS]?.() ?? slicesOf(lazy);
}
